package org.lectern.toolkit;

/**
 * A random walk over picks that may overfill rows. Each lecture in turn picks again by cost, the toll of each row, and
 * noise. A full row's toll is its price and a weight that grows while it is overfilled; a row with room is cheaper.
 */
final class Walk {
    private static final int NOISES = 1 << 10;
    private static final double DECAY = 0.9997;
    private static final double INTEREST = 1.01;

    /** Until a walk has been valid, a stubborn row must soon outweigh any cost. */
    private static final double FIRST_INTEREST = 1.1;

    // These are in units of heat.
    private static final double GROWTH = 0.6;

    private static final double REWARD = 3;
    private static final double FIRST_WEIGHT = 8;

    private final Packing packing;
    private final Dice dice;
    private final double heat;
    private final double[] cost;
    private final double[] price;
    private final double[] weight;
    private final double[] tollWithRoom;
    private final double[] tollWhenFull;
    private final double[] toll;
    private final int[] room;
    private final int[] picks;
    private final double[] noise;
    private int[] best;
    private long total;
    private int overfill;
    private boolean wasValid;

    Walk(Packing packing, long[] prices, int[] start, double heat, Dice dice) {
        this.heat = heat;
        this.packing = packing;
        this.dice = dice;
        cost = new double[packing.options()];
        price = new double[packing.rows()];
        weight = new double[packing.rows()];
        tollWithRoom = new double[packing.rows()];
        tollWhenFull = new double[packing.rows()];
        toll = new double[packing.rows()];
        room = packing.capacity.clone();
        picks = new int[packing.lectures()];
        best = picks;
        for (int row = 0; row < price.length; row++) {
            price[row] = (double) prices[row];
            weight[row] = FIRST_WEIGHT * heat;
        }
        int widest = 0;
        for (int lecture = 0; lecture < picks.length; lecture++) {
            int first = packing.firstOption[lecture];
            widest = Math.max(widest, packing.firstOption[lecture + 1] - first);
            for (int option = first; option < packing.firstOption[lecture + 1]; option++) {
                cost[option] = (double) (packing.cost[option] - packing.cost[first]);
            }
            picks[lecture] = start[lecture];
            enter(start[lecture]);
        }
        noise = new double[NOISES + widest];
        for (int n = 0; n < noise.length; n++) {
            noise[n] = heat * StrictMath.log(-StrictMath.log(dice.fraction() + 0x1p-54));
        }
    }

    /** Returns each lecture's option just now. */
    int[] picks() {
        return picks.clone();
    }

    /** Returns the weight that a row has gained by being overfilled. */
    double weight(int row) {
        return weight[row];
    }

    void raiseWeight(int row, double least) {
        weight[row] = Math.max(weight[row], least);
    }

    /** Returns the cost in ticks of the picks just now, or {@link Packing#INVALID}. */
    long cost() {
        return overfill == 0 ? total : Packing.INVALID;
    }

    boolean wasEverValid() {
        return wasValid;
    }

    /** Returns the cheapest valid picks of the latest sweep that had some. */
    int[] best() {
        return best;
    }

    /** Lets every lecture pick again, and returns whether valid picks within the cutoff came up. */
    boolean sweep(long cutoff) {
        reweigh();
        long wanted = cutoff;
        for (int lecture = 0; lecture < picks.length; lecture++) {
            leave(picks[lecture]);
            picks[lecture] = choose(packing.firstOption[lecture], packing.firstOption[lecture + 1]);
            enter(picks[lecture]);
            wasValid |= overfill == 0;
            if (overfill == 0 && total <= wanted) {
                best = picks.clone();
                wanted = total - 1;
            }
        }
        return wanted < cutoff;
    }

    private void reweigh() {
        for (int row = 0; row < room.length; row++) {
            weight[row] = room[row] < 0
                    ? Math.min(1e30, (wasValid ? INTEREST : FIRST_INTEREST) * weight[row] + GROWTH * heat)
                    : DECAY * weight[row];
            double reward = REWARD * heat + weight[row] / 2;
            double full = price[row] + weight[row];
            tollWithRoom[row] = price[row] > reward ? price[row] - reward : 0;
            tollWhenFull[row] = full < packing.penalty[row] ? full : (double) packing.penalty[row];
            toll[row] = room[row] > 0 ? tollWithRoom[row] : tollWhenFull[row];
        }
    }

    private int choose(int first, int end) {
        int[] firstUse = packing.firstUse;
        int[] used = packing.used;
        int offset = dice.below(NOISES) - first;
        int chosen = first;
        double least = Double.POSITIVE_INFINITY;
        for (int option = first; option < end; option++) {
            double value = cost[option] + noise[offset + option];
            for (int use = firstUse[option], last = firstUse[option + 1]; use < last; use++) {
                value += toll[used[use]];
            }
            if (value < least) {
                least = value;
                chosen = option;
            }
        }
        return chosen;
    }

    private void leave(int option) {
        total -= packing.cost[option];
        for (int use = packing.firstUse[option]; use < packing.firstUse[option + 1]; use++) {
            int row = packing.used[use];
            if (++room[row] > 0) {
                toll[row] = tollWithRoom[row];
            } else {
                count(row, -1);
            }
        }
    }

    private void enter(int option) {
        total += packing.cost[option];
        for (int use = packing.firstUse[option]; use < packing.firstUse[option + 1]; use++) {
            int row = packing.used[use];
            if (--room[row] == 0) {
                toll[row] = tollWhenFull[row];
            } else if (room[row] < 0) {
                count(row, 1);
            }
        }
    }

    private void count(int row, int overflow) {
        if (packing.penalty[row] == Packing.HARD) {
            overfill += overflow;
        } else {
            total += overflow * packing.penalty[row];
        }
    }
}
