package org.lectern.heuristic.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.index.Candidacies;
import org.lectern.index.Numbering.ValueSource;
import org.lectern.index.RuleFamily;
import org.lectern.model.Rule;
import org.lectern.rule.Grouping;
import org.lectern.rule.Measure;
import org.lectern.rule.MeasuredValues;

/**
 * Which lectures belong near each other, and which can never overlap. These are only hints for drawing moves: the
 * evaluator has the last word. It never changes, so all threads share one.
 */
final class Relations {
    /** Beyond this many lectures the matrix of conflicts would take too much memory. */
    private static final int MOST_FOR_CONFLICTS = 10_000;

    /** For each lecture, the sorted groups that it would like to share a room with, and to be near in time to. */
    final int[][][] byRoom;

    final int[][][] byTime;

    /** For each lecture, the bits of those that it can never overlap. The rows are empty where there are none. */
    final long[][] conflicts;

    final int words;

    /** The wishes to be apart, where they are so many that {@link OverlapCosts} pays. */
    final OverlapCosts.@Nullable Wishes wishes;

    /** For each lecture, about the most that moving it can save on anything but those wishes. */
    final double[] otherSavings;

    /** What evaluating one lecture's move takes, where drawing a move takes 1. */
    final int workToMove;

    /** The number of groups, which tells the memory that a thread takes. */
    final long groups;

    private final Candidacies candidacies;

    Relations(Geometry geometry) {
        candidacies = new Candidacies(geometry.seminar.seminar());
        List<Grouping> groupings = new ArrayList<>(Grouping.all(candidacies));
        groupings.add(Grouping.of(candidacies, Rule.apart().forEach("lecturer")));
        Set<List<Integer>> rooms = new LinkedHashSet<>();
        Set<List<Integer>> times = new LinkedHashSet<>();
        List<List<Integer>> cliques = new ArrayList<>();
        OverlapCosts.Wishes apart = new OverlapCosts.Wishes();

        otherSavings = new double[geometry.lectures];
        Arrays.setAll(otherSavings, geometry::costRange);
        long memberships = groupings.stream()
                .flatMap(grouping -> grouping.families.stream())
                .mapToLong(family -> family.members().length)
                .sum();
        workToMove = 2 + (int) (memberships / Math.max(1, candidacies.size()) / 4);
        groups = groupings.stream().mapToLong(Grouping::groups).sum();
        for (Grouping grouping : groupings) {
            Rule rule = grouping.rule;

            if (keepsApart(grouping) && rule.penalty().isPresent()) {
                grouping.families.forEach(family -> apart.add(toArray(sureMembers(family.members())), family.weight()));
                continue;
            }
            for (RuleFamily family : grouping.isHard() ? List.<RuleFamily>of() : grouping.families) {
                for (int candidacy : family.members()) {
                    otherSavings[candidacies.lecture(candidacy)] += (double) family.weight();
                }
            }
            if (Measure.of(rule.kind()).gathers()) {
                (grouping.usesRoom() ? rooms : times).addAll(gathered(grouping));
            } else if (keepsApart(grouping)) {
                families(grouping).forEach(family -> cliques.add(sureMembers(family)));
            }
        }
        wishes = apart.index(geometry.lectures) ? apart : null;
        byRoom = byLecture(rooms, geometry.lectures);
        byTime = byLecture(times, geometry.lectures);
        words = cliques.isEmpty() || geometry.lectures > MOST_FOR_CONFLICTS ? 0 : (geometry.lectures + 63) / 64;
        conflicts = new long[geometry.lectures][words];
        for (List<Integer> clique : words == 0 ? List.<List<Integer>>of() : cliques) {
            addClique(clique);
        }
    }

    private static boolean keepsApart(Grouping grouping) {
        Rule rule = grouping.rule;
        return rule.kind() == Rule.Kind.APART && rule.count().orElse(1) == 1 && grouping.places.areTheSlots();
    }

    /** Where the rule measures something of the lectures' own, such as a track, those with one value belong together. */
    private List<List<Integer>> gathered(Grouping grouping) {
        MeasuredValues values = grouping.rule.of().isPresent() ? new MeasuredValues(grouping) : null;
        if (values == null || values.source != ValueSource.CANDIDACY) {
            return families(grouping).map(this::lecturesOf).toList();
        }
        Map<Integer, List<Integer>> byValue = new HashMap<>();
        for (int candidacy : families(grouping)
                .flatMapToInt(Arrays::stream)
                .distinct()
                .sorted()
                .toArray()) {
            for (int value : values.of(candidacy, 0, 0, 1)) {
                byValue.computeIfAbsent(value, unused -> new ArrayList<>()).add(candidacies.lecture(candidacy));
            }
        }
        return byValue.values().stream()
                .map(group -> group.stream().distinct().toList())
                .toList();
    }

    private static Stream<int[]> families(Grouping grouping) {
        return grouping.families.stream().map(RuleFamily::members);
    }

    private List<Integer> lecturesOf(int[] family) {
        return Arrays.stream(family)
                .map(candidacies::lecture)
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    /** Returns the lectures that are in the family whoever gives them. */
    private List<Integer> sureMembers(int[] family) {
        Map<Integer, Integer> counts = new HashMap<>();
        Arrays.stream(family).forEach(candidacy -> counts.merge(candidacies.lecture(candidacy), 1, Integer::sum));
        counts.entrySet()
                .removeIf(count ->
                        count.getValue() < candidacies.first(count.getKey() + 1) - candidacies.first(count.getKey()));
        return List.copyOf(counts.keySet());
    }

    private void addClique(List<Integer> clique) {
        long[] bits = new long[words];
        clique.forEach(lecture -> bits[lecture >> 6] |= 1L << lecture);
        for (int lecture : clique) {
            for (int word = 0; word < words; word++) {
                conflicts[lecture][word] |= bits[word];
            }
            conflicts[lecture][lecture >> 6] &= ~(1L << lecture);
        }
    }

    private static int[] toArray(List<Integer> lectures) {
        return lectures.stream().mapToInt(Integer::intValue).toArray();
    }

    private static int[][][] byLecture(Set<List<Integer>> groups, int lectures) {
        List<List<int[]>> lists =
                Stream.<List<int[]>>generate(ArrayList::new).limit(lectures).toList();
        for (List<Integer> group : groups) {
            int[] members = toArray(group);
            if (members.length > 1 && members.length < lectures) {
                group.forEach(lecture -> lists.get(lecture).add(members));
            }
        }
        return lists.stream().map(list -> list.toArray(new int[0][])).toArray(int[][][]::new);
    }
}
