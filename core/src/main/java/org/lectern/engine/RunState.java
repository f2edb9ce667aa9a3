package org.lectern.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.lectern.Fault;
import org.lectern.Stop;
import org.lectern.model.Lecture;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the solvers of one run have shown so far. Each claim stays with its solver, so that a false one can be struck. */
final class RunState {
    static final long NO_COST = Long.MAX_VALUE;
    static final long NO_BOUND = Long.MIN_VALUE;
    private static final Logger LOG = LoggerFactory.getLogger(RunState.class);

    final Job job;
    final SharedObjects shared = new SharedObjects();
    private final Map<String, Long> bounds = new LinkedHashMap<>();
    private final Map<String, List<String>> conflicts = new LinkedHashMap<>();
    private final Map<String, Fault> faults = new LinkedHashMap<>();
    private final AtomicLong polls = new AtomicLong();
    private volatile @Nullable Schedule best;
    private volatile long cost = NO_COST;
    private volatile long bound = NO_BOUND;
    private volatile boolean settled;
    private volatile boolean interrupted;
    private volatile boolean closed;
    private volatile @Nullable String refusal;
    private boolean outOfMemory;
    private String finder;

    RunState(Job job) {
        this.job = job;
        finder = job.solver.name();
        Schedule start = job.seminar.lectures().isEmpty() ? Schedule.of(List.of()) : job.start;
        if (start != null) {
            CheckedOffer offer = CheckedOffer.of(job.seminar, job.terms, start);
            if (offer.flaw().isEmpty()) {
                keep(finder, start, offer.cost());
            }
        }
        if (job.seminar.lectures().isEmpty()) {
            offerBound(finder, 0);
        }
    }

    boolean shouldStop() {
        return settled || interrupted || closed || job.deadline.isOver();
    }

    /** Returns whether the caller is waiting for the answer, rather than the run ending with time to spare. */
    boolean isHurried() {
        return interrupted || job.deadline.isOver();
    }

    void poll() {
        if (job.polls != Long.MAX_VALUE) {
            polls.incrementAndGet();
        }
    }

    boolean isOutOfPolls() {
        return polls.get() >= job.polls;
    }

    Optional<Schedule> best() {
        return Optional.ofNullable(best);
    }

    OptionalLong cost() {
        long known = cost;
        return known == NO_COST ? OptionalLong.empty() : OptionalLong.of(known);
    }

    OptionalLong bound() {
        long known = bound;
        return known == NO_BOUND ? OptionalLong.empty() : OptionalLong.of(known);
    }

    void offer(String solver, Schedule schedule) {
        CheckedOffer offer = CheckedOffer.of(job.seminar, job.terms, schedule);
        if (offer.flaw().isPresent()) {
            blame(
                    solver,
                    Fault.Kind.INVALID_SCHEDULE,
                    "offered an invalid schedule: " + offer.flaw().get(),
                    null);
        } else {
            keep(solver, schedule, offer.cost());
        }
    }

    private synchronized void keep(String solver, Schedule schedule, long scheduleCost) {
        if (!closed && scheduleCost < cost) {
            best = schedule;
            cost = scheduleCost;
            finder = solver;
            LOG.debug("{} found a schedule of cost {}", solver, job.seminar.fromUnits(scheduleCost));
            review();
        }
    }

    synchronized void offerBound(String solver, long units) {
        if (!closed && !isAtFault(solver) && units > bounds.getOrDefault(solver, NO_BOUND)) {
            bounds.put(solver, units);
            if (units > bound) {
                LOG.debug("{} proved a bound of {}", solver, job.seminar.fromUnits(units));
                review();
            }
        }
    }

    synchronized void claimInfeasible(String solver, List<String> lectures) {
        if (!closed && !isAtFault(solver)) {
            conflicts.put(solver, lectures);
            review();
        }
    }

    synchronized void blame(String solver, Fault.Kind kind, String deed, @Nullable Throwable cause) {
        if (!closed) {
            strike(solver, kind, deed, cause);
            review();
        }
    }

    synchronized boolean isAtFault(String solver) {
        return faults.containsKey(solver);
    }

    synchronized void ranOutOfMemory() {
        outOfMemory = true;
    }

    void interrupt() {
        interrupted = true;
    }

    void refuse(String why) {
        refusal = why;
    }

    Optional<String> refusal() {
        return Optional.ofNullable(refusal);
    }

    private void strike(String solver, Fault.Kind kind, String deed, @Nullable Throwable cause) {
        faults.putIfAbsent(
                solver, new Fault(solver, kind, "Solver " + solver + " " + deed, Optional.ofNullable(cause)));
        if (kind != Fault.Kind.OVERRAN) {
            bounds.remove(solver);
            conflicts.remove(solver);
        }
    }

    /** Strikes the claims that the best schedule refutes, and works out what the others prove. */
    private void review() {
        if (best != null) {
            String evidence = ", but a valid schedule costs "
                    + job.seminar.fromUnits(cost).toPlainString() + ".";
            for (Map.Entry<String, Long> claim : new LinkedHashMap<>(bounds).entrySet()) {
                if (claim.getValue() > cost) {
                    String claimed = job.seminar.fromUnits(claim.getValue()).toPlainString();
                    strike(claim.getKey(), Fault.Kind.FALSE_BOUND, "claimed a bound of " + claimed + evidence, null);
                }
            }
            for (String solver : new ArrayList<>(conflicts.keySet())) {
                strike(solver, Fault.Kind.FALSE_INFEASIBILITY, "claimed that there is no schedule" + evidence, null);
            }
        }
        long highest = NO_BOUND;
        for (long claimed : bounds.values()) {
            highest = Math.max(highest, claimed);
        }
        bound = highest;
        settled = isProved() || isWithinGap();
        if (job.listener != null) {
            job.listener.improved(best(), cost(), bound());
        }
    }

    private boolean isProved() {
        return !conflicts.isEmpty() || (best != null && bound == cost);
    }

    private boolean isWithinGap() {
        return best != null
                && bound != NO_BOUND
                && job.gap > 0
                && (double) cost - (double) bound
                        <= job.gap * Math.max(Math.abs((double) cost), Math.abs((double) bound));
    }

    /** Ends the run. What a solver that was left behind offers later is ignored. */
    synchronized Outcome close() {
        Stop stop = whyStopped();
        closed = true;
        List<Fault> found = List.copyOf(faults.values());
        if (!conflicts.isEmpty()) {
            Map.Entry<String, List<String>> claim =
                    conflicts.entrySet().iterator().next();
            return new Outcome(
                    claim.getKey(),
                    claim.getKey(),
                    stop,
                    Optional.empty(),
                    OptionalLong.empty(),
                    OptionalLong.empty(),
                    Optional.of(claim.getValue()),
                    found);
        }
        String prover = finder;
        for (Map.Entry<String, Long> claim : bounds.entrySet()) {
            prover = claim.getValue() == bound ? claim.getKey() : prover;
        }
        return new Outcome(
                bound == cost ? prover : finder,
                prover,
                stop,
                best == null ? Optional.empty() : Optional.of(inLectureOrder(best)),
                cost(),
                bound(),
                Optional.empty(),
                found);
    }

    private Schedule inLectureOrder(Schedule schedule) {
        List<Placement> placements = new ArrayList<>();
        for (Lecture lecture : job.seminar.lectures()) {
            Placement placement = schedule.placement(lecture.id()).orElse(null);
            if (placement != null) {
                placements.add(placement);
            }
        }
        return Schedule.of(placements);
    }

    private Stop whyStopped() {
        if (settled) {
            return isProved() ? Stop.PROVED : Stop.GAP_REACHED;
        }
        if (outOfMemory) {
            return Stop.OUT_OF_MEMORY;
        }
        if (interrupted || job.deadline.isCancelled()) {
            return Stop.CANCELLED;
        }
        if (job.deadline.isOver()) {
            return Stop.TIME_LIMIT;
        }
        return faults.isEmpty() ? Stop.FINISHED : Stop.FAULT;
    }
}
