package org.lectern.io.view;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lectern.Conflict;
import org.lectern.Result;
import org.lectern.check.Checker;
import org.lectern.check.Verdict;
import org.lectern.check.Violation;
import org.lectern.io.Timetable;
import org.lectern.text.Words;

/** How good a timetable is, in the words that the terminal, the page and the workbook share. */
public final class ResultSummary {
    /** A figure or a finding under its name, with the parts that it adds up from. */
    public record Fact(String name, String value, List<Share> parts) {
        Fact(String name, String value) {
            this(name, value, List.of());
        }
    }

    /** An amount and what it is paid for. */
    public record Share(String amount, String reason) {}

    private static final int MOST_NAMED_IN_A_CONFLICT = 12;

    private static final int MOST_SOURCES = 12;
    private static final double WIDEST_TELLING_GAP = 0.25;

    private final Timetable timetable;
    private final Optional<CostReport> costs;
    private final Optional<Verdict> verdict;

    /** Checks the timetable's schedule, if it has one. */
    public ResultSummary(Timetable timetable) {
        this.timetable = timetable;
        verdict = timetable
                .schedule()
                .filter(whole -> timetable.part().isEmpty())
                .map(schedule -> Checker.check(timetable.seminar(), schedule));
        costs = verdict.map(found -> new CostReport(timetable.seminar(), found));
    }

    /** Returns those of cost, bound, gap, status and solver that are known. */
    public List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        verdict.ifPresent(found -> facts.add(new Fact(
                "Cost", found.cost().toPlainString(), costs.orElseThrow().sources(MOST_SOURCES))));
        timetable.result().ifPresent(result -> {
            if (saysLittle(result.gap().orElse(0))) {
                facts.add(new Fact("Search", search(result)));
            } else {
                result.bound().ifPresent(bound -> facts.add(new Fact("Bound", bound.toPlainString())));
                result.gap().ifPresent(gap -> facts.add(new Fact("Gap", percent(gap))));
            }
            facts.add(new Fact("Status", result.status().word() + " (" + meaning(result) + ")"));
            BigDecimal seconds = BigDecimal.valueOf(result.elapsed().toMillis(), 3);
            facts.add(new Fact("Solver", Labels.line(result.solver()) + ", " + seconds.toPlainString() + " s"));
        });
        return facts;
    }

    /** Returns the dearest of all that the schedule pays for, in at most this many lines. */
    public List<Share> unmetWishes(int most) {
        return costs.map(report -> report.unmetWishes(most, false)).orElse(List.of());
    }

    /** Like {@link #unmetWishes}, but brief, and without the cells of cost tables, of which most lectures pay some. */
    public List<Share> unmetRules(int most) {
        return costs.map(report -> report.unmetWishes(most, true)).orElse(List.of());
    }

    /** Returns whether a gap is so wide that it says more of the bound than of the schedule. */
    public static boolean saysLittle(double gap) {
        return gap >= WIDEST_TELLING_GAP;
    }

    /** Returns the rules that are broken. A lecture without a place is not among them, as it is shown apart. */
    public List<Violation> brokenRules() {
        return verdict.map(Verdict::violations).orElse(List.of()).stream()
                .filter(violation -> violation.kind() != Violation.Kind.NOT_PLACED)
                .toList();
    }

    /** Returns {@code 2 lectures not placed}, and whether fewer would do. */
    public String unplacedHeading() {
        return Words.count(timetable.unplaced().size(), "lecture") + " not placed"
                + timetable
                        .result()
                        .map(result -> result.placesMost() ? " (the fewest possible)" : " (not proved the fewest)")
                        .orElse("");
    }

    /** Returns {@code 2 lectures moved}, and whether fewer would do. */
    public String movesHeading() {
        int moves = timetable.moves().map(List::size).orElse(0);
        if (moves == 0) {
            return "No lecture moved";
        }
        boolean fewest = timetable.result().map(Result::movesFewest).orElse(false);
        return Words.count(moves, "lecture") + " moved" + (fewest ? " (the fewest possible)" : "");
    }

    /**
     * Returns the ids of a conflict's lectures. It gives none where they are so many that the message counts them, or
     * where the message has several reasons, as they would be those of only one.
     */
    public static List<String> namedIn(Conflict conflict) {
        boolean hasOneReason = Labels.lines(conflict.message()).size() == 1;
        return hasOneReason && conflict.lectures().size() <= MOST_NAMED_IN_A_CONFLICT ? conflict.lectures() : List.of();
    }

    private String search(Result result) {
        String bound = result.bound()
                .filter(least -> least.signum() != 0)
                .map(least ->
                        "No schedule costs less than " + least.toPlainString() + ", but the best may cost much more.")
                .orElse("How much less a schedule could cost is not known.");
        return timetable
                        .lastImprovement()
                        .map(last -> "The cost last improved after " + seconds(last) + " of "
                                + seconds(result.elapsed()) + " s, so a longer search "
                                + (last.multipliedBy(2).compareTo(result.elapsed()) < 0 ? "may not" : "may well")
                                + " find a better one. ")
                        .orElse("")
                + bound;
    }

    private static String seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis() / 100, 1).toPlainString();
    }

    /** Rounds up, so that only a closed gap reads as 0%. */
    private static String percent(double share) {
        BigDecimal percent = BigDecimal.valueOf(share).movePointRight(2).setScale(2, RoundingMode.UP);
        return percent.stripTrailingZeros().toPlainString() + "%";
    }

    private static String meaning(Result result) {
        return switch (result.status()) {
            case OPTIMAL ->
                result.moves().isPresent()
                        ? "proved: no schedule with as few moves costs less"
                        : "proved: no schedule costs less";
            case FEASIBLE -> "valid, but not proved best: " + ending(result);
            case INFEASIBLE -> "proved: not every lecture can be placed";
            case UNKNOWN -> ending(result) + " before a full schedule was found";
        };
    }

    private static String ending(Result result) {
        return switch (result.stop()) {
            case TIME_LIMIT -> "the time ran out";
            case CANCELLED -> "the run was interrupted";
            case OUT_OF_MEMORY -> "the memory ran out";
            case GAP_REACHED -> "the gap is as small as was asked";
            case FAULT -> "the solver failed";
            case PROVED, FINISHED -> "the solver ran out of things to try";
        };
    }
}
