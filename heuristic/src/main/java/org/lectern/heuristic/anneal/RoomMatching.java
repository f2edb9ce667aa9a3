package org.lectern.heuristic.anneal;

/**
 * Finds rooms for lectures that go between two slots, by augmenting paths: a lecture takes a room from another that has
 * a further one to go to. It is for lectures of one slot whose rooms only have to suit.
 */
final class RoomMatching {
    private static final int NONE = SearchState.NONE;

    private final SearchState state;
    private final Geometry geometry;
    private final int[] holders;
    private final int[] visited;
    private int visit;

    RoomMatching(SearchState state) {
        this.state = state;
        geometry = state.geometry;
        holders = new int[geometry.rooms];
        visited = new int[geometry.rooms];
    }

    /** Adds to the move that these lectures, which are all in the two slots, each go to the other. Returns whether they can. */
    boolean exchange(int[] lectures, int size, int slot, int otherSlot) {
        return fill(lectures, size, slot) && fill(lectures, size, otherSlot);
    }

    private boolean fill(int[] lectures, int size, int slot) {
        for (int room = 0; room < holders.length; room++) {
            holders[room] = state.occupant(room, slot);
        }
        for (int n = 0; n < size; n++) {
            if (state.starts[lectures[n]] == slot) {
                holders[state.rooms[lectures[n]]] = NONE;
            }
        }
        for (int n = 0; n < size; n++) {
            visit++;
            if (state.starts[lectures[n]] != slot && !augment(lectures[n], slot)) {
                return false;
            }
        }
        for (int room = 0; room < holders.length; room++) {
            if (holders[room] != NONE && !state.send(holders[room], room, slot)) {
                return false;
            }
        }
        return true;
    }

    private boolean augment(int lecture, int slot) {
        int[] rooms = geometry.allowedRooms[lecture];
        for (int room : rooms) {
            if (holders[room] == NONE && geometry.domains.roomOpen[room].get(slot)) {
                holders[room] = lecture;
                return true;
            }
        }
        for (int room : rooms) {
            if (visited[room] != visit && holders[room] != NONE) {
                visited[room] = visit;
                if (augment(holders[room], slot)) {
                    holders[room] = lecture;
                    return true;
                }
            }
        }
        return false;
    }
}
