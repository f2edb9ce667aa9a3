package org.lectern.heuristic.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lectern.model.Axis;
import org.lectern.model.CostLookup;
import org.lectern.model.Lecture;
import org.lectern.model.Seminar;
import org.lectern.solver.IndexedSeminar;

/** What each lecture costs in each room, for a seminar in which nothing else changes a cost. */
final class RoomCosts {
    private final long[][] costs;

    RoomCosts(IndexedSeminar seminar) {
        costs = new long[seminar.lectures()][seminar.rooms()];
        for (int lecture = 0; lecture < costs.length && seminar.slots() > 0; lecture++) {
            int[] candidates = seminar.candidates(lecture);
            for (int room = 0; room < seminar.rooms() && candidates.length > 0; room++) {
                costs[lecture][room] = seminar.cost(lecture, candidates[0], room, 0);
            }
        }
    }

    long of(int lecture, int room) {
        return costs[lecture][room];
    }

    /** Says where the lecturer or the slot changes a cost. It goes by the numbers, not by the tables' axes. */
    static Optional<String> otherInfluence(Seminar seminar) {
        List<CostLookup> wider = new ArrayList<>();
        for (CostLookup table : seminar.costLookups()) {
            if ((table.uses(Axis.LECTURER) || table.uses(Axis.SLOT)) && table.least() < table.most()) {
                wider.add(table);
            }
        }
        long[] row = new long[seminar.slots().size()];
        for (int lecture = 0; lecture < seminar.lectures().size() && !wider.isEmpty() && row.length > 0; lecture++) {
            for (int room = 0; room < seminar.rooms().size(); room++) {
                Optional<Axis> axis = influenceOn(seminar, lecture, room, wider, row);
                if (axis.isPresent()) {
                    return Optional.of("the cost of \""
                            + seminar.lectures().get(lecture).label() + "\" depends on its "
                            + axis.get().word());
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Axis> influenceOn(
            Seminar seminar, int lecture, int room, List<CostLookup> tables, long[] row) {
        Lecture details = seminar.lectures().get(lecture);
        long withFirst = 0;
        for (int n = 0; n < details.lecturers().size(); n++) {
            int lecturer = seminar.indexOf(Axis.LECTURER, details.lecturers().get(n));
            Arrays.fill(row, 0);
            for (CostLookup table : tables) {
                table.addAlongSlots(lecture, lecturer, room, row);
            }
            withFirst = n == 0 ? row[0] : withFirst;
            for (long cost : row) {
                if (cost != withFirst) {
                    return Optional.of(cost == row[0] ? Axis.LECTURER : Axis.SLOT);
                }
            }
        }
        return Optional.empty();
    }
}
