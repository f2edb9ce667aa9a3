package org.lectern.flow;

import java.util.BitSet;
import java.util.List;
import org.lectern.flow.network.Decomposition.Route;
import org.lectern.flow.network.Network;
import org.lectern.model.CostLookup;
import org.lectern.model.Placement;
import org.lectern.solver.IndexedSeminar;

/**
 * The network lecture → lecturer → slot → room, for costs that are a sum of one part for each link. A lecturer and a
 * slot are two nodes each, with the limit on the arc between them. A room has no limit of its own, so it is just an arc
 * from a slot to the sink.
 */
final class ChainReduction implements Reduction {
    private final Choices choices;
    private final IndexedSeminar seminar;
    private final Crossings tables;
    private final Split split;
    private final int sink;
    private final int firstLecturer;
    private final int firstSlot;
    private final int[] roomOfArc;
    private int firstRoomArc;

    ChainReduction(Choices choices, Crossings tables, Split split) {
        this.choices = choices;
        this.tables = tables;
        this.split = split;
        seminar = choices.seminar;
        sink = seminar.lectures();
        firstLecturer = sink + 1;
        firstSlot = firstLecturer + 2 * seminar.lecturers();
        roomOfArc = new int[Math.multiplyExact(seminar.rooms(), seminar.slots())];
    }

    @Override
    public int nodes() {
        return firstSlot + 2 * seminar.slots();
    }

    @Override
    public int expectedArcs() {
        long arcs = roomOfArc.length + seminar.slots() + 3L * seminar.lectures();
        for (var lecturer : seminar.seminar().lecturers()) {
            var availability = lecturer.availability();
            arcs += availability.available().isPresent()
                    ? 1 + availability.available().get().size()
                    : 1 + seminar.slots() - availability.unavailable().size();
        }
        return (int) Math.min(arcs, 1 << 22);
    }

    @Override
    public void addArcs(Network.Builder network) {
        BitSet wanted = new BitSet();
        for (int lecture = 0; lecture < sink; lecture++) {
            addLecturersOf(lecture, network, wanted);
        }
        for (int lecturer = wanted.nextSetBit(0); lecturer >= 0; lecturer = wanted.nextSetBit(lecturer + 1)) {
            addSlotsOf(lecturer, network);
        }
        for (int slot = 0; slot < seminar.slots(); slot++) {
            int entry = firstSlot + 2 * slot;
            firstRoomArc = network.arc(entry, entry + 1, 0, seminar.maxParallel(slot), 0) + 1;
        }
        for (int slot = 0; slot < seminar.slots(); slot++) {
            addRoomsOf(slot, network);
        }
    }

    private void addLecturersOf(int lecture, Network.Builder network, BitSet wanted) {
        int[] lecturers = choices.lecturers(lecture);
        for (int n = 0; n < lecturers.length; n++) {
            long part = split.onLecturer(lecture, n);
            if (part != Split.RULED_OUT) {
                long cost = part + tables.constant + sum(tables.onLecturers, lecture, lecturers[n], 0, 0);
                network.arc(lecture, firstLecturer + 2 * lecturers[n], 0, 1, cost);
                wanted.set(lecturers[n]);
            }
        }
    }

    private void addSlotsOf(int lecturer, Network.Builder network) {
        int exit = firstLecturer + 2 * lecturer + 1;
        network.arc(exit - 1, exit, 0, choices.load(lecturer), 0);
        long[] parts = split.onSlots(lecturer);
        long[] costs = new long[parts.length];
        for (CostLookup table : tables.onSlots) {
            table.addAlongSlots(0, lecturer, 0, costs);
        }
        for (int slot = 0; slot < costs.length; slot++) {
            if (parts[slot] != Split.RULED_OUT && seminar.isLecturerFree(lecturer, slot, 1)) {
                network.arc(exit, firstSlot + 2 * slot, 0, 1, parts[slot] + costs[slot]);
            }
        }
    }

    private void addRoomsOf(int slot, Network.Builder network) {
        BitSet open = choices.openRooms(slot);
        for (int room = open.nextSetBit(0); room >= 0; room = open.nextSetBit(room + 1)) {
            long part = split.onRoom(room, slot);
            if (part != Split.RULED_OUT) {
                long cost = part + sum(tables.onRooms, 0, 0, room, slot);
                roomOfArc[network.arc(firstSlot + 2 * slot + 1, sink, 0, 1, cost) - firstRoomArc] = room;
            }
        }
    }

    private static long sum(List<CostLookup> tables, int lecture, int lecturer, int room, int slot) {
        long sum = 0;
        for (int n = 0; n < tables.size(); n++) {
            sum += tables.get(n).at(lecture, lecturer, room, slot);
        }
        return sum;
    }

    @Override
    public Placement placement(Network network, Route path) {
        int first = path.arc(0);
        int last = path.arc(path.length() - 1);
        return seminar.placement(
                network.from(first),
                (network.to(first) - firstLecturer) / 2,
                roomOfArc[last - firstRoomArc],
                (network.from(last) - firstSlot) / 2);
    }
}
