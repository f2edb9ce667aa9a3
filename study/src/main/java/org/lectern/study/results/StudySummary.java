package org.lectern.study.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.lectern.text.Words;

/** The findings of a study in words and tables, which the terminal, the page and the files for papers all show. */
public final class StudySummary {
    static final String CELLS =
            "A cell is the time of a solved run. Otherwise it is the cost with the proved gap, or the status.";
    private static final String NONE = "-";
    private static final int MOST_PRINTED = 10;

    private final Results results;
    private final Shard shard;
    private final AgainstBestKnown bestKnown;

    StudySummary(Results results, Shard shard, BestKnown costs) {
        bestKnown = new AgainstBestKnown(results, costs);
        this.results = results;
        this.shard = shard;
    }

    /** Returns the lines for a terminal: contradictions first, then the ranking. */
    public List<String> toText() {
        List<String> lines = new ArrayList<>();
        lines.addAll(firstFew("CONTRADICTION: ", contradictions()));
        lines.addAll(firstFew("Failed: ", failures()));
        lines.addAll(caveats());
        if (!lines.isEmpty()) {
            lines.add("");
        }
        lines.addAll(List.of(scope(), terms()));
        if (!results.problems().isEmpty()) {
            lines.add("");
            lines.addAll(ranking().toText());
        }
        againstBestKnown().ifPresent(table -> {
            lines.add("");
            lines.addAll(table.toText());
        });
        return lines;
    }

    List<String> contradictions() {
        return results.contradictions();
    }

    List<String> failures() {
        return results.runs().stream()
                .filter(run -> run.ending().isFailure())
                .map(Measurement::describe)
                .toList();
    }

    /** Returns what a reader should know before trusting the ranking. */
    List<String> caveats() {
        List<String> caveats = new ArrayList<>();
        int planned = results.study.trials(shard).size();
        if (!shard.equals(Shard.WHOLE)) {
            caveats.add("This is shard " + shard + " alone. Join the shards with compare --merge.");
        }
        if (results.runs().size() < planned) {
            caveats.add("Unfinished: " + results.runs().size() + " of " + Words.count(planned, "run")
                    + " are done. The same command goes on from here.");
        }
        if (results.machines().stream().map(Machine::describe).distinct().count() > 1) {
            caveats.add("The runs were made on different machines, so their times may not compare.");
        }
        caveats.addAll(bestKnown.caveats());
        return caveats;
    }

    Optional<FigureTable> againstBestKnown() {
        return bestKnown.table();
    }

    String scope() {
        Study study = results.study;
        return Words.count(study.solvers().size(), "solver") + " on "
                + Words.count(study.instances().size(), "instance") + " with "
                + Words.count(study.seeds().size(), "seed") + " each.";
    }

    String terms() {
        Study.RunLimits terms = results.study.terms();
        return "Each run had " + Figures.exact(terms.seconds()) + " s, " + Words.count(terms.threads(), "thread")
                + " and " + terms.megabytes() + " MB."
                + (terms.gap() > 0 ? " A gap of " + Figures.percent(terms.gap()) + " counts as solved." : "");
    }

    FigureTable ranking() {
        List<SolverRank> ranking = SolverRank.ranking(results);
        String ofAll = "/" + results.problems().size();
        List<List<String>> rows = new ArrayList<>();
        int rank = 1;
        for (int n = 0; n < ranking.size(); n++) {
            SolverRank standing = ranking.get(n);
            rank = n > 0 && SolverRank.BEST_FIRST.compare(ranking.get(n - 1), standing) == 0 ? rank : n + 1;
            rows.add(List.of(
                    rank + ". " + standing.solver(),
                    standing.solved() + ofAll,
                    standing.scheduled() + ofAll,
                    shown(standing.meanPrimalGap(), Figures::percent),
                    Figures.rounded(standing.geometricMeanSeconds()),
                    shown(standing.meanPrimalIntegral(), Figures::rounded),
                    shown(standing.peakMegabytes(), Figures::rounded)));
        }
        return new FigureTable(
                List.of("Solver", "Solved", "Scheduled", "Primal gap", "Time (s)", "Integral (s)", "Peak MB"), rows);
    }

    /** Returns a row for each problem and a column for each solver. */
    FigureTable byProblem() {
        List<String> header = new ArrayList<>(List.of("Instance", "Best cost"));
        results.study.solvers().forEach(solver -> header.add(solver.name()));
        List<List<String>> rows = new ArrayList<>();
        for (List<Measurement> problem : results.problems()) {
            Measurement first = problem.get(0);
            List<String> row = new ArrayList<>();
            row.add(first.trial().instance()
                    + (results.study.seeds().size() > 1
                            ? ", seed " + first.trial().seed()
                            : ""));
            row.add(results.bestKnown(first).isPresent() ? Figures.exact(results.bestKnown(first)) : NONE);
            problem.forEach(run -> row.add(cell(run)));
            rows.add(row);
        }
        return new FigureTable(header, rows);
    }

    private String cell(Measurement run) {
        if (results.isSolved(run)) {
            return Figures.rounded(run.seconds()) + " s";
        }
        String status = results.contradiction(run).isPresent()
                ? "refuted"
                : run.ending().word();
        if (run.trace().cost().isEmpty()) {
            return status;
        }
        OptionalDouble gap = run.trace().gap();
        String remark = !status.equals(RunStatus.FEASIBLE.word())
                ? status
                : gap.isPresent() ? Figures.percent(gap.getAsDouble()) : "no bound";
        return Figures.exact(run.trace().cost()) + " (" + remark + ")";
    }

    private static String shown(OptionalDouble value, DoubleFunction<String> form) {
        return value.isPresent() ? form.apply(value.getAsDouble()) : NONE;
    }

    private static List<String> firstFew(String label, List<String> items) {
        List<String> lines = new ArrayList<>();
        items.stream().limit(MOST_PRINTED).forEach(item -> lines.add(label + item));
        if (items.size() > MOST_PRINTED) {
            lines.add(label + (items.size() - MOST_PRINTED) + " more, listed in " + StudyReport.PAGE + ".");
        }
        return lines;
    }
}
