package org.lectern.heuristic.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lectern.solver.IndexedSeminar;

/**
 * Cuts each cycle in turn in the cheapest way that keeps the whole schedule valid. The cycles still to come count as cut
 * between room and lecture, so that way stays open to them. No cut changes a load, or the lectures in a slot.
 */
final class Cutter {
    private final IndexedSeminar seminar;
    private final RoomCosts costs;
    // The lectures that each lecturer, and each room, has in each slot.
    private final int[][] giving;
    private final int[][] holding;

    private Cutter(IndexedSeminar seminar, RoomCosts costs) {
        this.seminar = seminar;
        this.costs = costs;
        giving = new int[seminar.lecturers()][seminar.slots()];
        holding = new int[seminar.rooms()][seminar.slots()];
    }

    /** Returns a placement for each round of the cycles. */
    static List<Round> cut(IndexedSeminar seminar, RoomCosts costs, List<List<Round>> cycles) {
        Cutter cutter = new Cutter(seminar, costs);
        for (List<Round> cycle : cycles) {
            cutter.book(cycle, 1);
        }
        List<Round> placements = new ArrayList<>();
        for (List<Round> cycle : cycles) {
            cutter.book(cycle, -1);
            List<Round> best = cutter.cheapestValidCut(cycle);
            cutter.book(best, 1);
            placements.addAll(best);
        }
        return placements;
    }

    private List<Round> cheapestValidCut(List<Round> cycle) {
        List<Round> best = cycle;
        for (Cut cut : Cut.values()) {
            List<Round> placements = cut.apply(cycle);
            if (cost(placements) < cost(best) && fit(placements)) {
                best = placements;
            }
        }
        return best;
    }

    private long cost(List<Round> placements) {
        long cost = 0;
        for (Round placement : placements) {
            cost += costs.of(placement.lecture(), placement.room());
        }
        return cost;
    }

    private boolean fit(List<Round> placements) {
        book(placements, 1);
        boolean valid = placements.stream().allMatch(this::isValid);
        book(placements, -1);
        return valid;
    }

    private boolean isValid(Round at) {
        return Arrays.stream(seminar.candidates(at.lecture())).anyMatch(candidate -> candidate == at.lecturer())
                && seminar.isLecturerFree(at.lecturer(), at.slot(), 1)
                && seminar.isRoomFree(at.room(), at.slot(), 1)
                && giving[at.lecturer()][at.slot()] == 1
                && holding[at.room()][at.slot()] == 1;
    }

    private void book(List<Round> placements, int change) {
        for (Round placement : placements) {
            giving[placement.lecturer()][placement.slot()] += change;
            holding[placement.room()][placement.slot()] += change;
        }
    }
}
