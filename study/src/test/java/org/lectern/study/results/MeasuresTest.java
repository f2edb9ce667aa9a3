package org.lectern.study.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lectern.study.results.Runs.run;
import static org.lectern.study.results.Runs.trace;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.lectern.study.results.Chart.Step;

class MeasuresTest {
    private static final double CLOSE = 1e-9;
    private final Study study = Runs.raceStudy();
    private final Results race = Runs.results(study, Runs.race(study));

    @Test
    void theTimeToBestIsWhenTheLastCostFirstAppeared() {
        Trace trace = trace("1 - 50", "2 200 50", "6 100 80", "8 100.0 100");
        assertEquals(OptionalDouble.of(2), trace.timeToFirst());
        assertEquals(OptionalDouble.of(6), trace.timeToBest());
        assertEquals(OptionalDouble.empty(), trace("1 - 50").timeToBest());
    }

    @Test
    void theGapIsOverTheLargerOfCostAndBound() {
        assertEquals(0.2, trace("1 100 80").gap().orElseThrow(), CLOSE);
        assertEquals(0.2, trace("1 -80 -100").gap().orElseThrow(), CLOSE);
        assertEquals(1.5, trace("1 10 -5").gap().orElseThrow(), CLOSE);
        assertEquals(0, trace("1 0 0").gap().orElseThrow());
        assertEquals(OptionalDouble.empty(), trace("1 10 -").gap());
    }

    @Test
    void thePrimalIntegralAddsUpEachGapForAsLongAsItLasted() {
        // 2 s without a schedule, 2 s at 100/200 and 2 s at 25/125.
        assertEquals(2 + 1 + 0.4, integral(100, "2 200 -", "4 125 80", "6 100 80"), CLOSE);
        assertEquals(1 + 9 * 0.2, integral(100, "1 125 -"), CLOSE, "an early end keeps its gap");
        assertEquals(10, integral(100, "10.3 100 -"), CLOSE, "nothing counts after the limit");
        assertEquals(10, integral(100), CLOSE);
        assertEquals(4, integral(0, "1 3 -", "4 0 -"), CLOSE, "any cost is wholly off from zero");
        assertEquals(3 + 7 * 0.5, integral(-10, "1 5 -", "3 -5 -"), CLOSE, "opposite signs count as 1");
    }

    @Test
    void theRankingHasTheMeansWorkedOutByHand() {
        List<SolverRank> ranking = SolverRank.ranking(race);
        SolverRank quick = ranking.get(0);
        SolverRank slow = ranking.get(1);
        assertEquals(List.of("quick", 2L, 3L), List.of(quick.solver(), quick.solved(), quick.scheduled()));
        assertEquals(List.of("slow", 1L, 2L), List.of(slow.solver(), slow.solved(), slow.scheduled()));
        assertEquals(2, quick.geometricMeanSeconds(), CLOSE, "the cube root of 2 * 0.4 * 10");
        assertEquals(Math.cbrt(800), slow.geometricMeanSeconds(), CLOSE);
        assertEquals((0 + 0.2 + 1) / 3, slow.meanPrimalGap().orElseThrow(), CLOSE);
        assertEquals((3.4 + 6 + 10) / 3, slow.meanPrimalIntegral().orElseThrow(), CLOSE);
        assertEquals((1 + 0.4 + 2) / 3, quick.meanPrimalIntegral().orElseThrow(), CLOSE);
        assertEquals(56.5, quick.peakMegabytes().orElseThrow());
    }

    @Test
    void theProfileRisesAtEachRatioToTheFastest() {
        Chart profile = new Charts(race).performanceProfile();
        double third = 100.0 / 3;
        assertEquals(
                List.of(new Step(1, 0), new Step(4, third), new Step(5, third)),
                profile.curves().get(0).steps());
        assertEquals(
                List.of(new Step(1, 0), new Step(1, third), new Step(1, 2 * third), new Step(5, 2 * third)),
                profile.curves().get(1).steps());
    }

    @Test
    void solvedOverTimeRisesAtEachProof() {
        assertEquals(
                List.of(new Step(0.1, 0), new Step(0.4, 1), new Step(2, 2), new Step(10, 2)),
                new Charts(race).solvedOverTime().curves().get(1).steps());
    }

    @Test
    void aFailedRunKeepsItsCostAndLosesItsBound() {
        Measurement crashed = run(study, 1, RunStatus.CRASHED, 3, "1 - 7", "2 7 7");
        assertEquals(Optional.of(new BigDecimal(7)), crashed.trace().cost());
        assertEquals(Optional.empty(), crashed.trace().bound());
        assertFalse(Runs.results(study, List.of(crashed)).isSolved(crashed));
    }

    @Test
    void aClaimThatAnotherRunRefutesIsFlaggedAndNotSolved() {
        List<Measurement> runs = List.of(
                run(study, 1, RunStatus.OPTIMAL, 1, "1 12 12"),
                run(study, 2, RunStatus.FEASIBLE, 1, "1 11.999999 -"),
                run(study, 3, RunStatus.FEASIBLE, 1, "1 5 -"),
                run(study, 4, RunStatus.INFEASIBLE, 1));
        Results results = Runs.results(study, runs);
        assertEquals(
                List.of(
                        "slow on a (seed 1) claims a bound of 12, but quick (seed 1) has a checked schedule of cost 11.999999.",
                        "quick on b (seed 1) claims that there is no schedule, but slow (seed 1) has a checked schedule of cost 5."),
                results.contradictions());
        assertFalse(runs.stream().anyMatch(results::isSolved));
        assertEquals(List.of(), race.contradictions());
    }

    @Test
    void aRunWithinTheGapOfTheStudyIsSolved() {
        Study loose = Runs.study(List.of("a"), List.of("near", "far"), 0.01);
        List<Measurement> runs = List.of(
                run(loose, 1, RunStatus.FEASIBLE, 1, "1 100 99"), run(loose, 2, RunStatus.FEASIBLE, 1, "1 100 98"));
        assertTrue(Runs.results(loose, runs).isSolved(runs.get(0)));
        assertFalse(Runs.results(loose, runs).isSolved(runs.get(1)));
    }

    @Test
    void aProblemThatASolverHasYetToRunIsNotRanked() {
        Results some = Runs.results(study, Runs.race(study).subList(0, 3));
        assertEquals(1, some.problems().size());
        assertEquals(8, SolverRank.ranking(some).get(1).geometricMeanSeconds(), CLOSE);
    }

    private static double integral(long best, String... points) {
        return trace(points).primalIntegral(BigDecimal.valueOf(best), 10);
    }
}
