package org.lectern.heuristic.anneal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lectern.index.BusyUntil;
import org.lectern.index.Candidacies;
import org.lectern.model.Axis;
import org.lectern.model.CostLookup;
import org.lectern.model.Placement;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.rule.Grouping;
import org.lectern.solver.IndexedSeminar;
import org.lectern.solver.Terms;

/** Where each lecture can go and how much of a room it takes. It never changes, so all threads share one. */
final class Geometry {
    private static final List<String> COARSER_THAN_A_ROOM = List.of("room", "building", "day");

    final IndexedSeminar seminar;
    final int lectures;
    final int rooms;
    final int slots;
    final int[][] candidates;
    final int[][] allowedStarts;
    final int[][] allowedRooms;

    /** What a lecture pays for each room whatever its time and lecturer. */
    final long[][] roomCosts;

    /** Whether nothing may run beside each lecture, wherever and whenever it is. */
    final boolean[] plenary;

    /** The lecturer, room and start of each lecture in the earlier schedule; empty where it cannot return there. */
    final int[][] earlier;

    /** When a room is free again after a lecture: as it must be, and as some rule would like. */
    final BusyUntil changeover;

    final BusyUntil longestChangeover;
    final boolean hasChangeover;

    Geometry(IndexedSeminar seminar, Terms terms) {
        this.seminar = seminar;
        lectures = seminar.lectures();
        rooms = seminar.rooms();
        slots = seminar.slots();
        candidates = new int[lectures][];
        allowedStarts = new int[lectures][];
        allowedRooms = new int[lectures][];
        roomCosts = new long[lectures][];
        earlier = new int[lectures][];
        Arrays.setAll(candidates, seminar::candidates);
        Arrays.setAll(allowedStarts, this::startsOf);
        Arrays.setAll(allowedRooms, seminar::allowedRooms);
        Arrays.setAll(roomCosts, this::roomCostsOf);
        Seminar all = seminar.seminar();
        Arrays.setAll(
                earlier,
                lecture -> terms.previous()
                        .placement(all.lectures().get(lecture).id())
                        .map(this::positions)
                        .filter(at -> Arrays.stream(at).allMatch(position -> position >= 0))
                        .orElse(new int[0]));
        plenary = plenaries();
        int needed = 0;
        int wished = 0;
        for (Rule rule : all.rules()) {
            if (rule.kind() == Rule.Kind.BREAK && COARSER_THAN_A_ROOM.containsAll(rule.each())) {
                boolean always = rule.penalty().isEmpty()
                        && rule.where().isEmpty()
                        && rule.lectures().isEmpty();
                needed = Math.max(needed, always ? rule.minutes().orElse(0) : 0);
                wished = Math.max(wished, rule.minutes().orElse(0));
            }
        }
        hasChangeover = wished > 0;
        changeover = new BusyUntil(all, needed);
        longestChangeover = wished == needed ? changeover : new BusyUntil(all, wished);
    }

    boolean canPlace(int lecture) {
        return allowedStarts[lecture].length > 0 && allowedRooms[lecture].length > 0;
    }

    int end(int lecture, int start) {
        return start + Math.min(seminar.length(lecture, start), slots - start + 1);
    }

    /** Returns the most by which two placements of a lecture can differ in what they cost by themselves. */
    double costRange(int lecture) {
        var inRooms = Arrays.stream(roomCosts[lecture]).summaryStatistics();
        double range = rooms == 0 ? 0 : (double) (inRooms.getMax() - inRooms.getMin());
        for (CostLookup table : seminar.seminar().costLookups()) {
            range += table.uses(Axis.SLOT) ? (double) (table.most() - table.least()) : 0;
        }
        return range;
    }

    /** Returns the lecturer, the room and the start. */
    int[] positions(Placement placement) {
        return Arrays.stream(new Axis[] {Axis.LECTURER, Axis.ROOM, Axis.SLOT})
                .mapToInt(axis -> seminar.seminar().indexOf(axis, placement.id(axis)))
                .toArray();
    }

    private boolean[] plenaries() {
        boolean[] found = new boolean[lectures];
        Candidacies candidacies = new Candidacies(seminar.seminar());
        for (Rule rule : seminar.seminar().rules()) {
            if (rule.kind() == Rule.Kind.PLENARY && rule.penalty().isEmpty()) {
                Grouping grouping = Grouping.of(candidacies, rule);
                boolean always = !grouping.places.useRoom()
                        && !grouping.places.useTime()
                        && !rule.where().containsKey("lecturer");
                for (int candidacy = 0; candidacy < candidacies.size(); candidacy++) {
                    found[candidacies.lecture(candidacy)] |= always && grouping.bases(candidacy).length > 0;
                }
            }
        }
        return found;
    }

    private int[] startsOf(int lecture) {
        return IntStream.range(0, slots)
                .filter(slot -> seminar.canStart(lecture, slot) && isAnyFree(lecture, slot))
                .toArray();
    }

    private boolean isAnyFree(int lecture, int slot) {
        for (int lecturer : candidates[lecture]) {
            if (seminar.isLecturerFree(lecturer, slot, seminar.length(lecture, slot))) {
                return true;
            }
        }
        return false;
    }

    private long[] roomCostsOf(int lecture) {
        long[] costs = new long[rooms];
        Arrays.setAll(costs, room -> seminar.unsuitableCost(lecture, room));
        for (CostLookup table : seminar.seminar().costLookups()) {
            for (int room = 0; room < rooms && !table.uses(Axis.SLOT) && !table.uses(Axis.LECTURER); room++) {
                costs[room] += table.at(lecture, 0, room, 0);
            }
        }
        return costs;
    }
}
