package org.lectern.study.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lectern.study.results.Study.Versioned;

/** Small studies whose measures can be worked out by hand. */
final class Runs {
    static final Machine MACHINE = new Machine("Abacus", "2", "8 GB", "Linux", "Java 17", "-Xmx1g", "");

    private Runs() {}

    /** Returns a study with a limit of 10 s and the seed 1. */
    static Study study(List<String> instances, List<String> solvers, double gap) {
        return new Study(
                new Versioned("1.0.0", "c0de"),
                new Study.RunLimits(10, gap, 2, 512),
                entries(instances),
                entries(solvers),
                List.of(1L));
    }

    /** Takes points as {@code "time cost bound"}, with {@code -} for none. */
    static Trace trace(String... points) {
        List<Trace.Point> parsed = new ArrayList<>();
        for (String point : points) {
            String[] fields = point.split(" ", -1);
            parsed.add(new Trace.Point(Double.parseDouble(fields[0]), amount(fields[1]), amount(fields[2])));
        }
        return new Trace(parsed);
    }

    static Measurement run(Study study, int number, RunStatus ending, double seconds, String... points) {
        PlannedRun trial = study.trials(Shard.WHOLE).get(number - 1);
        return new Measurement(trial, ending, trace(points), seconds, OptionalDouble.of(50.5 + number), "");
    }

    /** Two solvers on three instances: a is solved by both, b by quick alone, and c by neither. */
    static List<Measurement> race(Study study) {
        return List.of(
                run(study, 1, RunStatus.OPTIMAL, 8, "2 200 -", "4 125 80", "6 100 80", "8 100 100"),
                run(study, 2, RunStatus.OPTIMAL, 2, "1 100 -", "2 100 100"),
                run(study, 3, RunStatus.FEASIBLE, 10.2, "5 50 30"),
                run(study, 4, RunStatus.OPTIMAL, 0.4, "0.4 40 40"),
                run(study, 5, RunStatus.UNKNOWN, 10, "1 - 3"),
                run(study, 6, RunStatus.CRASHED, 3, "2 7.5 6"));
    }

    static Study raceStudy() {
        return study(List.of("a", "b", "c"), List.of("slow", "quick"), 0);
    }

    static Results results(Study study, List<Measurement> runs) {
        Results results = new Results(study);
        runs.forEach(run -> results.add(run, MACHINE));
        return results;
    }

    private static Optional<BigDecimal> amount(String text) {
        return text.equals("-") ? Optional.empty() : Optional.of(new BigDecimal(text));
    }

    private static List<Versioned> entries(List<String> names) {
        return names.stream().map(name -> new Versioned(name, "sum")).toList();
    }
}
