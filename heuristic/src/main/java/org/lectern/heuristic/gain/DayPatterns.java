package org.lectern.heuristic.gain;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lectern.index.Numbering.ValueSource;
import org.lectern.index.SlotNumbers;
import org.lectern.model.Lecture;
import org.lectern.model.Rule;
import org.lectern.numeric.AdjacencyLists;
import org.lectern.numeric.IntList;
import org.lectern.presolve.LectureDomains;
import org.lectern.rule.Grouping;

/**
 * The wishes whose price depends only on which slots of a day a clique's lectures fill, such as those against gaps and
 * lone lectures. All of a clique's wishes together are one look-up by the bit mask of those slots. It never changes.
 */
public final class DayPatterns {
    private static final int WIDEST = 18;
    private static final int MOST_PRICES = 1 << 22;

    /** The number of days, each slot's day, and its bit in that day's mask. */
    final int days;

    final int[] day;
    final int[] bit;

    /** For each lecture, its cliques times the number of days. */
    public final int[][] rows;

    /** The prices of all masks of one clique and day after another. Equal tables are shared. */
    final int[] prices;

    /** By clique and day, where its table begins. That is a multiple of the table's size, so a mask can be ORed in. */
    final int[] tables;

    /** The price with no lecture placed. */
    final long whenEmpty;

    private final LectureDomains domains;
    private final int width;

    /** Takes what it can of the groupings, and adds the rest to the list. */
    DayPatterns(LectureDomains domains, ClashGraph graph, List<Grouping> groupings, List<Grouping> left) {
        this.domains = domains;
        day = SlotNumbers.days(domains.seminar);
        days = Arrays.stream(day).max().orElse(0) + 1;
        bit = new int[day.length];
        int[] filled = new int[days];
        Arrays.setAll(bit, slot -> 1 << filled[day[slot]]++);
        width = Arrays.stream(filled).max().orElse(0);

        Map<IntBuffer, Map<PatternPrices, Long>> cliques = new LinkedHashMap<>();
        Map<IntBuffer, Boolean> known = new HashMap<>();
        List<Grouping> rest = new ArrayList<>();
        for (Grouping grouping : groupings) {
            PatternPrices excess = suits(grouping) ? new PatternPrices(grouping, day, days, width) : null;
            GainModel.keep(
                    grouping,
                    family -> {
                        IntBuffer lectures = IntBuffer.wrap(domains.families.lecturesOf(family));
                        boolean takes = excess != null
                                && domains.families.isSure(family)
                                && known.computeIfAbsent(lectures, unused -> graph.isClique(lectures.array()));
                        if (takes) {
                            cliques.computeIfAbsent(lectures, unused -> new LinkedHashMap<>())
                                    .merge(excess, family.weight(), Long::sum);
                        }
                        return takes;
                    },
                    rest);
        }
        Map<IntBuffer, Integer> numbers = new LinkedHashMap<>();
        int[] found = number(cliques.values(), numbers);
        if (found.length == 0) {
            cliques.clear();
            numbers.clear();
        }
        left.addAll(found.length == 0 ? groupings : rest);
        tables = Arrays.stream(found).map(number -> number << width).toArray();
        prices = numbers.keySet().stream()
                .flatMapToInt(table -> Arrays.stream(table.array()))
                .toArray();
        whenEmpty = cliques.values().stream()
                .flatMap(wishes -> wishes.entrySet().stream())
                .mapToLong(wish -> wish.getValue() * wish.getKey().whenEmpty())
                .sum();
        AdjacencyLists lists = new AdjacencyLists(domains.length.length);
        int row = 0;
        for (IntBuffer lectures : cliques.keySet()) {
            for (int lecture : lectures.array()) {
                lists.add(lecture, row);
            }
            row += days;
        }
        rows = new int[lists.owners()][];
        Arrays.setAll(rows, lists::of);
    }

    /** Returns the number of each clique's table for each day; or none where the tables are too many, or a price too large. */
    private int[] number(Collection<Map<PatternPrices, Long>> cliques, Map<IntBuffer, Integer> numbers) {
        Map<Map<PatternPrices, Long>, int[]> known = new HashMap<>();
        IntList found = new IntList(cliques.size() * days + 1);
        for (Map<PatternPrices, Long> wishes : cliques) {
            int[] byDay = known.get(wishes);
            if (byDay == null) {
                byDay = new int[days];
                for (int n = 0; n < days; n++) {
                    int[] table = sum(wishes, n);
                    if (table.length == 0 || (long) numbers.size() << width >= MOST_PRICES) {
                        return new int[0];
                    }
                    byDay[n] = numbers.computeIfAbsent(IntBuffer.wrap(table), unused -> numbers.size());
                }
                known.put(wishes, byDay);
            }
            Arrays.stream(byDay).forEach(found::add);
        }
        return found.toArray();
    }

    private int[] sum(Map<PatternPrices, Long> wishes, int ofDay) {
        int[] table = new int[1 << width];
        double most = 0;
        for (Map.Entry<PatternPrices, Long> wish : wishes.entrySet()) {
            int[] excess = wish.getKey().of(ofDay);
            for (int mask = 0; mask < table.length; mask++) {
                most = Math.max(most, Math.abs((double) wish.getValue() * excess[mask]));
                table[mask] += (int) (wish.getValue() * excess[mask]);
            }
        }
        return most * wishes.size() < Integer.MAX_VALUE / 4.0 ? table : new int[0];
    }

    /** Returns whether each group of a wish lies within one day, and cannot tell its lectures apart. */
    private boolean suits(Grouping grouping) {
        Rule rule = grouping.rule;
        boolean ofLectures = rule.kind() == Rule.Kind.BEFORE
                || grouping.measure.runsAlone()
                || (!grouping.measured().isEmpty()
                        && ValueSource.of(grouping.seminar, grouping.measured()) == ValueSource.CANDIDACY);
        boolean ofDurations = rule.minutes().isPresent() || grouping.measure.countsEmptyGroups(rule);
        if (width > WIDEST
                || grouping.isHard()
                || grouping.usesRoom()
                || ofLectures
                || (ofDurations
                        && domains.seminar.lectures().stream()
                                        .map(Lecture::minutes)
                                        .distinct()
                                        .count()
                                > 1)) {
            return false;
        }
        if (rule.kind() == Rule.Kind.BREAK || rule.kind() == Rule.Kind.TRAVEL) {
            return !SlotNumbers.hasBlockAcrossDays(domains.seminar);
        }
        Map<Integer, Integer> dayOfPlace = new HashMap<>();
        for (int slot = 0; slot < day.length && domains.roomOpen.length > 0; slot++) {
            for (int place : grouping.places.all(0, slot, slot + 1)) {
                Integer earlier = dayOfPlace.put(place, day[slot]);
                if (earlier != null && earlier != day[slot]) {
                    return false;
                }
            }
        }
        return true;
    }
}
