package org.lectern;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.Consumer;
import org.lectern.model.Amounts;
import org.lectern.model.Axis;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.plan.PlanSettings;
import org.lectern.plan.Planner;
import org.lectern.solver.Solver;

/** The settings of a solve. Set what differs from the defaults, then call {@link #solve()}. It is for one thread. */
public final class Request {
    private final Seminar seminar;
    private final PlanSettings settings = new PlanSettings();

    Request(Seminar seminar) {
        this.seminar = seminar;
    }

    /** Sets the solvers to choose from, in place of {@link Solvers#installed()}. */
    public Request solvers(Solvers solvers) {
        settings.solvers = solvers;
        return this;
    }

    /** Picks the solver by name, or several that work together, such as {@code anneal+exact}. The default is {@code auto}. */
    public Request solver(String name) {
        settings.solverName = name;
        settings.solver = null;
        return this;
    }

    /** Uses this solver, which need not be installed. */
    public Request solver(Solver solver) {
        settings.solver = solver;
        return this;
    }

    /** Sets one of the solver's options. */
    public Request option(String name, String value) {
        settings.options.put(name, value);
        return this;
    }

    /** Limits the time. The default is 30 seconds. */
    public Request timeLimit(Duration limit) {
        require(!limit.isNegative(), "The time limit cannot be negative.");
        settings.timeLimit = limit;
        return this;
    }

    /** Sets the seed. With one thread, one seed gives one schedule whenever the solve ends by proof. */
    public Request seed(long seed) {
        settings.seed = seed;
        return this;
    }

    /**
     * Sets the number of threads that the solvers keep busy. The default is one for each core. One more looks for a
     * conflict while {@code auto} is slow to find any schedule.
     */
    public Request threads(int threads) {
        require(threads >= 1, "A solve needs at least 1 thread, not " + threads + ".");
        settings.threads = threads;
        return this;
    }

    /** Stops once {@link Result#gap()} is at most this share, such as 0.01 for 1%. The default is 0. */
    public Request gap(double gap) {
        require(gap >= 0, "The gap must be 0 or more, not " + gap + ".");
        settings.gap = gap;
        return this;
    }

    /** Where not every lecture fits, places as many as possible, at the least cost among those. */
    public Request partial() {
        settings.partial = true;
        return this;
    }

    /** Spends no time on making a conflict small, as when solvers are timed. */
    public Request withoutExplanation() {
        settings.explain = false;
        return this;
    }

    /** Re-plans from an earlier schedule: the fewest moves, then the least cost. */
    public Request previous(Schedule schedule) {
        settings.previous = schedule;
        settings.moveCost = null;
        return this;
    }

    /** Re-plans from an earlier schedule, and trades moves against cost at this price for each. */
    public Request previous(Schedule schedule, BigDecimal moveCost) {
        require(moveCost.signum() >= 0, "The cost of a move cannot be negative.");
        Amounts.objection(moveCost).ifPresent(why -> require(false, "The cost of a move: " + why));
        settings.previous = schedule;
        settings.moveCost = moveCost;
        return this;
    }

    /** Lets another thread stop the solve. Interrupting the thread that solves does so too. */
    public Request cancellation(Cancellation cancellation) {
        settings.cancellation = cancellation;
        return this;
    }

    /**
     * Reports each better cost or bound. The listener is called on the solvers' threads, one at a time: keep it quick.
     * If it throws, it is not called again, and the solve throws that exception when the stage ends.
     */
    public Request onProgress(Consumer<Progress> listener) {
        settings.listener = listener;
        return this;
    }

    /**
     * Solves the seminar.
     *
     * @throws RequestException if the solver or an option is unknown, or the solver does not take this seminar
     */
    public Result solve() {
        return new Planner(settings, seminar, settings.timeLimit, null).plan(null);
    }

    /**
     * Solves the seminar, and again with a lecture pinned to a slot, a room or a lecturer, in place of any pin that it has
     * on that axis. The two solves share the time limit. A partial schedule never leaves the pinned lecture out.
     *
     * @throws RequestException as {@link #solve()} does, or if an id is unknown or the axis is {@link Axis#LECTURE}
     */
    public Why why(String lecture, Axis axis, String id) {
        return new Question(settings, seminar, lecture, axis, id).answer();
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new RequestException(message);
        }
    }
}
