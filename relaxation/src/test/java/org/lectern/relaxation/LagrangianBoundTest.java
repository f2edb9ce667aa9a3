package org.lectern.relaxation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lectern.check.Checker;
import org.lectern.check.Verdict;
import org.lectern.conformance.Enumeration;
import org.lectern.conformance.TinySeminars;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.numeric.IntList;
import org.lectern.presolve.CompiledSeminar;
import org.lectern.solver.Draft;
import org.lectern.solver.Terms;

class LagrangianBoundTest {
    @Test
    void listsTheSameCheapestOptionsAsValuingEveryPlacement() {
        for (int seed = 0; seed < 200; seed++) {
            PackingProblem problem = tiny(seed);
            LagrangianBound priced = atRandomPrices(problem, 3, seed);
            for (int lecture = 0; lecture < problem.lectures(); lecture++) {
                int k = lecture;
                long[] expected = Arrays.stream(everyOption(problem, k))
                        .map(option -> value(problem, priced, k, option))
                        .sorted()
                        .limit(3)
                        .toArray();
                long[] listed = Arrays.stream(priced.options()[k])
                        .map(option -> value(problem, priced, k, option))
                        .toArray();
                assertArrayEquals(expected, listed, "seed " + seed);
            }
        }
    }

    @Test
    void anyPricesBoundTheOptimumAndEveryScheduleBeyondTheLists() {
        int beyond = 0;
        for (int seed = 0; seed < 200; seed++) {
            PackingProblem problem = tiny(seed);
            Enumeration truth = Enumeration.of(problem.seminar.seminar());
            OptionalLong optimum = truth.leastCost();
            if (optimum.isPresent()) {
                LagrangianBound priced = atRandomPrices(problem, 3, seed).keep(6);
                assertTrue(problem.scale().boundInUnits(priced.bound()) <= optimum.getAsLong(), "seed " + seed);
                int[] picks = Packing.of(problem, priced.options())
                        .find(problem.options(truth.best().orElseThrow()));
                if (Arrays.stream(picks).anyMatch(pick -> pick < 0)) {
                    assertTrue(
                            priced.boundBeyondLists() <= problem.scale().scaled(optimum.getAsLong()), "seed " + seed);
                    beyond++;
                }
            }
        }
        assertTrue(beyond > 20, beyond + " optima lie beyond the lists");
    }

    @Test
    void aPackingJudgesPicksAsTheCheckerJudgesTheirSchedule() {
        int valid = 0;
        for (int seed = 0; seed < 200; seed++) {
            PackingProblem problem = tiny(seed);
            LagrangianBound all = atRandomPrices(problem, Integer.MAX_VALUE, seed);
            Packing packing = Packing.of(problem, all.options());
            Random random = new Random(seed);
            for (int round = 0; round < 30 && all.withoutOption().isEmpty(); round++) {
                int[] picks = new int[packing.lectures()];
                Arrays.setAll(picks, k -> random.nextInt(packing.firstOption[k], packing.firstOption[k + 1]));
                Seminar seminar = problem.seminar.seminar();
                Verdict verdict = Checker.check(seminar, problem.schedule(packing.codes(picks)));
                long expected =
                        verdict.isValid() ? problem.scale().scaled(seminar.toUnits(verdict.cost())) : Packing.INVALID;
                assertEquals(expected, packing.costOf(picks), "seed " + seed);
                valid += verdict.isValid() ? 1 : 0;
            }
        }
        assertTrue(valid > 100, valid + " picks are valid");
    }

    @Test
    void mergesOnlyRoomsThatNothingTellsApart() {
        Seminar seminar = Seminar.builder()
                .slots("1", "2")
                .rooms("a", "b", "pinned", "remembered")
                .room("closed", room -> room.unavailable("1"))
                .room("small", room -> room.capacity(1))
                .lecturers("p")
                .lecture("x", lecture -> lecture.lecturers("p").audience(5))
                .lecture("y", lecture -> lecture.lecturers("p").pinRoom("pinned"))
                .build();
        Schedule previous = Schedule.of(List.of(new Placement("x", "p", "remembered", "1")));
        RoomClasses roomClasses = new PackingProblem(
                        CompiledSeminar.of(seminar, Terms.PLAIN), Terms.PLAIN.movingFrom(previous, 2, 1))
                .roomClasses;
        assertEquals(5, roomClasses.count());
        assertEquals(roomClasses.of(0), roomClasses.of(1));
    }

    private static PackingProblem tiny(int seed) {
        Seminar seminar = TinySeminars.generate(seed, 4, Draft.FEATURES);
        return new PackingProblem(CompiledSeminar.of(seminar, Terms.PLAIN), Terms.PLAIN);
    }

    private static LagrangianBound atRandomPrices(PackingProblem problem, int most, int seed) {
        double top = 5.0 * (double) problem.scale().step();
        double[] prices =
                new Random(seed).doubles(problem.resources(), -top, top).toArray();
        return LagrangianBound.at(problem, prices, most, seed, () -> false).orElseThrow();
    }

    private static long[] everyOption(PackingProblem problem, int lecture) {
        List<Long> options = new ArrayList<>();
        for (Placement placement : problem.seminar.placements(lecture)) {
            options.add(problem.options(Schedule.of(List.of(placement)))[lecture]);
        }
        return options.stream()
                .filter(option -> option != Option.NONE)
                .distinct()
                .mapToLong(option -> option)
                .toArray();
    }

    private static long value(PackingProblem problem, LagrangianBound priced, int lecture, long option) {
        IntList uses = new IntList(8);
        problem.addUses(lecture, option, uses);
        return problem.cost(lecture, option)
                + Arrays.stream(uses.toArray()).mapToLong(priced::price).sum();
    }
}
