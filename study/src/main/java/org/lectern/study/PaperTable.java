package org.lectern.study;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.lectern.Fault;
import org.lectern.Lectern;
import org.lectern.Request;
import org.lectern.RequestException;
import org.lectern.Result;
import org.lectern.Stop;
import org.lectern.model.Amounts;
import org.lectern.model.Seminar;
import org.lectern.study.results.FigureTable;

/** The measure of Afraimovich and Ilyin's Table 1: a schedule's cost less the LP bound, for each lecture. */
public final class PaperTable {
    private static final List<String> SOLVERS = List.of("cycles", "search", "exact");
    private static final Map<Integer, String> PUBLISHED = Map.of(8, "10%", 9, "6%", 10, "10%", 13, "10%");

    /**
     * The figures of one seminar.
     *
     * @param name the seminar's name
     * @param lectures its size
     * @param bound the optimum of its linear relaxation, to six decimals
     * @param costs those of {@code cycles}, {@code search} and {@code exact}
     * @param proved whether {@code exact} proved its cost least
     */
    public record Measured(String name, int lectures, BigDecimal bound, List<BigDecimal> costs, boolean proved) {
        double excess(int solver) {
            return costs.get(solver).subtract(bound).doubleValue() / Math.max(1, lectures);
        }
    }

    private PaperTable() {}

    /** Solves a seminar's relaxation and runs each solver, or throws a {@link RequestException} that says why not. */
    public static Measured measure(String name, Seminar seminar, Duration limit) {
        try {
            List<Result> results = SOLVERS.stream()
                    .map(solver -> solve(request(seminar, solver, limit)))
                    .toList();
            List<BigDecimal> costs = results.stream().map(PaperTable::costOf).toList();
            boolean proved = results.get(SOLVERS.indexOf("exact")) instanceof Result.Optimal;
            return new Measured(name, seminar.lectures().size(), linearBound(seminar, limit), costs, proved);
        } catch (RequestException e) {
            throw new RequestException(name + ": " + e.getMessage());
        }
    }

    /** Returns a row for each seminar. */
    public static FigureTable bySeminar(List<Measured> lines) {
        List<String> header = new ArrayList<>(List.of("Seminar", "LP bound"));
        header.addAll(SOLVERS);
        List<List<String>> rows = new ArrayList<>();
        for (Measured line : lines) {
            List<String> row = new ArrayList<>(List.of(line.name(), line.bound().toPlainString()));
            line.costs().forEach(cost -> row.add(cost.toPlainString()));
            rows.add(row);
        }
        return new FigureTable(header, rows);
    }

    /** Returns a column for each size, as in the paper. */
    public static FigureTable bySize(List<Measured> lines) {
        Map<Integer, List<Measured>> sizes = new TreeMap<>();
        lines.forEach(line ->
                sizes.computeIfAbsent(line.lectures(), any -> new ArrayList<>()).add(line));
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                "the paper's Table 1",
                sizes,
                same -> PUBLISHED.getOrDefault(same.get(0).lectures(), "-")));
        for (String solver : SOLVERS) {
            rows.add(row(solver, sizes, same -> meanExcess(same, SOLVERS.indexOf(solver))));
        }
        rows.add(row(
                "proved by exact",
                sizes,
                same -> same.stream().filter(Measured::proved).count() + "/" + same.size()));
        return new FigureTable(
                row("n", sizes, same -> Integer.toString(same.get(0).lectures())), rows);
    }

    /** A bound is rounded up to the seminar's unit, so the copy has the finest unit that there is. */
    private static BigDecimal linearBound(Seminar seminar, Duration limit) {
        Seminar fine = seminar.toBuilder().minDecimals(Amounts.MAX_DECIMALS).build();
        Result result = solve(request(fine, "exact", limit).option("stop", "relaxation"));
        if (result.bound().isEmpty() || (result.stop() != Stop.FINISHED && result.stop() != Stop.PROVED)) {
            throw new RequestException("The relaxation was not solved. Allow more with --time-limit.");
        }
        return result.bound().get();
    }

    private static Request request(Seminar seminar, String solver, Duration limit) {
        return Lectern.request(seminar)
                .solver(solver)
                .timeLimit(limit)
                .threads(1)
                .withoutExplanation();
    }

    private static Result solve(Request request) {
        Result result = request.solve();
        for (Fault fault : result.faults()) {
            if (fault.kind() != Fault.Kind.OVERRAN) {
                throw new IllegalStateException(fault.message());
            }
        }
        return result;
    }

    private static BigDecimal costOf(Result result) {
        return result.cost()
                .orElseThrow(() -> new RequestException(
                        result instanceof Result.Infeasible
                                ? "It has no schedule, so the measure does not apply."
                                : result.solver() + " found no schedule. Allow more with --time-limit."));
    }

    private static String meanExcess(List<Measured> lines, int solver) {
        double mean = lines.stream()
                .mapToDouble(line -> line.excess(solver))
                .average()
                .orElseThrow();
        return String.format(Locale.ROOT, "%.1f%%", 100 * mean);
    }

    private static List<String> row(
            String name, Map<Integer, List<Measured>> sizes, Function<List<Measured>, String> cell) {
        List<String> row = new ArrayList<>(List.of(name));
        sizes.values().forEach(same -> row.add(cell.apply(same)));
        return row;
    }
}
