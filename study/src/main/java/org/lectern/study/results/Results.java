package org.lectern.study.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** The runs of a study so far, and the measures that set one against the others. */
final class Results {
    /** The clock is not trusted below this, and a ratio needs a time above zero. */
    static final double SHORTEST_SECONDS = 0.001;

    final Study study;
    private final Map<Integer, Measurement> runs = new TreeMap<>();
    private final Map<Integer, Machine> machines = new TreeMap<>();
    private final Map<String, Measurement> cheapest = new HashMap<>();

    Results(Study study) {
        this.study = study;
    }

    void add(Measurement run, Machine machine) {
        runs.put(run.trial().number(), run);
        machines.put(run.trial().number(), machine);
        if (run.trace().cost().isPresent()) {
            cheapest.merge(
                    run.trial().instance(), run, (old, next) -> costOf(next).compareTo(costOf(old)) < 0 ? next : old);
        }
    }

    boolean has(PlannedRun trial) {
        return runs.containsKey(trial.number());
    }

    Collection<Measurement> runs() {
        return runs.values();
    }

    Machine machineOf(Measurement run) {
        return Objects.requireNonNull(machines.get(run.trial().number()));
    }

    List<Machine> machines() {
        return machines.values().stream().distinct().toList();
    }

    /** Returns the problems on which every solver has run, each with its runs in the order of the solvers. */
    List<List<Measurement>> problems() {
        Map<Integer, List<Measurement>> problems = new LinkedHashMap<>();
        for (Measurement run : runs()) {
            problems.computeIfAbsent(study.problemOf(run.trial()), any -> new ArrayList<>())
                    .add(run);
        }
        return problems.values().stream()
                .filter(problem -> problem.size() == study.solvers().size())
                .toList();
    }

    /** Returns the least cost that any run found on this run's instance. */
    Optional<BigDecimal> bestKnown(Measurement run) {
        return Optional.ofNullable(cheapest.get(run.trial().instance())).map(Results::costOf);
    }

    /** Returns how a schedule of another run refutes this run's claim, or nothing when none does. */
    Optional<String> contradiction(Measurement run) {
        Measurement witness = cheapest.get(run.trial().instance());
        if (witness == null) {
            return Optional.empty();
        }
        Optional<String> claim = run.ending() == RunStatus.INFEASIBLE
                ? Optional.of("that there is no schedule")
                : run.trace()
                        .bound()
                        .filter(bound -> bound.compareTo(costOf(witness)) > 0)
                        .map(bound -> "a bound of " + bound.toPlainString());
        return claim.map(claimed -> run.trial().describe() + " claims " + claimed + ", but "
                + witness.trial().solver() + " (seed " + witness.trial().seed() + ") has a checked schedule of cost "
                + costOf(witness).toPlainString() + ".");
    }

    List<String> contradictions() {
        return runs().stream().flatMap(run -> contradiction(run).stream()).toList();
    }

    /** Returns whether a run proved its answer, to within the study's gap, and no schedule refutes it. */
    boolean isSolved(Measurement run) {
        boolean proved = run.ending() == RunStatus.OPTIMAL
                || run.ending() == RunStatus.INFEASIBLE
                || run.trace().gap().orElse(Double.POSITIVE_INFINITY)
                        <= study.terms().gap();
        return proved && contradiction(run).isEmpty();
    }

    /** Returns the time that rankings charge for a run: the limit where it is not solved, and never more. */
    double chargedSeconds(Measurement run) {
        double limit = study.terms().seconds();
        return Math.max(SHORTEST_SECONDS, isSolved(run) ? Math.min(run.seconds(), limit) : limit);
    }

    /** Returns a solved run's time over that of the fastest solved run of its problem. */
    OptionalDouble performanceRatio(Measurement run, List<Measurement> problem) {
        double fastest =
                problem.stream().mapToDouble(this::chargedSeconds).min().orElseThrow();
        return isSolved(run) ? OptionalDouble.of(chargedSeconds(run) / fastest) : OptionalDouble.empty();
    }

    /** Returns the primal gap at a moment, or nothing where no run has a schedule for the instance. */
    OptionalDouble primalGap(Measurement run, double seconds) {
        return bestKnown(run).stream()
                .mapToDouble(best -> Trace.primalGap(run.trace().costAt(seconds), best))
                .findAny();
    }

    OptionalDouble primalIntegral(Measurement run) {
        return bestKnown(run).stream()
                .mapToDouble(
                        best -> run.trace().primalIntegral(best, study.terms().seconds()))
                .findAny();
    }

    private static BigDecimal costOf(Measurement run) {
        return run.trace().cost().orElseThrow();
    }
}
