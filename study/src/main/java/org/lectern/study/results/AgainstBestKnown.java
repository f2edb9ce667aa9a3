package org.lectern.study.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.text.Words;

/** Sets a study's costs and bounds against the best known costs. */
final class AgainstBestKnown {
    static final String CELLS =
            "A cell is a solver's least cost over the seeds, and how far it lies above or below the best known.";

    private final Results results;
    private final Map<String, BigDecimal> known = new LinkedHashMap<>();
    private final List<String> unknown = new ArrayList<>();

    AgainstBestKnown(Results results, BestKnown costs) {
        this.results = results;
        if (!costs.equals(BestKnown.NONE)) {
            results.runs().stream()
                    .map(run -> run.trial().instance())
                    .distinct()
                    .forEach(instance -> costs.of(instance)
                            .ifPresentOrElse(cost -> known.put(instance, cost), () -> unknown.add(instance)));
        }
    }

    /** Returns the instances that the file lacks, and the claims that a best known cost contradicts. */
    List<String> caveats() {
        List<String> caveats = new ArrayList<>();
        if (!unknown.isEmpty()) {
            caveats.add("The file of best known costs has no single row for " + Words.and(unknown) + ".");
        }
        for (Measurement run : results.runs()) {
            BigDecimal cost = known.get(run.trial().instance());
            if (cost != null
                    && (run.ending() == RunStatus.INFEASIBLE
                            || run.trace()
                                    .bound()
                                    .filter(bound -> bound.compareTo(cost) > 0)
                                    .isPresent())) {
                caveats.add(run.trial().describe() + " claims that no schedule costs as little as the best known "
                        + cost.toPlainString() + ". One of the two is wrong.");
            }
        }
        return caveats;
    }

    /** Returns a row for each instance with a best known cost, and two that sum up; or nothing where there is none. */
    Optional<FigureTable> table() {
        if (known.isEmpty()) {
            return Optional.empty();
        }
        Map<List<String>, BigDecimal> least = new HashMap<>();
        results.runs()
                .forEach(run -> run.trace()
                        .cost()
                        .ifPresent(cost -> least.merge(
                                List.of(run.trial().instance(), run.trial().solver()), cost, BigDecimal::min)));
        List<String> solvers =
                results.study.solvers().stream().map(Study.Versioned::name).toList();
        List<List<String>> rows = new ArrayList<>();
        known.forEach((instance, best) -> rows.add(row(
                instance, best.toPlainString(), solvers, solver -> cell(least.get(List.of(instance, solver)), best))));
        rows.add(row("Mean", mean(known.values()), solvers, solver -> {
            List<BigDecimal> costs = known.keySet().stream()
                    .flatMap(instance -> Stream.ofNullable(least.get(List.of(instance, solver))))
                    .toList();
            return costs.size() < known.size() ? "-" : mean(costs);
        }));
        rows.add(row(
                "As good or better",
                "",
                solvers,
                solver -> known.entrySet().stream()
                                .filter(best -> Optional.ofNullable(least.get(List.of(best.getKey(), solver)))
                                        .filter(cost -> cost.compareTo(best.getValue()) <= 0)
                                        .isPresent())
                                .count()
                        + "/" + known.size()));
        return Optional.of(new FigureTable(row("Instance", "Best known", solvers, solver -> solver), rows));
    }

    private static List<String> row(String name, String best, List<String> solvers, UnaryOperator<String> cell) {
        return Stream.concat(Stream.of(name, best), solvers.stream().map(cell)).toList();
    }

    private static String cell(@Nullable BigDecimal cost, BigDecimal best) {
        if (cost == null) {
            return "-";
        }
        BigDecimal more = cost.subtract(best).stripTrailingZeros();
        return cost.toPlainString() + " ("
                + (more.signum() == 0 ? "=" : (more.signum() > 0 ? "+" : "") + more.toPlainString()) + ")";
    }

    private static String mean(Collection<BigDecimal> costs) {
        return Figures.rounded(
                costs.stream().mapToDouble(BigDecimal::doubleValue).average().orElseThrow());
    }
}
