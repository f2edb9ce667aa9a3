package org.lectern.heuristic.anneal;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.heuristic.gain.GainModel;
import org.lectern.index.Numbering.ValueSource;
import org.lectern.index.RuleFamily;
import org.lectern.numeric.Bits;
import org.lectern.presolve.CompiledSeminar;
import org.lectern.presolve.LectureDomains;
import org.lectern.rule.Grouping;
import org.lectern.rule.MeasuredValues;
import org.lectern.solver.Terms;

/**
 * Which lectures belong near each other, and which can never overlap. These are only hints for drawing moves: the state
 * has the last word. It never changes, so all threads share one.
 */
final class Relations {
    /** Beyond this many lectures the matrix of conflicts would take too much memory. */
    private static final int MOST_FOR_CONFLICTS = 10_000;

    /** For each lecture, the sorted groups that it would like to share a room with, and to be near in time to. */
    final int[][][] byRoom;

    final int[][][] byTime;

    /** For each lecture, those that a rule would have it share its lecturer with, itself included. */
    final int[][] byLecturer;

    /** For each lecture, the bits of those that it can never overlap. The rows are empty where there are none. */
    final long[][] conflicts;

    final int words;

    /** The wishes to be apart, where they are so many that {@link OverlapCosts} pays. */
    final OverlapCosts.@Nullable Wishes wishes;

    /** The gain tables, where every lecture fills one slot; and the groupings that they leave to the state. */
    final @Nullable GainModel gains;

    final List<Grouping> groupings;

    /** Whether those tables and the costs of placements are all there is: no other rule, choice of lecturer, limit or term. */
    final boolean allInTables;

    /** For each lecture, about the most that moving it can save on anything but the wishes to be apart; or but any table. */
    final double[] otherSavings;

    final double[] unpriced;

    /** What evaluating one lecture's move takes, where drawing a move takes 1. */
    final int workToMove;

    /** The number of groups, which tells the memory that a thread takes. */
    final long groups;

    private final LectureDomains domains;

    Relations(CompiledSeminar compiled, Geometry geometry, Terms terms) {
        domains = compiled.domains;
        gains = GainModel.of(compiled).orElse(null);
        groupings = gains == null ? compiled.groupings : gains.rest;
        allInTables = gains != null
                && groupings.isEmpty()
                && terms.features().isEmpty()
                && domains.candidacies.size() == geometry.lectures
                && Arrays.stream(domains.parallel)
                        .allMatch(limit -> limit >= Math.min(geometry.rooms, geometry.lectures))
                && IntStream.range(0, domains.load.length)
                        .allMatch(person -> domains.attending.size(person) <= domains.load[person]);
        Set<IntBuffer> rooms = new LinkedHashSet<>();
        Set<IntBuffer> times = new LinkedHashSet<>();
        List<int[]> cliques = new ArrayList<>(domains.families.lecturesOfEachPerson());
        OverlapCosts.Wishes apart = new OverlapCosts.Wishes();
        byLecturer = IntStream.range(0, geometry.lectures)
                .mapToObj(lecture -> new int[] {lecture})
                .toArray(int[][]::new);
        otherSavings = new double[geometry.lectures];
        double[] ofApart = new double[geometry.lectures];
        Arrays.setAll(otherSavings, geometry::costRange);
        for (Grouping grouping : compiled.groupings) {
            for (RuleFamily family : grouping.families) {
                int[] sure = grouping.keepsApart() ? Bits.toArray(domains.families.sureMembers(family)) : new int[0];
                if (grouping.keepsApart() && grouping.isHard()) {
                    cliques.add(sure);
                } else if (grouping.keepsApart()) {
                    apart.add(sure, family.weight());
                    Arrays.stream(sure).forEach(lecture -> ofApart[lecture] += (double) family.weight());
                } else if (!grouping.isHard()) {
                    Arrays.stream(domains.families.lecturesOf(family))
                            .forEach(lecture -> otherSavings[lecture] += (double) family.weight());
                }
            }
            if (grouping.measure.gathers()
                    && grouping.measured().equals("lecturer")
                    && !grouping.places.useRoom()
                    && !grouping.places.useTime()) {
                grouping.families.stream()
                        .map(domains.families::lecturesOf)
                        .forEach(group -> Arrays.stream(group).forEach(lecture -> byLecturer[lecture] = group));
            } else if (grouping.measure.gathers()) {
                gathered(grouping).forEach(group -> (grouping.usesRoom() ? rooms : times).add(IntBuffer.wrap(group)));
            }
        }
        wishes = apart.index(geometry.lectures) ? apart : null;
        unpriced = gains == null ? otherSavings : gains.unpriced.clone();
        for (int lecture = 0; gains != null && lecture < unpriced.length; lecture++) {
            unpriced[lecture] = Math.max(0, unpriced[lecture] - (wishes == null ? 0 : ofApart[lecture]))
                    + (double) terms.moveCost();
        }
        long memberships = groupings.stream()
                .flatMap(grouping -> grouping.families.stream())
                .mapToLong(RuleFamily::lectures)
                .sum();
        long inPatterns = gains == null
                ? 0
                : Arrays.stream(gains.patterns.rows)
                        .mapToLong(rows -> rows.length)
                        .sum();
        workToMove = 3 + (int) ((memberships + inPatterns / 2) / Math.max(1, geometry.lectures) / 4);
        groups = groupings.stream().mapToLong(Grouping::groups).sum();
        byRoom = byLecture(rooms, geometry.lectures);
        byTime = byLecture(times, geometry.lectures);
        words = cliques.isEmpty() || geometry.lectures > MOST_FOR_CONFLICTS ? 0 : (geometry.lectures + 63) / 64;
        conflicts = new long[geometry.lectures][words];
        for (int[] clique : words == 0 ? List.<int[]>of() : cliques) {
            addClique(clique);
        }
    }

    /** Where the rule measures something of the lectures' own, such as a track, those with one value belong together. */
    private Stream<int[]> gathered(Grouping grouping) {
        MeasuredValues values = grouping.rule.of().isPresent() ? new MeasuredValues(grouping) : null;
        if (values == null || values.source != ValueSource.CANDIDACY) {
            return grouping.families.stream().map(domains.families::lecturesOf);
        }
        Map<Integer, BitSet> byValue = new TreeMap<>();
        for (int candidacy = 0; candidacy < domains.candidacies.size(); candidacy++) {
            for (int value : grouping.bases(candidacy).length == 0 ? new int[0] : values.of(candidacy, 0, 0, 1)) {
                byValue.computeIfAbsent(value, unused -> new BitSet()).set(domains.candidacies.lecture(candidacy));
            }
        }
        return byValue.values().stream().map(Bits::toArray);
    }

    private void addClique(int[] clique) {
        long[] bits = Arrays.copyOf(Bits.of(clique).toLongArray(), words);
        for (int lecture : clique) {
            for (int word = 0; word < words; word++) {
                conflicts[lecture][word] |= bits[word];
            }
            conflicts[lecture][lecture >> 6] &= ~(1L << lecture);
        }
    }

    private static int[][][] byLecture(Set<IntBuffer> groups, int lectures) {
        List<List<int[]>> lists =
                Stream.<List<int[]>>generate(ArrayList::new).limit(lectures).toList();
        for (IntBuffer group : groups) {
            int[] members = group.array();
            if (members.length > 1 && members.length < lectures) {
                Arrays.stream(members).forEach(lecture -> lists.get(lecture).add(members));
            }
        }
        return lists.stream().map(list -> list.toArray(new int[0][])).toArray(int[][][]::new);
    }
}
