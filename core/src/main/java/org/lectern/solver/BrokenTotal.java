package org.lectern.solver;

import java.util.Arrays;
import java.util.List;
import org.lectern.index.Candidacies;
import org.lectern.rule.Grouping;

/** By how much a schedule breaks what must hold: rules, each lecture's own, and the limits of the seminar and terms. */
final class BrokenTotal extends Total {
    private final OwnRules own;
    private final int slots;
    private final int[] maxParallel;
    private final int[] maxLoad;
    private final int[][] limitedPeople;
    private final int leastPlaced;
    private final int maxMoves;

    /** The first index of each kind of counter. */
    private final int roomUse;

    private final int running;
    private final int loads;
    private final int placed;
    private final int moves;

    BrokenTotal(Candidacies candidacies, OwnRules own, IndexedSeminar seminar, List<Grouping> rules, Terms terms) {
        super(candidacies, seminar.lectures(), rules);
        this.own = own;
        slots = seminar.slots();
        int[] limits = new int[slots];
        Arrays.setAll(limits, seminar::maxParallel);
        maxParallel = Arrays.stream(limits).allMatch(limit -> limit >= seminar.lectures()) ? new int[0] : limits;
        maxLoad = new int[seminar.lecturers()];
        Arrays.setAll(maxLoad, seminar::maxLectures);
        limitedPeople = new int[candidacies.size()][];
        Arrays.setAll(limitedPeople, candidacy -> limitedPeople(seminar, candidacies, candidacy));
        leastPlaced = Math.max(0, seminar.lectures() - terms.maxUnplaced());
        maxMoves = terms.maxMoves();
        roomUse = counters.allocate((long) seminar.rooms() * slots);
        running = counters.allocate(slots);
        loads = counters.allocate(maxLoad.length);
        placed = counters.allocate(1);
        moves = counters.allocate(1);
        value += leastPlaced;
    }

    @Override
    long countPlace(int lecture, int candidacy, int room, int start, int end, int sign) {
        int excess = (own.allows(candidacy, room, start) ? 0 : sign) + over(placed, leastPlaced, sign) - sign;
        for (int slot = start; slot < end; slot++) {
            excess += over(roomUse + room * slots + slot, 1, sign);
        }
        for (int slot = start; slot < Math.min(end, maxParallel.length); slot++) {
            excess += over(running + slot, maxParallel[slot], sign);
        }
        for (int person : limitedPeople[candidacy]) {
            excess += over(loads + person, maxLoad[person], sign);
        }
        return (long) excess + (own.isMove(lecture, candidacy, room, start) ? over(moves, maxMoves, sign) : 0);
    }

    /** Changes a counter by one, and returns the change in how far it is over a limit. */
    private int over(int counter, int limit, int sign) {
        return counters.add(counter, sign) + (sign >> 1) >= limit ? sign : 0;
    }

    private int[] limitedPeople(IndexedSeminar seminar, Candidacies candidacies, int candidacy) {
        int[] others = seminar.coPresenters(candidacies.lecture(candidacy));
        int[] people = Arrays.copyOf(others, others.length + 1);
        people[others.length] = candidacies.lecturer(candidacy);
        return Arrays.stream(people)
                .filter(person -> maxLoad[person] < seminar.lectures())
                .toArray();
    }
}
