package org.lectern.explain.counting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lectern.explain.words.Names;
import org.lectern.model.Seminar;
import org.lectern.numeric.Bits;
import org.lectern.presolve.Exclusion;
import org.lectern.presolve.LectureDomains;
import org.lectern.text.Words;

/**
 * Proves that lectures do not fit with the time that rules leave idle. That is bin packing. On a grid of equal slots a
 * changeover makes each lecture longer, and each stretch too, whose last lecture needs none. A lecture that runs alone
 * puts a copy of itself in every other room, where it serves as a changeover.
 */
final class PaddedPacking {
    private final LectureDomains domains;
    private final BitSet[] starts;
    private final Exclusion exclusion;
    private final Names names;
    private final BitSet alone = new BitSet();

    PaddedPacking(LectureDomains domains, BitSet[] starts, Exclusion exclusion) {
        this.domains = domains;
        this.starts = starts;
        this.exclusion = exclusion;
        names = new Names(domains);
        domains.exclusions.stream().filter(Exclusion::runsAlone).forEach(one -> alone.or(one.lectures));
    }

    /** A rule for each room is counted for every set of rooms that lectures are confined to, up to this many sets. */
    List<Obstacle> among(BitSet lectures, int mostRoomSets) {
        BitSet members = Bits.both(lectures, exclusion.lectures);
        if (!exclusion.inEachRoom) {
            return count(members, new BitSet()).stream().toList();
        }
        List<Obstacle> found = new ArrayList<>();
        for (int set = Math.min(domains.roomSets.size(), mostRoomSets) - 1; set >= 0; set--) {
            BitSet rooms = domains.roomSets.get(set);
            count(
                            Bits.of(members.stream()
                                    .filter(lecture -> Bits.isWithin(domains.rooms(lecture), rooms))
                                    .toArray()),
                            rooms)
                    .ifPresent(found::add);
        }
        return found;
    }

    private Optional<Obstacle> count(BitSet lectures, BitSet rooms) {
        BitSet reach = new BitSet();
        lectures.stream().forEach(lecture -> reach.or(Bits.runsFrom(starts[lecture], domains.length[lecture])));
        long grid = gridMinutes(reach);
        if (lectures.cardinality() < 2 || (grid == 0 && exclusion.changeover() > 0)) {
            return Optional.empty();
        }
        int padding = lectures.stream()
                .map(lecture -> padded(lecture, grid) - domains.length[lecture])
                .max()
                .orElse(0);
        long otherRooms = rooms.stream()
                        .filter(room -> Bits.isWithin(reach, domains.roomOpen[room]))
                        .count()
                - 1;
        IntStream.Builder items = IntStream.builder();
        List<Long> needs = new ArrayList<>();
        for (int lecture : Bits.toArray(lectures)) {
            int copy = domains.length[lecture] - padding;
            long copies = alone.get(lecture) && copy > 0 ? Math.max(0, otherRooms) : 0;
            items.add(padded(lecture, grid));
            LongStream.range(0, copies).forEach(unused -> items.add(copy));
            needs.add(padded(lecture, grid) + copies * copy);
        }
        int[] stretches = stretches(reach, rooms, padding);
        int[] lengths = items.build().toArray();
        int itemsOut = BinPacking.leastOut(lengths, stretches);
        if (itemsOut == 0) {
            return Optional.empty();
        }
        needs.sort(Comparator.reverseOrder());
        int out = 0;
        for (long excess = needs.stream().mapToLong(need -> need).sum()
                        - IntStream.of(stretches).asLongStream().sum();
                excess > 0;
                out++) {
            excess -= needs.get(out);
        }
        // A lecture that is left out takes its copies with it.
        out = Math.max(out, lengths.length == needs.size() ? itemsOut : 1);
        String offered =
                names.time(IntStream.of(stretches).asLongStream().sum() - (long) padding * stretches.length, reach);
        String needed = grid == 0
                ? names.time(
                        lectures.stream()
                                .mapToLong(lecture -> domains.length[lecture])
                                .sum(),
                        reach)
                : Names.count(
                        lectures.stream()
                                .mapToLong(lecture -> minutes(lecture, grid))
                                .sum(),
                        "minute");
        String sums = " last " + needed + " together, and do not fit in the " + offered + " that they have"
                + (rooms.isEmpty() ? "" : " in " + names.anyRoom(rooms));
        return Optional.of(new Obstacle(lectures, out, words(lectures, rooms, sums, otherRooms > 0, out)));
    }

    /** Returns the minutes of each slot in these slots' blocks, or 0 where they differ or have time between them. */
    private long gridMinutes(BitSet reach) {
        Seminar seminar = domains.seminar;
        BitSet blocks = new BitSet();
        for (int slot = reach.nextSetBit(0); slot >= 0; slot = reach.nextSetBit(slot + seminar.longestFrom(slot))) {
            blocks.set(slot, slot + seminar.longestFrom(slot));
        }
        long minutes = names.minutesEach(blocks).orElse(0);
        return minutes > 0
                        && blocks.stream()
                                .allMatch(slot -> seminar.longestFrom(slot) == 1
                                        || seminar.end(slot)
                                                .orElseThrow()
                                                .until(seminar.start(slot + 1).orElseThrow())
                                                .isZero())
                ? minutes
                : 0;
    }

    private int padded(int lecture, long grid) {
        return grid == 0
                ? domains.length[lecture]
                : (int) Math.min(
                        2L * domains.slots, (minutes(lecture, grid) + exclusion.changeover() + grid - 1) / grid);
    }

    private long minutes(int lecture, long grid) {
        OptionalInt own = domains.seminar.lectures().get(lecture).minutes();
        return own.isPresent() ? own.getAsInt() : grid * domains.length[lecture];
    }

    /** Returns each stretch in which the lectures can run, once for each of the rooms that is open in it, or else once. */
    private int[] stretches(BitSet reach, BitSet rooms, int padding) {
        IntStream.Builder stretches = IntStream.builder();
        for (BitSet open : rooms.isEmpty()
                ? List.of(reach)
                : rooms.stream()
                        .mapToObj(room -> Bits.both(reach, domains.roomOpen[room]))
                        .toList()) {
            for (int from = open.nextSetBit(0); from >= 0; ) {
                int end = Math.min(open.nextClearBit(from), from + domains.seminar.longestFrom(from));
                stretches.add(end - from + padding);
                from = open.nextSetBit(end);
            }
        }
        return stretches.build().toArray();
    }

    private String words(BitSet lectures, BitSet rooms, String sums, boolean roomsIdle, int leastOut) {
        List<String> causes = new ArrayList<>();
        List<String> remedies = new ArrayList<>();
        if (exclusion.rule != null) {
            causes.add("with " + Names.count(exclusion.changeover(), "minute") + " between them, by "
                    + names.rule(exclusion.rule));
            remedies.add("make the time between them shorter");
        }
        List<String> rules = domains.exclusions.stream()
                .filter(one -> roomsIdle && one.runsAlone() && one.lectures.intersects(lectures))
                .map(one -> names.rule(Objects.requireNonNull(one.rule)))
                .distinct()
                .toList();
        if (!rules.isEmpty()) {
            causes.add("with nothing beside " + names.some(Bits.both(alone, lectures)) + ", by " + Words.and(rules));
            remedies.add("let fewer run alone");
        }
        remedies.add("add slots");
        if (!rooms.isEmpty()) {
            remedies.add(rooms.equals(domains.roomSets.get(0)) ? "add a room" : "give one of them another room");
        }
        remedies.add("take out at least " + Names.count(leastOut, "lecture"));
        return names.these(lectures) + sums + (causes.isEmpty() ? "" : " ") + String.join(", and ", causes) + ". "
                + Names.mostThatFit(lectures, leastOut) + ". " + Names.advice(remedies);
    }
}
