package org.lectern.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.lectern.flow.network.Decomposition.Route;
import org.lectern.flow.network.FlowResult;
import org.lectern.flow.network.MinimumCut;
import org.lectern.flow.network.Network;
import org.lectern.model.Placement;
import org.lectern.solver.IndexedSeminar;

/**
 * The network lecture → place → slot, for any costs where no two lectures want the same person. A place is a room in a
 * slot. A large seminar has too many pairs of lecture and place to list, so each lecture starts with a few, and gains
 * more for as long as the potentials or the cut ask for them.
 */
final class PlaceReduction implements Reduction {
    /** The pairs of lecture and place that a round may add. */
    static final int ARCS_A_ROUND = 60_000;

    private record Admitted(int place, long cost) {}

    private final IndexedSeminar seminar;
    private final Choices choices;
    private final PlaceCosts costs;
    private final BooleanSupplier stop;
    private final int sink;
    private final int firstPlace;
    private final int firstSlot;
    private final List<List<Admitted>> admitted = new ArrayList<>();
    private final int quota;
    private final long[] keys;
    private int arcs;

    PlaceReduction(Choices choices, int arcsARound, BooleanSupplier stop) {
        this.choices = choices;
        this.stop = stop;
        seminar = choices.seminar;
        costs = new PlaceCosts(choices);
        keys = new long[costs.places()];
        sink = seminar.lectures();
        quota = Math.max(2, arcsARound / Math.max(1, sink));
        firstPlace = sink + 1;
        firstSlot = firstPlace + keys.length;
        boolean[] taken = new boolean[keys.length];
        int[] running = new int[seminar.slots()];
        for (int lecture = 0; lecture < sink; lecture++) {
            admitted.add(new ArrayList<>());
            if (!stop.getAsBoolean()) {
                admitFirst(lecture, taken, running);
            }
        }
    }

    @Override
    public int nodes() {
        return firstSlot + seminar.slots();
    }

    @Override
    public int expectedArcs() {
        return arcs + keys.length + seminar.slots();
    }

    @Override
    public void addArcs(Network.Builder network) {
        for (int lecture = 0; lecture < sink; lecture++) {
            for (Admitted arc : admitted.get(lecture)) {
                network.arc(lecture, firstPlace + arc.place, 0, 1, arc.cost);
            }
        }
        for (int slot = 0; slot < seminar.slots(); slot++) {
            BitSet open = choices.openRooms(slot);
            for (int room = open.nextSetBit(0); room >= 0; room = open.nextSetBit(room + 1)) {
                network.arc(firstPlace + costs.place(room, slot), firstSlot + slot, 0, 1, 0);
            }
            network.arc(firstSlot + slot, sink, 0, seminar.maxParallel(slot), 0);
        }
    }

    @Override
    public Placement placement(Network network, Route path) {
        return costs.placement(network.from(path.arc(0)), network.to(path.arc(0)) - firstPlace);
    }

    /** Admits the cheapest places, and the cheapest of those that a greedy schedule has left, so that most fit at once. */
    private void admitFirst(int lecture, boolean[] taken, int[] running) {
        long[] row = heldBack(lecture);
        int greedy = -1;
        for (int place = 0; place < row.length; place++) {
            keys[place] = taken[place] ? PlaceCosts.RULED_OUT : row[place];
        }
        for (int place : Cheapest.of(keys, quota / 2, offset(lecture))) {
            greedy = greedy < 0 || row[place] < row[greedy] ? place : greedy;
            admit(lecture, place, row[place]);
        }
        if (greedy >= 0) {
            take(greedy, taken, running);
        }
        hideAdmitted(lecture, row);
        admitBest(lecture, row, row, quota / 2);
    }

    private void take(int place, boolean[] taken, int[] running) {
        taken[place] = true;
        int slot = costs.slot(place);
        if (++running[slot] == seminar.maxParallel(slot)) {
            for (int room = 0; room < seminar.rooms(); room++) {
                taken[costs.place(room, slot)] = true;
            }
        }
    }

    @Override
    public boolean admitCheaper(FlowResult.Optimal optimum) {
        int before = arcs;
        for (int lecture = 0; lecture < sink && !stop.getAsBoolean(); lecture++) {
            long[] row = heldBack(lecture);
            long own = optimum.potential(lecture);
            boolean any = false;
            for (int place = 0; place < row.length; place++) {
                keys[place] = row[place] == PlaceCosts.RULED_OUT
                        ? PlaceCosts.RULED_OUT
                        : row[place] + own - optimum.potential(firstPlace + place);
                any |= keys[place] < 0;
            }
            if (any) {
                admitBest(lecture, row, keys, quota);
            }
        }
        return arcs > before;
    }

    @Override
    public boolean admitAcross(MinimumCut cut) {
        int before = arcs;
        for (int lecture = 0; lecture < sink && !stop.getAsBoolean(); lecture++) {
            if (cut.contains(lecture)) {
                long[] row = heldBack(lecture);
                for (int place = 0; place < row.length; place++) {
                    // Cost is left aside, or lectures with one taste would all ask for the same few places.
                    keys[place] = row[place] == PlaceCosts.RULED_OUT || cut.contains(firstPlace + place)
                            ? PlaceCosts.RULED_OUT
                            : ((place + 1L) * (2L * lecture + 1) * 0x9E3779B97F4A7C15L) >>> 2;
                }
                admitBest(lecture, row, keys, quota);
            }
        }
        return arcs > before;
    }

    private long[] heldBack(int lecture) {
        long[] row = costs.of(lecture);
        hideAdmitted(lecture, row);
        return row;
    }

    private void hideAdmitted(int lecture, long[] row) {
        for (Admitted arc : admitted.get(lecture)) {
            row[arc.place] = PlaceCosts.RULED_OUT;
        }
    }

    private void admitBest(int lecture, long[] row, long[] merits, int most) {
        for (int place : Cheapest.of(merits, most, offset(lecture))) {
            admit(lecture, place, row[place]);
        }
    }

    private void admit(int lecture, int place, long cost) {
        admitted.get(lecture).add(new Admitted(place, cost));
        arcs++;
    }

    /** Spreads the lectures over the places that tie. */
    private int offset(int lecture) {
        return (int) ((long) lecture * keys.length / sink);
    }
}
