package org.lectern.heuristic.cycles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lectern.Lectern;
import org.lectern.Result;
import org.lectern.conformance.Enumeration;
import org.lectern.conformance.TinySeminars;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;
import org.lectern.model.Seminar;
import org.lectern.solver.IndexedSeminar;

final class CyclesSolverTest {
    private static final List<Axis> LECTURE_ROOM = List.of(Axis.LECTURE, Axis.ROOM);
    private static final List<Round> CROSSED = List.of(new Round(0, 0, 0, 0), new Round(1, 1, 1, 1));

    private static Seminar withRoomCosts(int seed, int lectures) {
        Seminar tiny = TinySeminars.generate(seed, lectures, Set.of());
        Seminar.Builder copy = Seminar.builder();
        tiny.maxParallel().ifPresent(copy::maxParallel);
        tiny.slots().forEach(copy::slot);
        tiny.rooms().forEach(copy::room);
        tiny.lecturers().forEach(copy::lecturer);
        tiny.lectures().forEach(copy::lecture);
        long[] costs = new Random(seed)
                .longs((long) lectures * tiny.rooms().size(), -9, 20)
                .toArray();
        return copy.costs(CostTable.dense(LECTURE_ROOM, costs, 0)).build();
    }

    private static Result solve(Seminar seminar) {
        Result result =
                Lectern.request(seminar).solver("cycles").withoutExplanation().solve();
        assertEquals(List.of(), result.faults());
        return result;
    }

    /** Two lectures, each of which would like the room that {@link #CROSSED} gives the other. */
    private static Seminar.Builder pair() {
        return Seminar.builder()
                .slots("t0", "t1")
                .lecture("k0", lecture -> lecture.lecturers("p0"))
                .lecture("k1", lecture -> lecture.lecturers("p1"))
                .costs(CostTable.dense(LECTURE_ROOM, new long[] {1, 0, 0, 1}, 0));
    }

    private static List<Round> cut(Seminar.Builder builder, List<List<Round>> cycles) {
        IndexedSeminar seminar = IndexedSeminar.of(builder.build());
        return Cutter.cut(seminar, new RoomCosts(seminar), cycles);
    }

    @Test
    void bracketsTheOptimumAndFindsAScheduleWheneverThereIsOne() {
        int feasible = 0;
        for (int seed = 0; seed < 200; seed++) {
            Seminar seminar = withRoomCosts(seed, 4);
            OptionalLong least = Enumeration.of(seminar).leastCost();
            Result result = solve(seminar);
            assertEquals(least.isEmpty(), result.status() == Result.Status.INFEASIBLE, "seed " + seed);
            if (least.isPresent()) {
                assertTrue(result.bound().orElseThrow().longValueExact() <= least.getAsLong(), "seed " + seed);
                assertTrue(result.cost().orElseThrow().longValueExact() >= least.getAsLong(), "seed " + seed);
                feasible++;
            }
        }
        assertTrue(feasible > 50 && feasible < 190, feasible + " feasible");
    }

    @Test
    void staysValidWhereCyclesCompeteForRoomsAndLecturers() {
        int scheduled = 0;
        for (int seed = 0; seed < 300; seed++) {
            scheduled += solve(withRoomCosts(seed, 12)).schedule().isPresent() ? 1 : 0;
        }
        assertTrue(scheduled > 50, scheduled + " scheduled");
    }

    @Test
    void eachCutClosesTheRoundsAtItsOwnLink() {
        List<Round> cycle = List.of(new Round(0, 0, 0, 0), new Round(1, 1, 1, 1), new Round(2, 2, 2, 2));
        assertEquals(cycle, Cut.ROOM_LECTURE.apply(cycle));
        assertEquals(new Round(0, 2, 2, 2), Cut.LECTURE_LECTURER.apply(cycle).get(2));
        assertEquals(new Round(0, 0, 2, 2), Cut.LECTURER_SLOT.apply(cycle).get(2));
        assertEquals(new Round(0, 0, 0, 2), Cut.SLOT_ROOM.apply(cycle).get(2));
    }

    @Test
    void takesTheFirstCheaperCutThatIsValid() {
        assertEquals(
                Cut.LECTURER_SLOT.apply(CROSSED),
                cut(pair().rooms("r0", "r1").lecturers("p0", "p1"), List.of(CROSSED)));
        Seminar.Builder away = pair().rooms("r0", "r1")
                .lecturer("p0", p -> p.unavailable("t1"))
                .lecturers("p1");
        assertEquals(Cut.SLOT_ROOM.apply(CROSSED), cut(away, List.of(CROSSED)));
    }

    @Test
    void leavesALaterCycleItsRoom() {
        Seminar.Builder seminar = Seminar.builder()
                .slots("t0", "t1")
                .rooms("r0", "r1")
                .lecturer("p0", lecturer -> lecturer.unavailable("t1"))
                .lecturers("p1", "p2")
                .lecture("k0", lecture -> lecture.lecturers("p0"))
                .lecture("k1", lecture -> lecture.lecturers("p1"))
                .lecture("k2", lecture -> lecture.lecturers("p2"))
                .costs(CostTable.dense(LECTURE_ROOM, new long[] {1, 0, 0, 1, 0, 0}, 0));
        Round later = new Round(2, 2, 0, 1);
        assertEquals(List.of(CROSSED.get(0), CROSSED.get(1), later), cut(seminar, List.of(CROSSED, List.of(later))));
    }

    @Test
    void goesByTheNumbersAndNamesACostThatItCannotTake() {
        List<Axis> axes = List.of(Axis.LECTURE, Axis.SLOT);
        Seminar.Builder same = pair().rooms("r0", "r1").lecturers("p0", "p1");
        same.costs(CostTable.dense(axes, new long[] {3, 3, 4, 4}, 0));
        assertEquals(7, solve(same.build()).bound().orElseThrow().intValueExact());
        same.costs(CostTable.dense(axes, new long[] {0, 0, 0, 1}, 0));
        String why = new CyclesSolver().declines(same.build()).orElseThrow();
        assertTrue(why.contains("the cost of \"k1\" depends on its slot"), why);
    }
}
