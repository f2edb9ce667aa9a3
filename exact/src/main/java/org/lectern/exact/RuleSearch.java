package org.lectern.exact;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.lectern.linear.RuleRows;
import org.lectern.relaxation.Incumbent;
import org.lectern.relaxation.Packing;
import org.lectern.relaxation.PackingProblem;
import org.lectern.relaxation.Prices;
import org.lectern.relaxation.RuledPacking;
import org.lectern.relaxation.TimesOnly;
import org.lectern.solver.Run;

/**
 * Proves what it can of a seminar with general rules. The prices know none of those, and still bound it. The rules' rows add to that:
 * first on the times alone, which is a far smaller problem, and then on the whole.
 */
final class RuleSearch {
    /** In steps of work, of which a thread does some hundred million a second. */
    private static final long PATIENCE = 800_000_000;

    private static final int PRICE_ROUNDS = 10;

    /** The part of the time in which a large seminar's rows must raise the bound, where another solver wants the thread. */
    private static final int TRIAL_PARTS = 5;

    /** Where no choice may depend on the clock, that trial is this much work, and counts as so many seconds. */
    private static final long TRIAL_WORK = 200_000_000;

    private static final int TRIAL_SECONDS = 2;

    /** The most options of the times alone that a second of that trial has a chance with. */
    private static final int TRIAL_OPTIONS_A_SECOND = 15_000;

    private final Run run;
    private final Prices prices;
    private final PackingProblem problem;
    private final Incumbent incumbent;
    private final RuleRows rules;
    private final long options;
    private final Duration timeLeftAtTrialEnd;
    private final SizeLimits limits;
    private long priceBound;
    private long work;

    RuleSearch(Run run, Prices prices, SizeLimits limits) {
        this.limits = limits;
        this.run = run;
        this.prices = prices;
        problem = prices.problem();
        incumbent = new Incumbent(run, problem);
        rules = new RuleRows(problem.compiled.written.candidacies, problem.compiled.general);
        options = problem.mostOptions();
        timeLeftAtTrialEnd = run.timeLeft().dividedBy(TRIAL_PARTS).multipliedBy(TRIAL_PARTS - 1);
    }

    /** Beside another solver it returns once the bound has stalled, as the thread is then better spent on schedules. */
    void pursue(int width) {
        boolean large = options > limits.fewOptions();
        if (large) {
            improvePrices();
        }
        priceBound = run.bound().orElse(0);
        if (options > limits.mostOptions()) {
            searchTimes();
            searchRestricted(width);
            return;
        }
        if (large && !run.hasCompany() && !incumbent.exists()) {
            whole().ifPresent(first -> first.searchUntil(() -> incumbent.exists() || first.hasStalled(PATIENCE)));
        }
        boolean stalled = large && !searchTimes();
        long patience = large ? PATIENCE : 10 * PATIENCE;
        whole().ifPresent(last -> last.searchUntil(
                () -> isHopeless(last, patience) || (stalled && run.hasCompany() && last.isOutdone())));
    }

    private Optional<InterleavedSearch> whole() {
        return shouldStop()
                ? Optional.empty()
                : RestrictedProblem.whole(run, prices, incumbent.cutoff()).flatMap(this::searchOf);
    }

    private void improvePrices() {
        PrimalHeuristics heuristics = new PrimalHeuristics(run, prices);
        for (int round = 0; round < PRICE_ROUNDS && !run.shouldStop() && !isTrialOver(); round++) {
            if (round < 2 && !incumbent.exists()) {
                heuristics.takeTurn(0);
            } else {
                prices.improve(run);
            }
        }
    }

    /** Returns false where the search stalled. */
    private boolean searchTimes() {
        RuleRows ofTimes = rules.withoutRooms();
        long size = options / problem.roomClasses();
        if ((ofTimes.isEmpty() && problem.compiled.resources.isEmpty())
                || problem.roomClasses() == 1
                || size > limits.mostOptions() / 2) {
            return true;
        }
        // Too large a problem is still worth it while there is no schedule, as it may show that there is none.
        boolean tooLarge = size / TRIAL_OPTIONS_A_SECOND
                > (run.isRepeatable() ? TRIAL_SECONDS : run.timeLeft().toSeconds() / TRIAL_PARTS);
        BooleanSupplier stop = () -> shouldStop() || (tooLarge && run.hasCompany() && incumbent.exists());
        Optional<TimesOnly> times = TimesOnly.of(problem, prices.best(), stop);
        if (times.isEmpty()) {
            return false;
        }
        Packing packing = times.get().packing();
        RuledPacking ruled = new RuledPacking(problem, packing, new long[packing.rows()], ofTimes, stop);
        if (stop.getAsBoolean()) {
            return false;
        }
        InterleavedSearch search = InterleavedSearch.ofRelaxation(
                run, limits, incumbent, ruled, times.get().offset());
        return search.searchUntil(
                () -> stop.getAsBoolean() || isHopeless(search, PATIENCE) || search.hasStalled(4 * PATIENCE));
    }

    /** Where the options are too many, a proof needs a restricted problem that holds all that a better schedule could use. */
    private void searchRestricted(int firstWidth) {
        int widest = (int) Math.max(1, limits.mostOptions() / problem.lectures() / 3);
        int width = run.hasCompany() ? widest : Math.min(widest, firstWidth);
        while (!shouldStop()) {
            Optional<RestrictedProblem> restricted = RestrictedProblem.list(run, prices, incumbent.cutoff(), width);
            if (restricted.isEmpty() || (run.hasCompany() && restricted.get().horizon() <= incumbent.cutoff())) {
                return;
            }
            InterleavedSearch search = searchOf(restricted.get()).orElse(null);
            if (search == null) {
                return;
            }
            if (width < widest) {
                search.searchUntil(() -> search.isAtHorizon() && search.work() > PATIENCE / 4);
            } else {
                search.searchUntil(() -> isHopeless(search, PATIENCE));
                return;
            }
            width = Math.min(widest, 3 * width);
        }
    }

    private boolean isHopeless(InterleavedSearch search, long patience) {
        work = Math.max(work, search.work());
        boolean stuck = search.hasStalled(patience) || search.isFarBehindAfter(2 * patience);
        return failedTrial()
                || (run.hasCompany() && (search.lacksRows() ? search.hasStalled(0) : stuck && !search.isDescending()));
    }

    private boolean shouldStop() {
        return run.shouldStop() || failedTrial();
    }

    private boolean failedTrial() {
        return options > limits.fewOptions() && isTrialOver() && run.bound().orElse(0) <= priceBound;
    }

    private boolean isTrialOver() {
        return run.hasCompany()
                && incumbent.exists()
                && (run.isRepeatable() ? work > TRIAL_WORK : run.timeLeft().compareTo(timeLeftAtTrialEnd) < 0);
    }

    private Optional<InterleavedSearch> searchOf(RestrictedProblem restricted) {
        long[] guesses = restricted.packing().prices(prices.best());
        RuledPacking ruled = new RuledPacking(problem, restricted.packing(), guesses, rules, this::shouldStop);
        return shouldStop()
                ? Optional.empty()
                : Optional.of(InterleavedSearch.ofRestricted(run, limits, incumbent, ruled, restricted.horizon()));
    }
}
