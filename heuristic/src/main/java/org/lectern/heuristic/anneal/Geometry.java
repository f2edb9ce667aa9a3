package org.lectern.heuristic.anneal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lectern.index.BusyUntil;
import org.lectern.model.Axis;
import org.lectern.model.CostLookup;
import org.lectern.model.Lecture;
import org.lectern.model.Placement;
import org.lectern.model.Rule;
import org.lectern.numeric.Bits;
import org.lectern.presolve.CompiledSeminar;
import org.lectern.presolve.LectureDomains;
import org.lectern.presolve.PlacementTable;
import org.lectern.rule.Grouping;
import org.lectern.solver.IndexedSeminar;
import org.lectern.solver.Terms;

/** Where each lecture can go and how much of a room it takes, as the moves read it. It never changes, so all threads share one. */
final class Geometry {
    private static final Set<String> COARSER_THAN_A_ROOM = Set.of("room", "building", "day");

    final LectureDomains domains;
    final IndexedSeminar seminar;
    final int lectures;
    final int rooms;
    final int slots;
    final int[][] candidates;
    final int[][] allowedStarts;
    final int[][] allowedRooms;

    /** The lectures that have more than one placement; or all, where none has. */
    final int[] movable;

    /** The lectures that must end before each starts, and those that must start after it. */
    final int[][] before;

    final int[][] after;

    /** Is equal for lectures that nothing tells apart, so that swapping them changes nothing. */
    final int[] twin;

    /** What a lecture pays for each room whatever its time, with its first lecturer. */
    final long[][] roomCosts;

    /** Whether no cost and no rule cares which of its rooms a lecture has. */
    final boolean roomsOnlySuit;

    /** Whether nothing may run beside each lecture, wherever and whenever it is. */
    final boolean[] plenary;

    /** The lecturer, room and start of each lecture in the earlier schedule; empty where it cannot return there. */
    final int[][] earlier;

    /** When a room is free again after a lecture: as it must be, and as some rule would like. */
    final BusyUntil changeover;

    final BusyUntil longestChangeover;
    final boolean hasChangeover;

    Geometry(CompiledSeminar compiled, Terms terms) {
        domains = compiled.domains;
        seminar = domains.indexed;
        lectures = seminar.lectures();
        rooms = seminar.rooms();
        slots = seminar.slots();
        candidates = domains.candidates;
        allowedStarts = new int[lectures][];
        allowedRooms = new int[lectures][];
        roomCosts = new long[lectures][];
        earlier = new int[lectures][];
        Map<BitSet, int[]> lists = new HashMap<>();
        Arrays.setAll(allowedStarts, lecture -> lists.computeIfAbsent(domains.starts[lecture], Bits::toArray));
        Arrays.setAll(allowedRooms, lecture -> lists.computeIfAbsent(domains.rooms(lecture), Bits::toArray));
        Arrays.setAll(
                roomCosts,
                lecture -> canPlace(lecture)
                        ? domains.table().roomCosts[domains.candidacies.first(lecture)]
                        : new long[rooms]);
        Arrays.setAll(
                earlier,
                lecture -> terms.previous()
                        .placement(domains.seminar.lectures().get(lecture).id())
                        .map(this::positions)
                        .filter(at -> Arrays.stream(at).allMatch(position -> position >= 0))
                        .orElse(new int[0]));
        int[] free = IntStream.range(0, lectures)
                .filter(lecture ->
                        (long) allowedStarts[lecture].length * allowedRooms[lecture].length * candidates[lecture].length
                                > 1)
                .toArray();
        movable = free.length > 0 ? free : IntStream.range(0, lectures).toArray();
        before = IntStream.range(0, lectures)
                .mapToObj(compiled.written.earlier::of)
                .toArray(int[][]::new);
        after = IntStream.range(0, lectures)
                .mapToObj(compiled.written.later::of)
                .toArray(int[][]::new);
        twin = twins(compiled);
        roomsOnlySuit = terms.previous().placements().isEmpty()
                && compiled.groupings.stream().noneMatch(Grouping::usesRoom)
                && !domains.table().tiesRoomToStart()
                && IntStream.range(0, domains.candidacies.size()).allMatch(this::paysAlikeInItsRooms);
        plenary = new boolean[lectures];
        int wished = 0;
        for (Grouping grouping : compiled.groupings) {
            if (grouping.rule.kind() == Rule.Kind.BREAK
                    && grouping.places.useRoom()
                    && COARSER_THAN_A_ROOM.containsAll(Grouping.splitBy(grouping.seminar, grouping.rule))) {
                wished = Math.max(wished, grouping.rule.minutes().orElse(0));
            }
            if (grouping.measure.runsAlone()
                    && grouping.isHard()
                    && !grouping.places.useRoom()
                    && !grouping.places.useTime()) {
                grouping.families.forEach(family ->
                        domains.families.sureMembers(family).stream().forEach(lecture -> plenary[lecture] = true));
            }
        }
        hasChangeover = wished > 0;
        changeover = new BusyUntil(domains.seminar, compiled.changeover);
        longestChangeover = wished <= compiled.changeover ? changeover : new BusyUntil(domains.seminar, wished);
    }

    boolean canPlace(int lecture) {
        return allowedStarts[lecture].length > 0;
    }

    int end(int lecture, int start) {
        return start + Math.min(seminar.length(lecture, start), slots - start + 1);
    }

    /** Returns the most by which two placements of a lecture can differ in what they cost by themselves. */
    double costRange(int lecture) {
        var inRooms = Arrays.stream(roomCosts[lecture]).summaryStatistics();
        double range = rooms == 0 ? 0 : (double) (inRooms.getMax() - inRooms.getMin());
        for (CostLookup table : domains.seminar.costLookups()) {
            range += table.uses(Axis.SLOT) ? (double) (table.most() - table.least()) : 0;
        }
        return range;
    }

    /** Returns the lecturer, the room and the start. */
    int[] positions(Placement placement) {
        return Arrays.stream(new Axis[] {Axis.LECTURER, Axis.ROOM, Axis.SLOT})
                .mapToInt(axis -> domains.seminar.indexOf(axis, placement.id(axis)))
                .toArray();
    }

    private boolean paysAlikeInItsRooms(int candidacy) {
        long[] costs = domains.table().roomCosts[candidacy];
        int[] own = allowedRooms[domains.candidacies.lecture(candidacy)];
        return Arrays.stream(own).allMatch(room -> costs[room] == costs[own[0]]);
    }

    /** The table shares equal rows, so those are compared by identity. */
    private int[] twins(CompiledSeminar compiled) {
        Map<Object, Integer> numbers = new HashMap<>();
        PlacementTable table = domains.table();
        return IntStream.range(0, lectures)
                .map(lecture -> {
                    Lecture own = domains.seminar.lectures().get(lecture);
                    int candidacy = domains.candidacies.first(lecture);
                    Object sort = own.lecturers().size() != 1 || earlier[lecture].length > 0 || table.tiesRoomToStart()
                            ? lecture
                            : List.of(
                                    own.lecturers(),
                                    own.coPresenters(),
                                    own.minutes(),
                                    own.length(),
                                    allowedStarts[lecture],
                                    allowedRooms[lecture],
                                    table.startCosts[candidacy],
                                    table.roomCosts[candidacy],
                                    Grouping.role(compiled.groupings, domains.candidacies, candidacy));
                    return numbers.computeIfAbsent(sort, unused -> numbers.size());
                })
                .toArray();
    }
}
