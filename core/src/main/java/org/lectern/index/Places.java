package org.lectern.index;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.index.Numbering.ValueSource;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.numeric.IntList;

/**
 * How a rule splits and picks lectures by where and when they are. A <i>place</i> is a number for the values of those
 * attributes, such as a room and a block. It is a room's part plus a start's, and where the rule goes by slot a slot's.
 */
public final class Places {
    /** Is far enough below 0 that adding any part to it leaves it there. */
    private static final int HIDDEN = Integer.MIN_VALUE / 4;

    private static final List<String> ATTRIBUTES = List.of("slot", "room", "building", "start", "block", "day");

    /** Whether a lecture is in a group for each slot that it fills. */
    public final boolean bySlot;

    private final int[] ofRoom;
    private final int[] ofStart;

    /** The part that a filled slot gives, where the rule looks at those. */
    private final int @Nullable [] ofSlot;

    /** By start and room, a negative number where the rule picks sessions, and not that one. */
    private final int @Nullable [] sessions;

    private int count = 1;

    /** Takes what {@link #splitBy} and {@link #pickedBy} return. */
    public Places(Candidacies candidacies, Set<String> each, Map<String, List<String>> where) {
        Seminar seminar = candidacies.seminar;
        bySlot = each.contains("slot");
        ofRoom = new int[seminar.rooms().size()];
        ofStart = new int[seminar.slots().size()];
        ofSlot = bySlot || where.containsKey("slot") ? new int[ofStart.length] : null;
        sessions = where.containsKey("session")
                ? new Numbering(candidacies, "session", where.get("session")).ofPlaces()
                : null;
        for (String attribute : ATTRIBUTES) {
            if (each.contains(attribute) || where.containsKey(attribute)) {
                Numbering numbering = new Numbering(candidacies, attribute, where.get(attribute));
                int[] parts = numbering.source == ValueSource.ROOM ? ofRoom : ofStart;
                add(
                        numbering,
                        each.contains(attribute),
                        numbering.source == ValueSource.SLOT && ofSlot != null ? ofSlot : parts);
            }
        }
    }

    /** Returns those of the attributes that are about places. A session is a block and a room. */
    public static Set<String> splitBy(Seminar seminar, List<String> attributes) {
        Set<String> each = new LinkedHashSet<>();
        for (String attribute : attributes) {
            ValueSource source = ValueSource.of(seminar, attribute);
            if (source != ValueSource.CANDIDACY) {
                each.addAll(source == ValueSource.SESSION ? List.of("block", "room") : List.of(attribute));
            }
        }

        return each;
    }

    /** Returns the part of a rule's {@code where} that is about places. */
    public static Map<String, List<String>> pickedBy(Seminar seminar, Rule rule) {
        Map<String, List<String>> where = new LinkedHashMap<>();
        for (Map.Entry<String, List<String>> wanted : rule.where().entrySet()) {
            if (ValueSource.of(seminar, wanted.getKey()) != ValueSource.CANDIDACY) {
                where.put(wanted.getKey(), wanted.getValue());
            }
        }
        return where;
    }

    public int count() {
        return count;
    }

    /** Returns the place but for {@link #ofSlot}, or a negative number where the rule does not pick the lecture there. */
    public int of(int room, int start, int end) {
        return sessions != null && sessions[start * ofRoom.length + room] < 0
                ? HIDDEN
                : ofRoom[room] + ofTime(start, end);
    }

    /** Returns a room's part, which is negative where the rule does not pick it. */
    public int ofRoom(int room) {
        return ofRoom[room];
    }

    /** Returns the part of a start, likewise. */
    public int ofTime(int start, int end) {
        if (ofSlot == null || bySlot) {
            return ofStart[start];
        }
        for (int slot = start; slot < end; slot++) {
            if (ofSlot[slot] >= 0) {
                return ofStart[start];
            }
        }
        return HIDDEN;
    }

    /** Returns the part of a filled slot, likewise. The slots that are picked have the parts 0, 1, 2 and so on. */
    public int ofSlot(int slot) {
        return bySlot && ofSlot != null ? ofSlot[slot] : 0;
    }

    /** Returns every place of a lecture that fills these slots of this room. */
    public int[] all(int room, int start, int end) {
        IntList places = new IntList(1);
        int place = of(room, start, end);
        for (int slot = start; place >= 0 && slot < (bySlot ? end : start + 1); slot++) {
            if (ofSlot(slot) >= 0) {
                places.add(place + ofSlot(slot));
            }
        }
        return places.toArray();
    }

    /** Returns whether that is one of them. */
    public boolean isAt(int place, int room, int start, int end) {
        int rest = place - of(room, start, end);
        if (!bySlot) {
            return rest == 0;
        }
        for (int slot = start; slot < end; slot++) {
            if (ofSlot(slot) == rest && rest >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns the places of a member in any of these rooms and starts, unless it may be in none, or they go by slot. */
    public Optional<BitSet> sureAmong(BitSet rooms, BitSet starts) {
        int[] ofRooms = rooms.stream().map(room -> ofRoom[room]).distinct().toArray();
        int[] ofStarts = starts.stream().map(start -> ofStart[start]).distinct().toArray();
        BitSet reached = new BitSet();
        for (int roomPart : ofRooms) {
            for (int startPart : ofStarts) {
                if (ofSlot != null || sessions != null || roomPart + startPart < 0) {
                    return Optional.empty();
                }
                reached.set(roomPart + startPart);
            }
        }
        return Optional.of(reached).filter(unused -> !reached.isEmpty());
    }

    /** Returns whether what the rule picks depends on the room and the start together. */
    public boolean picksSessions() {
        return sessions != null;
    }

    public boolean useRoom() {
        return sessions != null || !isZero(ofRoom);
    }

    public boolean useTime() {
        return sessions != null || ofSlot != null || !isZero(ofStart);
    }

    /** Returns whether they depend on the slots that a lecture fills, and so on its length. */
    public boolean useSlots() {
        return ofSlot != null;
    }

    /** Returns whether there is just one place for each slot, wherever and whenever a lecture is. */
    public boolean areTheSlots() {
        return areSomeSlots() && count == ofStart.length && ofSlot(0) >= 0;
    }

    /** Returns whether that is so for the slots that are picked. */
    public boolean areSomeSlots() {
        return bySlot && !useRoom() && isZero(ofStart);
    }

    /** Returns the number of places of a lecture that fills these slots, in a room that is picked. */
    public int timesPicked(int start, int end) {
        int picked = 0;
        for (int slot = start; ofTime(start, end) >= 0 && slot < (bySlot ? end : start + 1); slot++) {
            picked += ofSlot(slot) >= 0 ? 1 : 0;
        }
        return picked;
    }

    private static boolean isZero(int[] parts) {
        return Arrays.equals(parts, new int[parts.length]);
    }

    private void add(Numbering numbering, boolean splits, int[] parts) {
        int[] values = numbering.ofPlaces();
        for (int n = 0; n < parts.length; n++) {
            parts[n] = values[n] < 0 || parts[n] < 0 ? HIDDEN : parts[n] + (splits ? values[n] * count : 0);
        }
        count *= splits ? Math.max(1, numbering.size()) : 1;
    }
}
