package org.lectern.study.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** One solver's line in the ranking, over the problems on which every solver has run. */
record SolverRank(
        String solver,
        long solved,
        long scheduled,
        OptionalDouble meanPrimalGap,
        double geometricMeanSeconds,
        OptionalDouble meanPrimalIntegral,
        OptionalDouble peakMegabytes) {
    static final Comparator<SolverRank> BEST_FIRST = Comparator.comparingLong((SolverRank standing) -> -standing.solved)
            .thenComparingDouble(standing -> standing.meanPrimalGap.orElse(0))
            .thenComparingDouble(SolverRank::geometricMeanSeconds)
            .thenComparingDouble(standing -> standing.meanPrimalIntegral.orElse(0));

    /** Returns the solvers, the best first; or none while no problem is complete. */
    static List<SolverRank> ranking(Results results) {
        List<List<Measurement>> problems = results.problems();
        List<SolverRank> ranking = new ArrayList<>();
        for (int n = 0; n < results.study.solvers().size() && !problems.isEmpty(); n++) {
            int solver = n;
            ranking.add(of(problems.stream().map(runs -> runs.get(solver)).toList(), results));
        }
        ranking.sort(BEST_FIRST);
        return ranking;
    }

    static OptionalDouble mean(List<Measurement> runs, Function<Measurement, OptionalDouble> measure) {
        return runs.stream().flatMapToDouble(run -> measure.apply(run).stream()).average();
    }

    private static SolverRank of(List<Measurement> runs, Results results) {
        return new SolverRank(
                runs.get(0).trial().solver(),
                runs.stream().filter(results::isSolved).count(),
                runs.stream().filter(run -> run.trace().cost().isPresent()).count(),
                mean(runs, run -> results.primalGap(run, Double.POSITIVE_INFINITY)),
                Math.exp(mean(runs, run -> OptionalDouble.of(Math.log(results.chargedSeconds(run))))
                        .orElseThrow()),
                mean(runs, results::primalIntegral),
                runs.stream()
                        .flatMapToDouble(run -> run.peakMegabytes().stream())
                        .max());
    }
}
