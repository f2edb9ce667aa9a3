package org.lectern.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.check.Checker;
import org.lectern.conformance.Enumeration;
import org.lectern.conformance.TinySeminars;
import org.lectern.engine.Deadline;
import org.lectern.engine.Engine;
import org.lectern.engine.ForwardingSolver;
import org.lectern.engine.Job;
import org.lectern.engine.Outcome;
import org.lectern.generate.Families;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.presolve.LectureDomains;
import org.lectern.relaxation.Prices;
import org.lectern.repair.WarmStart;
import org.lectern.solver.Feature;
import org.lectern.solver.IndexedSeminar;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;
import org.lectern.solver.Terms;

class ExactSolverTest {
    /** A width of 1 makes even a tiny seminar go through several restricted problems. */
    @ParameterizedTest
    @ValueSource(ints = {1, 16})
    void agreesWithEnumerationOnEveryRule(int width) {
        int infeasible = 0;
        for (int seed = 0; seed < 300; seed++) {
            Outcome outcome = assertExact(tiny(seed + 1000L * width, 5), Terms.PLAIN, width);
            infeasible += outcome.conflict().isPresent() ? 1 : 0;
        }
        assertTrue(infeasible > 30 && infeasible < 270, infeasible + " of 300 are infeasible");
    }

    @Test
    void agreesWithEnumerationWhenLecturesMayBeLeftOutOrMoved() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            Seminar seminar = tiny(seed, 4);
            Terms terms = Terms.PLAIN
                    .leavingOut(random.nextInt(5), random.nextInt(30))
                    .movingFrom(anyPlacements(seminar, random), random.nextInt(5), random.nextInt(10));
            assertExact(seminar, terms, 1 + seed % 3);
        }
    }

    @Test
    void agreesWithEnumerationOnEveryKindOfRuleOnAnyTerms() {
        int infeasible = 0;
        int seeds = Integer.getInteger("seeds", 2000);
        for (int seed = 0; seed < seeds; seed++) {
            Random random = new Random(seed);
            Seminar seminar = TinySeminars.generate(-seed, seed % 2 == 0 ? 4 : 3, EnumSet.allOf(Feature.class));
            Terms terms = seed % 2 == 0
                    ? Terms.PLAIN
                    : Terms.PLAIN
                            .leavingOut(random.nextInt(4), random.nextInt(30))
                            .movingFrom(anyPlacements(seminar, random), random.nextInt(4), random.nextInt(10));
            infeasible += assertExact(seminar, terms, 16).conflict().isPresent() ? 1 : 0;
        }
        assertTrue(infeasible > seeds / 10 && infeasible < seeds * 2 / 3, infeasible + " are infeasible");
    }

    /** The limits force the gradient method and the times alone, restricted problems, and the clauses without a tree. */
    @ParameterizedTest
    @CsvSource({"0, 300000, 30000", "0, 0, 30000", "3000, 300000, 0", "0, 12, 0"})
    void thePathsForLargeSeminarsClaimNothingFalse(int fewOptions, int mostOptions, int mostForATree) {
        ExactSolver solver = new ExactSolver(new SizeLimits(fewOptions, mostOptions, mostForATree));
        int seeds = Integer.getInteger("seeds", 2000) / 5;
        int proved = 0;
        for (int seed = 0; seed < seeds; seed++) {
            Seminar seminar = TinySeminars.generate(
                    seed + 7L * mostOptions + mostForATree,
                    4,
                    EnumSet.of(Feature.RULES, Feature.MINUTES, Feature.BEFORE));
            Terms terms = seed % 3 == 0 ? Terms.PLAIN.leavingOut(2, 9) : Terms.PLAIN;
            OptionalLong optimum = Enumeration.of(seminar, terms).leastCost();

            Outcome outcome = Engine.run(new Job(solver, seminar, Deadline.after(Duration.ofMinutes(1)))
                    .terms(terms)
                    .polls(3000));

            String name = seminar.name().orElseThrow();
            assertEquals(List.of(), outcome.faults(), name);
            assertTrue(outcome.bound().orElse(Long.MIN_VALUE) <= optimum.orElse(Long.MAX_VALUE), name);
            assertTrue(outcome.conflict().isEmpty() || optimum.isEmpty(), name);
            proved += outcome.conflict().isPresent()
                            || (optimum.isPresent() && outcome.bound().equals(optimum))
                    ? 1
                    : 0;
        }
        assertTrue(proved > seeds / 2, proved + " of " + seeds + " are proved");
    }

    @Test
    void theLinearRelaxationBoundsTheOptimumAndMostlyMeetsIt() {
        int met = 0;
        for (int seed = 0; seed < 40; seed++) {
            Seminar seminar = Families.generate("axial", 4, seed);
            Job job = new Job(new ExactSolver(), seminar, Deadline.after(Duration.ofMinutes(1)));

            long bound = Engine.run(job.options(Map.of("stop", "relaxation")))
                    .bound()
                    .orElseThrow();

            long optimum = Enumeration.of(seminar).leastCost().orElseThrow();
            assertTrue(bound <= optimum, "seed " + seed);
            met += bound == optimum ? 1 : 0;
        }
        assertTrue(met > 20, met + " met");
    }

    @Test
    void polishingNeighbourhoodsTakesAPoorScheduleNearTheOptimum() {
        Seminar seminar = Families.generate("conference", 40, 1);
        Outcome best = Engine.run(new Job(new ExactSolver(), seminar, Deadline.after(Duration.ofMinutes(1))));
        Schedule poor = new WarmStart(LectureDomains.of(seminar), Schedule.of(List.of()))
                .fill(0, Deadline.after(Duration.ofMinutes(1)), 1, 1);
        Solver polisher = new ForwardingSolver(new ExactSolver()) {
            @Override
            public void solve(Run run) {
                new NeighbourhoodSearch(run, Prices.of(run).orElseThrow(), 1).polish(200_000_000);
            }
        };

        Outcome polished = Engine.run(new Job(polisher, seminar, Deadline.after(Duration.ofMinutes(1))).start(poor));

        long optimum = best.cost().orElseThrow();
        assertEquals(List.of(), polished.faults());
        assertTrue(seminar.toUnits(Checker.check(seminar, poor).cost()) > 2 * optimum);
        assertTrue(polished.cost().orElseThrow() <= 1.1 * optimum, polished.cost() + " against " + optimum);
    }

    @Test
    void isExactWithCostsFromAMillionthToAMillion() {
        assertExactWithCosts(6, drawn -> (long) Math.pow(10, (double) (drawn % 13)) + drawn % 3);
    }

    @Test
    void isExactWithCostsThatDoublesCannotTellApart() {
        assertExactWithCosts(0, drawn -> (drawn % 2 == 0 ? 1L : -1L) * (1L << 55) + drawn % 5);
    }

    private static void assertExactWithCosts(int decimals, LongUnaryOperator cost) {
        for (int seed = 0; seed < 80; seed++) {
            Seminar plain = tiny(seed, 4);
            int cells = plain.lectures().size()
                    * plain.rooms().size()
                    * plain.slots().size();
            long[] values = new Random(seed).longs(cells, 0, 1000).map(cost).toArray();
            if (plain.decimals() <= decimals) {
                CostTable table = CostTable.dense(List.of(Axis.LECTURE, Axis.ROOM, Axis.SLOT), values, decimals);
                assertExact(plain.toBuilder().costs(table).build(), Terms.PLAIN, 2);
            }
        }
    }

    private static Outcome assertExact(Seminar seminar, Terms terms, int width) {
        Job job = new Job(new ExactSolver(), seminar, Deadline.after(Duration.ofMinutes(1)));
        Outcome outcome = Engine.run(job.terms(terms).options(Map.of("width", Integer.toString(width))));
        String name = seminar.name().orElseThrow();
        assertEquals(List.of(), outcome.faults(), name);
        assertEquals(Enumeration.of(seminar, terms).leastCost(), outcome.cost(), name);
        assertEquals(outcome.cost(), outcome.bound(), name);
        assertEquals(outcome.cost().isEmpty(), outcome.conflict().isPresent(), name);
        return outcome;
    }

    private static Seminar tiny(long seed, int lectures) {
        return TinySeminars.generate(seed, lectures, EnumSet.complementOf(EnumSet.of(Feature.RULES)));
    }

    private static Schedule anyPlacements(Seminar seminar, Random random) {
        IndexedSeminar indexed = IndexedSeminar.of(seminar);
        List<Placement> placements = new ArrayList<>();
        for (int lecture = 0; lecture < indexed.lectures(); lecture++) {
            List<Placement> allowed = indexed.placements(lecture);
            if (allowed.isEmpty() || random.nextInt(8) == 0) {
                placements.add(new Placement(seminar.lectures().get(lecture).id(), "p0", "gone", "t0"));
            } else if (random.nextInt(5) > 0) {
                placements.add(allowed.get(random.nextInt(allowed.size())));
            }
        }
        return Schedule.of(placements);
    }
}
