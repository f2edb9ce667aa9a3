package org.lectern.heuristic.anneal;

import java.util.Arrays;
import org.lectern.heuristic.gain.GainTables;
import org.lectern.numeric.IntList;
import org.lectern.numeric.SplitMix;

/** The lectures that cost something where they are. Near the end these are few, and half the moves start from them. */
final class Focus {
    private static final int MOST_LOOKED_AT = 128;

    private final SearchState state;
    private final CellSequence cell;
    private final IntList costly;

    Focus(SearchState state) {
        this.state = state;
        cell = new CellSequence(state);
        costly = new IntList(state.geometry.lectures);
    }

    int draw(SplitMix random) {
        int[] movable = state.geometry.movable;
        return costly.size() > 0 && random.below(2) == 0
                ? costly.get(random.below(costly.size()))
                : movable[random.below(movable.length)];
    }

    /** Looks at some lectures for one that the gain tables know to clash, and returns it or none. */
    int anyClashing(SplitMix random) {
        GainTables gains = state.gains;
        int[] starts = state.starts;
        int first = random.below(starts.length);
        for (int n = 0;
                gains != null && state.broken() > state.unplacedCount() && n < Math.min(MOST_LOOKED_AT, starts.length);
                n++) {
            int lecture = first + n < starts.length ? first + n : first + n - starts.length;
            if (starts[lecture] != SearchState.NONE && gains.ownClashes(lecture, starts[lecture]) > 0) {
                return lecture;
            }
        }
        return SearchState.NONE;
    }

    /** Finds the lectures without which, alone or with their group's others in the cell, the schedule would be better. */
    void refresh() {
        costly.clear();
        for (int lecture : state.geometry.movable) {
            if (state.rooms[lecture] != SearchState.NONE && (paysAlone(lecture) || paysWithGroup(lecture))) {
                costly.add(lecture);
            }
        }
    }

    private boolean paysAlone(int lecture) {
        state.clear();
        state.eject(lecture);
        return gains();
    }

    private boolean paysWithGroup(int lecture) {
        int[][] groups = state.relations.byRoom[lecture];
        if (groups.length == 0) {
            return false;
        }
        cell.read(state.rooms[lecture], state.starts[lecture]);
        state.clear();
        for (int index = 0; index < cell.size() && cell.size() > 1; index++) {
            if (Arrays.binarySearch(groups[0], cell.lecture(index)) >= 0) {
                state.eject(cell.lecture(index));
            }
        }
        return gains();
    }

    private boolean gains() {
        state.evaluate();
        boolean gains = state.broken() > 0
                ? state.brokenChange() < state.size()
                : state.costChange() < state.size() * state.terms.unplacedCost();
        state.reject();
        return gains;
    }
}
