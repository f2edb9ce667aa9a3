package org.lectern.toolkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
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
import org.lectern.solver.Feature;
import org.lectern.solver.IndexedSeminar;
import org.lectern.solver.Terms;

class QuoteTest {
    @Test
    void listsTheSameCheapestOptionsAsValuingEveryPlacement() {
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = tiny(seed);
            Quote quote = atRandomPrices(problem, 3, seed);
            for (int lecture = 0; lecture < problem.lectures(); lecture++) {
                int k = lecture;
                long[] expected = Arrays.stream(everyOption(problem, k))
                        .map(option -> value(problem, quote, k, option))
                        .sorted()
                        .limit(3)
                        .toArray();
                long[] listed = Arrays.stream(quote.options()[k])
                        .map(option -> value(problem, quote, k, option))
                        .toArray();
                assertArrayEquals(expected, listed, "seed " + seed);
            }
        }
    }

    @Test
    void anyPricesBoundTheOptimumAndEveryScheduleBeyondTheLists() {
        int beyond = 0;
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = tiny(seed);
            Enumeration truth = Enumeration.of(problem.seminar.seminar());
            OptionalLong optimum = truth.leastCost();
            if (optimum.isPresent()) {
                Quote quote = atRandomPrices(problem, 3, seed).keep(6);
                assertTrue(problem.scale().boundInUnits(quote.bound()) <= optimum.getAsLong(), "seed " + seed);
                int[] picks = Packing.of(problem, quote.options())
                        .find(problem.options(truth.best().orElseThrow()));
                if (Arrays.stream(picks).anyMatch(pick -> pick < 0)) {
                    assertTrue(quote.boundBeyondLists() <= problem.scale().ticks(optimum.getAsLong()), "seed " + seed);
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
            Problem problem = tiny(seed);
            Quote all = atRandomPrices(problem, Integer.MAX_VALUE, seed);
            Packing packing = Packing.of(problem, all.options());
            Random random = new Random(seed);
            for (int round = 0; round < 30 && all.homeless().isEmpty(); round++) {
                int[] picks = new int[packing.lectures()];
                Arrays.setAll(picks, k -> random.nextInt(packing.firstOption[k], packing.firstOption[k + 1]));
                Seminar seminar = problem.seminar.seminar();
                Verdict verdict = Checker.check(seminar, problem.schedule(packing.codes(picks)));
                long expected =
                        verdict.isValid() ? problem.scale().ticks(seminar.toUnits(verdict.cost())) : Packing.INVALID;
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
        Venues venues = new Problem(IndexedSeminar.of(seminar), Terms.PLAIN.movingFrom(previous, 2, 1)).venues;
        assertEquals(5, venues.count());
        assertEquals(venues.of(0), venues.of(1));
    }

    private static Problem tiny(int seed) {
        Seminar seminar = TinySeminars.generate(seed, 4, EnumSet.allOf(Feature.class));
        return new Problem(IndexedSeminar.of(seminar), Terms.PLAIN);
    }

    private static Quote atRandomPrices(Problem problem, int most, int seed) {
        double top = 5.0 * (double) problem.scale().step();
        double[] prices =
                new Random(seed).doubles(problem.resources(), -top, top).toArray();
        return Quote.at(problem, prices, most, seed, () -> false).orElseThrow();
    }

    private static long[] everyOption(Problem problem, int lecture) {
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

    private static long value(Problem problem, Quote quote, int lecture, long option) {
        IntList uses = new IntList(8);
        problem.addUses(lecture, option, uses);
        return problem.cost(lecture, option)
                + Arrays.stream(uses.toArray()).mapToLong(quote::price).sum();
    }
}
