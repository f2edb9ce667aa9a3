package org.lectern.exact.simplex;

import org.lectern.toolkit.Dice;
import org.lectern.toolkit.Packing;
import org.lectern.toolkit.Users;

/**
 * The linear relaxation of a packing, in floating point. Its variables are the options' shares, then each row's slack,
 * then each row's overflow, which only a wish may have. All are at least 0, and a lecture's shares add up to 1.
 */
public final class Program {
    /** The noise adds up to this share of the step between costs, so it hides no bound that matters. */
    private static final double NOISE = 0.02;

    public final Packing packing;
    final Users users;
    final int options;
    final int rows;
    final int lectures;
    final double[] cost;
    /** The ticks in one unit of the program's costs. */
    final double unit;
    /** The ticks that were taken off the lectures' costs. */
    final double offset;

    final double tolerance;

    /** Noise breaks the ties on which the simplex method stalls. It is as fine as the step allows. */
    public Program(Packing packing, double step) {
        this.packing = packing;
        users = new Users(packing);
        options = packing.options();
        rows = packing.rows();
        lectures = packing.lectures();
        cost = new double[options + 2 * rows];
        double taken = 0;
        double total = 0;
        for (int lecture = 0; lecture < lectures; lecture++) {
            taken += (double) takeOffCheapest(lecture);
        }
        for (int option = 0; option < options; option++) {
            total += cost[option];
        }
        offset = taken;
        unit = Math.max(step, total / Math.max(1, options));
        double noise = NOISE * step / unit / Math.max(1, lectures);
        tolerance = Math.max(1e-15, Math.min(1e-9, noise / 100));
        Dice dice = new Dice(options);
        for (int option = 0; option < options; option++) {
            cost[option] = cost[option] / unit + noise * dice.fraction();
        }
        for (int row = 0; row < rows; row++) {
            cost[overflow(row)] = isWish(row) ? (double) packing.penalty[row] / unit : 0;
        }
    }

    /** Returns the ticks by which the noise can raise the objective, for this step. */
    public static double noise(double step) {
        return NOISE * step;
    }

    int slack(int row) {
        return options + row;
    }

    int overflow(int row) {
        return options + rows + row;
    }

    /** Returns the row of a slack or an overflow. */
    int rowOf(int variable) {
        return variable - (variable < options + rows ? options : options + rows);
    }

    boolean isWish(int row) {
        return packing.penalty[row] != Packing.HARD;
    }

    private long takeOffCheapest(int lecture) {
        long cheapest = Long.MAX_VALUE;
        for (int option = packing.firstOption[lecture]; option < packing.firstOption[lecture + 1]; option++) {
            cheapest = Math.min(cheapest, packing.cost[option]);
        }
        for (int option = packing.firstOption[lecture]; option < packing.firstOption[lecture + 1]; option++) {
            cost[option] = (double) (packing.cost[option] - cheapest);
        }
        return cheapest;
    }
}
