package org.lectern.study.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lectern.study.results.Chart.Curve;
import org.lectern.study.results.Chart.CurveStyle;
import org.lectern.study.results.Chart.Step;

/** The curves of a study's figures. */
final class Charts {
    private static final String TIME = "Time (s, log scale)";
    private static final int SAMPLES = 400;

    /** Space after the last step, so that the level at which a curve ends can be seen. */
    private static final double MARGIN = 1.25;

    private final Results results;
    private final List<List<Measurement>> problems;
    private final List<String> solvers;
    private final double limit;

    Charts(Results results) {
        this.results = results;
        problems = results.problems();
        solvers = results.study.solvers().stream().map(Study.Versioned::name).toList();
        limit = Math.max(Results.SHORTEST_SECONDS, results.study.terms().seconds());
    }

    /** Returns the share of problems that each solver solves within a factor of the fastest solver's time. */
    Chart performanceProfile() {
        IntFunction<DoubleStream> ratios = solver ->
                problems.stream().flatMapToDouble(runs -> results.performanceRatio(runs.get(solver), runs).stream());
        double largest = allOf(ratios).max().orElse(1);
        ChartAxis x =
                ChartAxis.logarithmic("Time as a multiple of the fastest solver's (log scale)", 1, MARGIN * largest);
        return overall(
                "performance-profile",
                "Performance profile",
                x,
                ChartAxis.linear("Problems solved (%)", 0, 100, 1),
                solver -> cumulative(ratios.apply(solver), 100.0 / problems.size(), x));
    }

    Chart solvedOverTime() {
        IntFunction<DoubleStream> times =
                solver -> runsOf(solver).stream().filter(results::isSolved).mapToDouble(results::chargedSeconds);
        ChartAxis x = ChartAxis.logarithmic(TIME, allOf(times).min().orElse(limit) / MARGIN, limit);
        return overall(
                "solved-over-time",
                "Solved over time",
                x,
                ChartAxis.linear("Problems solved, of " + problems.size(), 0, problems.size(), 1),
                solver -> cumulative(times.apply(solver), 1, x));
    }

    Chart primalGapOverTime() {
        ChartAxis x = ChartAxis.logarithmic(TIME, earliest(List.copyOf(results.runs())), limit);
        return overall(
                "primal-gap-over-time",
                "Primal gap over time",
                x,
                ChartAxis.linear("Mean primal gap (%)", 0, 100, 1),
                solver -> {
                    List<Measurement> runs = runsOf(solver);
                    List<Step> steps = new ArrayList<>();
                    for (int n = 0; n <= SAMPLES; n++) {
                        double time = x.low() * Math.pow(x.high() / x.low(), (double) n / SAMPLES);
                        SolverRank.mean(runs, run -> results.primalGap(run, time))
                                .ifPresent(gap -> steps.add(new Step(time, 100 * gap)));
                    }
                    return steps;
                });
    }

    /** Returns cost and bound over time, for each instance on which a run has either. */
    List<Chart> instances() {
        Map<String, List<Measurement>> byInstance = new LinkedHashMap<>();
        for (Measurement run : results.runs()) {
            if (!run.trace().points().isEmpty()) {
                byInstance
                        .computeIfAbsent(run.trial().instance(), any -> new ArrayList<>())
                        .add(run);
            }
        }
        List<String> names =
                results.study.instances().stream().map(Study.Versioned::name).toList();
        List<Chart> charts = new ArrayList<>();
        byInstance.forEach((name, runs) -> charts.add(instance(names.indexOf(name) + 1, name, runs)));
        return charts;
    }

    private Chart instance(int number, String name, List<Measurement> runs) {
        List<Curve> curves = new ArrayList<>();
        for (Measurement run : runs) {
            int solver = solvers.indexOf(run.trial().solver());
            curves.add(new Curve(solver, CurveStyle.BOUND, history(run, Trace.Point::bound)));
            curves.add(new Curve(solver, CurveStyle.COST, history(run, Trace.Point::cost)));
        }
        curves.removeIf(curve -> curve.steps().isEmpty());
        double end = runs.stream().mapToDouble(Measurement::seconds).max().orElseThrow();
        ChartAxis x = ChartAxis.logarithmic(TIME, earliest(runs), MARGIN * end);
        return new Chart("instance-" + number + "-" + Figures.slug(name), name, x, costScale(curves), solvers, curves);
    }

    /** Shows where every curve ends, and cuts off early values so far out that they would flatten the rest. */
    private static ChartAxis costScale(List<Curve> curves) {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        DoubleSummaryStatistics last = new DoubleSummaryStatistics();
        for (Curve curve : curves) {
            curve.steps().forEach(step -> all.accept(step.y()));
            last.accept(curve.steps().get(curve.steps().size() - 1).y());
        }
        double[] distances = curves.stream()
                .flatMap(curve -> curve.steps().stream())
                .mapToDouble(step -> Math.max(step.y() - last.getMax(), last.getMin() - step.y()))
                .filter(distance -> distance > 0)
                .distinct()
                .sorted()
                .toArray();
        double size = Math.max(Math.abs(last.getMin()), Math.abs(last.getMax()));
        double near = distances.length == 0
                ? 0
                : Math.min(2 * distances[distances.length / 2], Math.max(size / 2, 10 * distances[0]));
        double reach = Math.max(near, Math.max(last.getMax() - last.getMin(), size / 100));
        double low = Math.max(all.getMin(), last.getMin() - reach);
        double high = Math.min(all.getMax(), last.getMax() + reach);
        double padding = low == high ? Math.max(1, size / 20) : 0;
        return ChartAxis.linear("Cost and bound", low - padding, high + padding, 1e-6);
    }

    private static List<Step> history(Measurement run, Function<Trace.Point, Optional<BigDecimal>> figure) {
        List<Step> steps = new ArrayList<>();
        for (Trace.Point point : run.trace().points()) {
            figure.apply(point).ifPresent(value -> steps.add(new Step(point.seconds(), value.doubleValue())));
        }
        if (!steps.isEmpty()) {
            steps.add(new Step(run.seconds(), steps.get(steps.size() - 1).y()));
        }
        return steps;
    }

    private Chart overall(String name, String title, ChartAxis x, ChartAxis y, IntFunction<List<Step>> steps) {
        List<Curve> curves = IntStream.range(0, solvers.size())
                .mapToObj(solver -> new Curve(solver, CurveStyle.OVERALL, steps.apply(solver)))
                .filter(curve -> !curve.steps().isEmpty())
                .toList();
        return new Chart(name, title, x, y, solvers, curves);
    }

    private static List<Step> cumulative(DoubleStream values, double rise, ChartAxis x) {
        List<Step> steps = new ArrayList<>(List.of(new Step(x.low(), 0)));
        values.sorted().forEach(value -> steps.add(new Step(value, steps.size() * rise)));
        steps.add(new Step(x.high(), steps.get(steps.size() - 1).y()));
        return steps;
    }

    private double earliest(List<Measurement> runs) {
        double first = runs.stream()
                .flatMap(run -> run.trace().points().stream())
                .mapToDouble(Trace.Point::seconds)
                .min()
                .orElse(limit);
        return Math.max(Results.SHORTEST_SECONDS, first / MARGIN);
    }

    private DoubleStream allOf(IntFunction<DoubleStream> bySolver) {
        return IntStream.range(0, solvers.size()).boxed().flatMapToDouble(bySolver::apply);
    }

    private List<Measurement> runsOf(int solver) {
        return problems.stream().map(runs -> runs.get(solver)).toList();
    }
}
