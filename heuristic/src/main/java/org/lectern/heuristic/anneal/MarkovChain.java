package org.lectern.heuristic.anneal;

import org.lectern.heuristic.anneal.Neighbourhoods.Operator;
import org.lectern.numeric.SplitMix;

/** One thread's walk by the Metropolis rule. A broken rule weighs as a cost that adapts. It keeps its best valid schedule. */
final class MarkovChain {
    /** The moves between two looks at the clock. A move counts by its work, so one that scans or is large counts as several. */
    static final int BATCH = 256;

    private static final int BATCHES_TO_ADAPT = 128;

    /** After this many batches without a valid schedule the walk returns to its last one. */
    private static final int MOST_BATCHES_INVALID = 32;

    private static final int WORK_A_BATCH = 4 * BATCH;

    /** In a repair a clash weighs this much more than a lecture left out, as those gain weight and so find their way back. */
    private static final double CLASH_IN_REPAIR = 2;

    private static final double ABSENCE_A_BATCH = 0.2;
    private static final double ABSENCE_MEMORY = 0.999;

    /** What each lecture of an accepted move earns its operator: this much, and the change in temperatures up to a limit. */
    private static final double LEAST_REWARD = 0.001;

    private static final double MOST_REWARD = 4;

    /** At no change in cost, going to another cell opens more ways than a new order within one does. */
    private static final double NEW_CELL_REWARD = 0.02;

    /** Among lectures of one slot it is the times that are slow to settle. A new room counts little, and a long chain as a short one. */
    private static final double ROOM_REWARD = 0.1;

    private static final int MOST_SHIFTS = 4;

    /** The more places there are to break a rule in, the more a breach must weigh: their logarithm in temperatures, and this. */
    private static final double WEIGHT_MARGIN = 2.5;

    private static final double REPAIR_MARGIN = 2;

    /** What a valid batch and an invalid one do to its price. */
    private static final double PRICE_FALL = 0.9995;

    private static final double PRICE_RISE = 1.01;

    final SearchState state;

    final SplitMix random;
    final Neighbourhoods neighbourhoods;
    final OperatorWeights operators;
    final int[] best;
    long bestCost = Long.MAX_VALUE;
    long lastValidCost;
    long batches;

    /** The accepted moves that raised the cost. */
    long rises;

    private final Metropolis rule;
    private final double leastWeight;
    private final Focus focus;
    private final int[] lastValid;
    private int batchesInvalid;

    /** How much more than others a lecture weighs in a repair, because it has often been left out. */
    private final double[] absences;

    /** What a unit of a broken rule costs the walk. It rises while the schedule is invalid, and else falls slowly. */
    private double price;

    MarkovChain(SearchState state, long seed) {
        this.state = state;

        random = new SplitMix(seed);
        leastWeight = WEIGHT_MARGIN + Math.log(1 + (double) state.geometry.lectures * state.geometry.slots);
        focus = new Focus(state);
        rule = new Metropolis(random);
        neighbourhoods = new Neighbourhoods(state, focus, rule, random);
        operators = new OperatorWeights(neighbourhoods::applies);
        best = Snapshots.empty(state.geometry);
        lastValid = Snapshots.empty(state.geometry);
        absences = new double[state.geometry.lectures];
    }

    /** Goes on from another schedule. */
    void restore(int[] snapshot) {
        state.restore(snapshot);
        remember();
    }

    /** Tries a batch of moves that look at broken rules alone, and stops at a valid schedule. With a heat of 1 it breaks next to none. */
    void repair(double heat) {
        rule.temperature = Double.POSITIVE_INFINITY;
        rule.perBroken = (leastWeight + REPAIR_MARGIN) / heat;
        for (int work = 0; work < WORK_A_BATCH && state.broken() > 0; ) {
            work += step();
        }
        for (int n = 0; n < state.unplacedCount(); n++) {
            absences[state.unplaced(n)] += ABSENCE_A_BATCH;
        }
        for (int lecture = 0; lecture < absences.length; lecture++) {
            absences[lecture] *= ABSENCE_MEMORY;
        }
        endBatch();
    }

    /** Tries a batch of moves. The walk must have been valid before. */
    void walk(double temperature) {
        rule.temperature = temperature;
        price = Math.max(leastWeight * temperature, price);
        rule.perBroken = price / temperature;
        for (int work = 0; work < WORK_A_BATCH; ) {
            work += step();
        }
        if (state.broken() == 0) {
            price *= PRICE_FALL;
        } else if (++batchesInvalid < MOST_BATCHES_INVALID) {
            price *= PRICE_RISE;
        } else {
            price = Math.min(1e30, 1.5 * price);
            state.restore(lastValid);
        }
        endBatch();
    }

    /** Returns the cost of a random move that breaks no rule, or 0 where the draw gave none. */
    long sampleChange() {
        rule.temperature = Double.POSITIVE_INFINITY;
        rule.perBroken = leastWeight;
        if (!neighbourhoods.propose(operators.draw(random))) {
            return 0;
        }
        state.evaluate();
        long change = state.brokenChange() == 0 ? state.costChange() : 0;
        state.reject();
        return change;
    }

    /** Takes note of the schedule as it is, if it is valid. */
    void remember() {
        if (state.broken() == 0) {
            batchesInvalid = 0;
            lastValidCost = state.cost();
            state.save(lastValid);
            keepIfBest();
        }
    }

    private void keepIfBest() {
        if (state.cost() < bestCost && state.broken() == 0) {
            bestCost = state.cost();
            state.save(best);
        }
    }

    /** Tries one move, and returns the work that it took. */
    private int step() {
        Operator operator = operators.draw(random);
        boolean repairs = rule.temperature == Double.POSITIVE_INFINITY;
        boolean found = neighbourhoods.propose(operator)
                && (repairs || state.broken() > 0 || rule.mayBreak(state.newClashes()));
        int work = neighbourhoods.work + (found ? state.relations.workToMove : 1) * state.size();
        operators.record(operator, work);
        if (!found) {
            return work;
        }
        state.evaluate();
        double rise = state.costChange() / rule.temperature;
        if (rise <= rule.threshold || state.broken() > 0) {
            rise += rule.perBroken
                    * (state.brokenChange()
                            + (repairs ? state.weightLeftOut(absences) + CLASH_IN_REPAIR * state.newClashes() : 0));
        }
        if (rise > rule.threshold) {
            state.reject();
            return work;
        }
        if (repairs || state.brokenChange() == 0) {
            double each = LEAST_REWARD + Math.min(Math.abs(rise), MOST_REWARD);
            operators.reward(
                    operator,
                    state.gains == null
                            ? each * state.size() + NEW_CELL_REWARD * state.leavingTheirCells()
                            : (each + NEW_CELL_REWARD)
                                    * Math.max(ROOM_REWARD, Math.min(MOST_SHIFTS, state.shifting())));
            rises += rise > 0 ? 1 : 0;
        }
        state.accept();
        keepIfBest();
        return work;
    }

    private void endBatch() {
        remember();
        if (++batches % BATCHES_TO_ADAPT == 0) {
            operators.adapt();
        }
        if (batches % (8 + state.geometry.lectures / 4) == 0) {
            focus.refresh();
        }
    }
}
