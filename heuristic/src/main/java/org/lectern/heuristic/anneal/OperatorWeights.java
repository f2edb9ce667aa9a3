package org.lectern.heuristic.anneal;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lectern.heuristic.anneal.Neighbourhoods.Operator;
import org.lectern.numeric.SplitMix;

/** Shares the work among the operators by what each has lately achieved for its work. Work is counted, never timed. */
@SuppressWarnings("EnumOrdinal") // The innermost loop counts by operator.
final class OperatorWeights {
    private static final int ALL = Operator.values().length;
    private static final int WHEEL = 4096;
    private static final double MEMORY = 0.9;

    /** The least work that an operator gets, against the best one's. */
    private static final double FLOOR = 0.02;

    private final Operator[] operators;
    private final double[] draws = new double[ALL];
    private final double[] work = new double[ALL];
    private final double[] gains = new double[ALL];
    private final Operator[] wheel = new Operator[WHEEL];
    private long recentWork;

    OperatorWeights(Predicate<Operator> applies) {
        operators = Arrays.stream(Operator.values()).filter(applies).toArray(Operator[]::new);
        adapt();
    }

    Operator draw(SplitMix random) {
        return wheel[random.below(WHEEL)];
    }

    void record(Operator operator, int effort) {
        draws[operator.ordinal()]++;
        work[operator.ordinal()] += effort;
        recentWork += effort;
    }

    /** Returns whether this much work has been recorded since it last said so. */
    boolean takeWork(int amount) {
        boolean done = recentWork >= amount;
        recentWork = done ? 0 : recentWork;
        return done;
    }

    void reward(Operator operator, double gain) {
        gains[operator.ordinal()] += gain;
    }

    /** Gives each operator a share of the work that grows with its yield, and none a share of nothing. */
    void adapt() {
        double[] chances = new double[operators.length];
        double best = Double.MIN_NORMAL;
        for (int n = 0; n < chances.length; n++) {
            chances[n] = gains[operators[n].ordinal()] / (work[operators[n].ordinal()] + 1);
            best = Math.max(best, chances[n]);
        }
        double sum = 0;
        for (int n = 0; n < chances.length; n++) {
            int own = operators[n].ordinal();
            chances[n] = (chances[n] / best + FLOOR) * (draws[own] + 1) / (work[own] + 1);
            sum += chances[n];
            draws[own] *= MEMORY;
            work[own] *= MEMORY;
            gains[own] *= MEMORY;
        }
        int filled = 0;
        double reached = 0;
        for (int n = 0; n < chances.length; n++) {
            reached += chances[n] / sum * (WHEEL - chances.length);
            while (filled < WHEEL && filled < reached + n + 1) {
                wheel[filled++] = operators[n];
            }
        }
    }

    @Override
    public String toString() {
        double all = Arrays.stream(work).sum();
        return Arrays.stream(operators)
                .map(one -> one + " " + Math.round(100 * work[one.ordinal()] / all) + "%")
                .collect(Collectors.joining(", "));
    }
}
