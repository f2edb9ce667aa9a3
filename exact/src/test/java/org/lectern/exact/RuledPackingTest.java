package org.lectern.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lectern.check.Checker;
import org.lectern.check.Verdict;
import org.lectern.conformance.Enumeration;
import org.lectern.conformance.TinySeminars;
import org.lectern.exact.sat.UnsatGuidedSearch;
import org.lectern.exact.simplex.LinearProgram;
import org.lectern.exact.tree.BranchAndBound;
import org.lectern.exact.tree.PackingSearch;
import org.lectern.exact.tree.PseudoCosts;
import org.lectern.exact.tree.SearchGoal;
import org.lectern.linear.RuleRows;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;
import org.lectern.model.Lecture;
import org.lectern.model.Seminar;
import org.lectern.presolve.CompiledSeminar;
import org.lectern.relaxation.FirstOrderBound;
import org.lectern.relaxation.LagrangianBound;
import org.lectern.relaxation.Packing;
import org.lectern.relaxation.PackingProblem;
import org.lectern.relaxation.RuledPacking;
import org.lectern.relaxation.TimesOnly;
import org.lectern.solver.Feature;
import org.lectern.solver.Terms;

/** The solver checks what the rows allow, which would hide rows that allow too much. Here nothing but they decide. */
class RuledPackingTest {
    private static final int SEEDS = Integer.getInteger("seeds", 1000);

    @Test
    void theRowsAloneGiveTheOptimumToBothSearchesAndTheTimesAloneNoMore() {
        int pooled = 0;
        int raised = 0;
        int timesAsGood = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Seminar drawn = TinySeminars.generate(seed, 4, EnumSet.allOf(Feature.class));
            Seminar seminar = seed % 2 == 0 ? drawn : withTwins(drawn, new Random(seed));
            PackingProblem problem = new PackingProblem(CompiledSeminar.of(seminar, Terms.PLAIN), Terms.PLAIN);
            double[] prices = new Random(seed)
                    .doubles(problem.resources(), 0, (double) problem.scale().step())
                    .toArray();
            LagrangianBound all = LagrangianBound.at(problem, prices, Integer.MAX_VALUE, 0, () -> false)
                    .orElseThrow();
            if (!all.withoutOption().isEmpty()) {
                continue;
            }
            long[][] options = all.options();
            Arrays.stream(options).forEach(Arrays::sort);
            RuleRows rules = new RuleRows(problem.compiled.written.candidacies, problem.compiled.general);
            RuledPacking ruled = ruled(problem, Packing.of(problem, options), rules);
            OptionalLong optimum = Enumeration.of(seminar).leastCost();
            long scaled = optimum.isPresent() ? problem.scale().scaled(optimum.getAsLong()) : Packing.INVALID;
            for (boolean byClauses : List.of(false, true)) {
                Optional<int[]> picks = cheapest(problem, ruled.packing(), byClauses);
                assertEquals(scaled, picks.map(ruled.packing()::costOf).orElse(Packing.INVALID), "seed " + seed);
                if (picks.isPresent()) {
                    Verdict verdict = Checker.check(
                            seminar, problem.schedule(ruled.options(picks.get()).orElseThrow()));
                    assertTrue(verdict.isValid(), "seed " + seed);
                    assertEquals(optimum.getAsLong(), seminar.toUnits(verdict.cost()), "seed " + seed);
                }
            }
            FirstOrderBound linear = new FirstOrderBound(
                    ruled.packing(), ruled.prices(), problem.scale().step(), () -> false);
            long atFirst = linear.bound();
            linear.advance(50_000);
            assertTrue(linear.bound() <= scaled, "seed " + seed);
            raised += linear.bound() > atFirst ? 1 : 0;
            TimesOnly times = TimesOnly.of(problem, all, () -> false).orElseThrow();
            Packing relaxed =
                    ruled(problem, times.packing(), rules.withoutRooms()).packing();
            long bound = cheapest(problem, relaxed, true)
                    .map(picks -> relaxed.costOf(picks) + times.offset())
                    .orElse(Packing.INVALID);
            assertTrue(bound <= scaled, "seed " + seed);
            timesAsGood += optimum.isPresent() && bound == scaled ? 1 : 0;
            pooled +=
                    optimum.isPresent() && ruled.classes() < seminar.lectures().size() ? 1 : 0;
        }
        assertTrue(raised > SEEDS / 4, raised + " raised");
        assertTrue(pooled > SEEDS / 30 && timesAsGood > SEEDS / 10, pooled + " pooled, " + timesAsGood + " as good");
    }

    /** Makes copies of two lectures, with the same people or each with its own, and keeps the rules. */
    private static Seminar withTwins(Seminar drawn, Random random) {
        Seminar.Builder twins = Seminar.builder().asExcerpt();
        drawn.slots().forEach(twins::slot);
        drawn.rooms().forEach(twins::room);
        drawn.lecturers().forEach(twins::lecturer);
        drawn.rules().forEach(twins::rule);
        boolean ownPeople = random.nextBoolean();
        for (Lecture lecture : drawn.lectures()) {
            Lecture model = drawn.lectures()
                    .get(random.nextInt(4) == 0 ? 1 % drawn.lectures().size() : 0);
            Lecture.Builder twin = Lecture.builder(lecture.id()).lecturers(model.lecturers());
            if (ownPeople) {
                twins.lecturers("of " + lecture.id());
                twin.lecturers("of " + lecture.id());
            }
            model.minutes().ifPresent(twin::minutes);
            model.track().ifPresent(twin::track);
            model.tags().forEach(twin::tag);
            twins.lecture(twin.build());
        }
        long[] costs = random.longs((long) drawn.rooms().size() * drawn.slots().size(), -3, 9)
                .toArray();
        return twins.costs(CostTable.dense(List.of(Axis.ROOM, Axis.SLOT), costs, 0))
                .build();
    }

    private static RuledPacking ruled(PackingProblem problem, Packing base, RuleRows rules) {
        return new RuledPacking(problem, base, new long[base.rows()], rules, () -> false);
    }

    private static Optional<int[]> cheapest(PackingProblem problem, Packing packing, boolean byClauses) {
        long step = problem.scale().step();
        CheapestPicks goal = new CheapestPicks(2 * problem.scale().ceiling(), step);
        PackingSearch search = byClauses
                ? new UnsatGuidedSearch(packing, goal)
                : new BranchAndBound(
                        new LinearProgram(packing, step, new long[packing.rows()]),
                        null,
                        Long.MIN_VALUE,
                        goal,
                        new PseudoCosts(),
                        4);
        while (!search.isDone()) {
            search.advance(5_000, 1);
        }
        assertTrue(search.bound() > goal.cutoff);
        return Optional.ofNullable(goal.best);
    }

    private static final class CheapestPicks implements SearchGoal {
        private final long step;
        private long cutoff;
        private int[] best;

        CheapestPicks(long cutoff, long step) {
            this.cutoff = cutoff;
            this.step = step;
        }

        @Override
        public long cutoff() {
            return cutoff;
        }

        @Override
        public void found(int[] picks, long cost) {
            best = picks;
            cutoff = cost - step;
        }

        @Override
        public boolean shouldStop() {
            return false;
        }
    }
}
