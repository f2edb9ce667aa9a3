package org.lectern.flow;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.lectern.flow.network.FlowResult;
import org.lectern.flow.network.MinimumCut;
import org.lectern.flow.network.Network;

/**
 * The layer of a network in which each chooser, a lecture or a lecturer, has an arc to nearly every target. A large
 * seminar has too many such arcs and uses few, so a chooser starts with a short list, which grows for as long as the
 * potentials or the cut ask for more. When they ask for none, they hold for the whole network.
 */
final class Shortlists {
    /** The arcs that all choosers together get at first. */
    static final int FIRST_ARCS = 32_000;

    /** The cost of an arc that is not there. */
    static final long RULED_OUT = Long.MAX_VALUE;

    private static final int MOST_GROWTH = 16;

    /** All the arcs, listed or not. */
    interface Layer {
        /** Returns the cost of a chooser's arc to each target. The caller may change it, and the next call may too. */
        long[] costs(int chooser);

        int chooserNode(int chooser);

        int targetNode(int target);
    }

    private final Layer layer;
    private final BooleanSupplier stop;
    private final int[][] targets;
    private final long[][] costs;
    private final long[] merits;
    private final int firstQuota;
    private int growth = 1;
    private int arcs;

    Shortlists(Layer layer, int choosers, int targetCount, int firstArcs, BooleanSupplier stop) {
        this.layer = layer;
        this.stop = stop;
        targets = new int[choosers][0];
        costs = new long[choosers][0];
        merits = new long[targetCount];
        firstQuota = Math.max(2, firstArcs / Math.max(1, choosers));
    }

    /** Returns a chooser's share of the first arcs. */
    int firstQuota() {
        return firstQuota;
    }

    int arcs() {
        return arcs;
    }

    void addTo(Network.Builder network, int chooser) {
        int tail = layer.chooserNode(chooser);
        for (int n = 0; n < targets[chooser].length; n++) {
            network.arc(tail, layer.targetNode(targets[chooser][n]), 0, 1, costs[chooser][n]);
        }
    }

    /** Lists the targets of lowest rank, takes them out of the row of costs, and returns them. */
    int[] admit(int chooser, long[] row, long[] ranks, int most) {
        // Each chooser breaks ties from another place, so that together they cover the targets.
        int[] added = Cheapest.of(ranks, most, (int) ((long) chooser * row.length / targets.length));
        int known = targets[chooser].length;
        targets[chooser] = Arrays.copyOf(targets[chooser], known + added.length);
        costs[chooser] = Arrays.copyOf(costs[chooser], known + added.length);
        for (int n = 0; n < added.length; n++) {
            targets[chooser][known + n] = added[n];
            costs[chooser][known + n] = row[added[n]];
            row[added[n]] = RULED_OUT;
        }
        arcs += added.length;
        return added;
    }

    /** Lengthens the list of each chooser that has an unlisted arc of negative reduced cost. Returns whether any has. */
    boolean admitCheaper(FlowResult.Optimal optimum) {
        long[] potentials = new long[merits.length];
        for (int target = 0; target < potentials.length; target++) {
            potentials[target] = optimum.potential(layer.targetNode(target));
        }
        int before = arcs;
        for (int chooser = 0; chooser < targets.length && !stop.getAsBoolean(); chooser++) {
            long[] row = unlisted(chooser);
            if (price(row, optimum.potential(layer.chooserNode(chooser)), potentials)) {
                admit(chooser, row, merits, growth * firstQuota);
            }
        }
        return grewFrom(before);
    }

    /** Lists arcs that leave the cut, and returns whether there were any. */
    boolean admitAcross(MinimumCut cut) {
        int before = arcs;
        for (int chooser = 0; chooser < targets.length && !stop.getAsBoolean(); chooser++) {
            if (cut.contains(layer.chooserNode(chooser))) {
                long[] row = unlisted(chooser);
                for (int target = 0; target < row.length; target++) {
                    boolean leaves = row[target] != RULED_OUT && !cut.contains(layer.targetNode(target));
                    merits[target] = leaves ? lot(chooser, target) : RULED_OUT;
                }
                admit(chooser, row, merits, growth * firstQuota);
            }
        }
        return grewFrom(before);
    }

    private boolean price(long[] row, long own, long[] potentials) {
        boolean any = false;
        for (int target = 0; target < row.length; target++) {
            merits[target] = row[target] == RULED_OUT ? RULED_OUT : row[target] + own - potentials[target];
            any |= merits[target] < 0;
        }
        return any;
    }

    /** Ranks by lot and not by cost, or choosers with one taste would all ask for the same few targets. */
    private static long lot(int chooser, int target) {
        return ((target + 1L) * (2L * chooser + 1) * 0x9E3779B97F4A7C15L) >>> 2;
    }

    private long[] unlisted(int chooser) {
        long[] row = layer.costs(chooser);
        for (int target : targets[chooser]) {
            row[target] = RULED_OUT;
        }
        return row;
    }

    private boolean grewFrom(int before) {
        if (arcs > before) {
            growth = Math.min(MOST_GROWTH, 2 * growth);
        }
        return arcs > before;
    }
}
