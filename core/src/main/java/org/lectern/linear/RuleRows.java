package org.lectern.linear;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lectern.index.BusyUntil;
import org.lectern.index.Candidacies;
import org.lectern.index.FreeWindow;
import org.lectern.index.Loads;
import org.lectern.index.RuleFamily;
import org.lectern.index.SlotNumbers;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.rule.Grouping;
import org.lectern.rule.MeasuredValues;
import org.lectern.rule.PossibleGroups;

/** The one place that says which rows each kind of rule has. The shapes are {@link LoadRows}, {@link CountRows} and {@link PairRows}. */
public final class RuleRows {
    private final Candidacies candidacies;
    private final List<Grouping> groupings;

    private interface GroupRows {
        void state(int group, int[] columns);
    }

    /** The rows of a grouping carry its position in this list. */
    public RuleRows(Candidacies candidacies, List<Grouping> groupings) {
        this.candidacies = candidacies;
        this.groupings = groupings;
    }

    /** Takes each of a seminar's rules as it is written. */
    public static RuleRows of(Seminar seminar) {
        Candidacies candidacies = new Candidacies(seminar);
        return new RuleRows(
                candidacies,
                seminar.rules().stream()
                        .map(rule -> Grouping.of(candidacies, rule))
                        .toList());
    }

    /** Returns the rules that do not look at rooms. */
    public RuleRows withoutRooms() {
        return new RuleRows(
                candidacies,
                groupings.stream().filter(grouping -> !grouping.usesRoom()).toList());
    }

    public boolean isEmpty() {
        return groupings.isEmpty();
    }

    /** Returns something that is equal for two lectures with these lecturers only if no rule tells them apart. */
    public Object role(int lecture, int lecturer) {
        return Grouping.role(groupings, candidacies, candidacies.of(lecture, lecturer));
    }

    /** States the rules on these columns in about so many entries. Once it is asked to stop, it leaves the rest out. */
    public LinearRules state(PlacementColumns columns, long mostEntries, BooleanSupplier stop) {
        LinearRules out = new LinearRules(columns.size(), mostEntries, stop);
        Indicators indicators = new Indicators(columns, out);
        int[] candidacyOf = new int[columns.size()];
        Arrays.setAll(candidacyOf, column -> candidacies.of(columns.lecture(column), columns.lecturer(column)));
        List<int[]> byCandidacy = ColumnSets.runs(ColumnSets.range(0, columns.size()), column -> candidacyOf[column]);
        for (int position : dearestFirst()) {
            Grouping grouping = groupings.get(position);
            long memberships = 0;
            List<int[]> members = new ArrayList<>();
            for (int[] own : byCandidacy) {
                int families = grouping.bases(candidacyOf[own[0]]).length;
                memberships += (long) own.length * families;
                members.add(families == 0 ? ColumnSets.NONE : own);
            }
            if (out.hasRoomFor(memberships)) {
                int[] all = members.stream().flatMapToInt(Arrays::stream).toArray();
                CountRows counts = new CountRows(columns, out, indicators);
                GroupRows rows = rows(grouping, columns, candidacyOf, out, indicators, counts);
                byGroup(grouping, all, columns, candidacyOf, out).forEach((group, own) -> {
                    if (out.hasRoomFor(own.length)) {
                        out.beginGroup(
                                position,
                                grouping.isHard()
                                        ? Inequality.HARD
                                        : grouping.familyOf(group).weight());
                        rows.state(group, own);
                    }
                });
                counts.addCovers();
            }
        }
        return out;
    }

    /** The hard ones come first and then the dearest, in case rows must be left out. */
    private List<Integer> dearestFirst() {
        long[] weights = groupings.stream()
                .mapToLong(grouping -> grouping.isHard()
                        ? Inequality.HARD
                        : grouping.families.stream()
                                .mapToLong(RuleFamily::weight)
                                .max()
                                .orElse(0))
                .toArray();
        return IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparingLong(n -> -weights[n]))
                .toList();
    }

    /** Returns no group where there was no room for all, as a group that lacks columns would charge too much. */
    private static Map<Integer, int[]> byGroup(
            Grouping grouping, int[] all, PlacementColumns columns, int[] candidacyOf, LinearRules out) {
        Map<Integer, int[]> groups = ColumnSets.byKeys(all, column -> {
            int[] own = out.hasRoomFor(1)
                    ? grouping.groupsOf(
                            candidacyOf[column], columns.room(column), columns.start(column), columns.stop(column))
                    : ColumnSets.NONE;
            out.spend(1 + own.length / 4);
            return own;
        });
        if (grouping.measure.countsEmptyGroups(grouping.rule)) {
            PossibleGroups possible = new PossibleGroups(grouping, null);
            IntStream.range(0, grouping.groups())
                    .filter(possible::has)
                    .forEach(group -> groups.putIfAbsent(group, ColumnSets.NONE));
        }
        return out.hasRoomFor(1) ? groups : Map.of();
    }

    private GroupRows rows(
            Grouping grouping,
            PlacementColumns columns,
            int[] candidacyOf,
            LinearRules out,
            Indicators indicators,
            CountRows counts) {
        Rule rule = grouping.rule;
        Seminar seminar = grouping.seminar;
        PairRows pairs = new PairRows(columns, out, columns::start);
        LoadRows loads = new LoadRows(columns, out, indicators, new Loads(seminar, rule));
        Function<MeasuredValues, IntFunction<int[]>> byColumn = values -> column ->
                values.of(candidacyOf[column], columns.room(column), columns.start(column), columns.stop(column));
        return switch (rule.kind()) {
            case AT_MOST, APART -> (group, own) -> loads.atMost(own, Loads.amount(rule));
            case AT_LEAST -> (group, own) -> loads.atLeast(own, Loads.amount(rule), rule.isOrNone());
            case EVEN -> {
                MeasuredValues values = new MeasuredValues(grouping);
                PossibleGroups possible = new PossibleGroups(grouping, values);
                yield (group, own) -> {
                    Map<Integer, int[]> having = ColumnSets.byKeys(own, byColumn.apply(values));
                    loads.even(
                            Arrays.stream(possible.values(group))
                                    .mapToObj(value -> having.getOrDefault(value, ColumnSets.NONE))
                                    .toList(),
                            Loads.amount(rule));
                };
            }
            case FREE -> {
                FreeWindow window = new FreeWindow(seminar, rule);
                yield (group, own) -> loads.free(own, window);
            }
            case SAME -> {
                IntFunction<int[]> values = byColumn.apply(new MeasuredValues(grouping));
                yield (group, own) -> counts.atMostValues(
                        group / grouping.places.count(),
                        own,
                        values,
                        rule.count().orElse(1));
            }
            case SPREAD -> {
                IntFunction<int[]> values = byColumn.apply(new MeasuredValues(grouping));
                yield (group, own) ->
                        counts.atLeastValues(own, values, rule.count().orElse(Integer.MAX_VALUE));
            }
            case COMPACT -> {
                int[] blocks = SlotNumbers.blocks(seminar);
                IntFunction<int[]> steps = rule.of().orElse("").equals("block")
                        ? column -> new int[] {blocks[columns.start(column)]}
                        : columns::filled;
                yield (group, own) -> counts.gaps(own, steps, rule.count().orElse(0));
            }
            case NOT_ALONE -> (group, own) -> counts.withoutNeighbour(own);
            case BREAK -> {
                IntUnaryOperator reach = reach(grouping, columns);
                yield (group, own) -> pairs.overlapping(own, reach);
            }
            case TRAVEL -> {
                IntUnaryOperator reach = reach(grouping, columns);
                IntUnaryOperator place =
                        numbered(byColumn.apply(new MeasuredValues(grouping, grouping.measured(), Map.of())));
                yield (group, own) -> pairs.overlappingAndDiffering(own, reach, place);
            }
            case SPACED -> {
                int[] steps = SlotNumbers.of(seminar, grouping.measured());
                int count = Math.min(steps.length, rule.count().orElseThrow());
                PairRows inSteps = new PairRows(columns, out, column -> steps[columns.start(column)]);
                yield (group, own) -> inSteps.overlapping(own, column -> steps[columns.start(column)] + count);
            }
            case PLENARY -> (group, own) -> pairs.overlappingAnyOther(own);
            case BEFORE ->
                (group, own) -> {
                    List<Integer> order = Arrays.stream(grouping.familyOf(group).members())
                            .boxed()
                            .toList();
                    pairs.outOfOrder(own, column -> order.indexOf(candidacyOf[column]));
                };
        };
    }

    /** Gives equal sets of values one number. */
    private static IntUnaryOperator numbered(IntFunction<int[]> values) {
        Map<IntBuffer, Integer> numbers = new HashMap<>();
        return column -> numbers.computeIfAbsent(IntBuffer.wrap(values.apply(column)), unused -> numbers.size());
    }

    private static IntUnaryOperator reach(Grouping grouping, PlacementColumns columns) {
        BusyUntil busy = new BusyUntil(grouping.seminar, grouping.rule.minutes().orElseThrow());
        return column -> busy.of(columns.lecture(column), columns.start(column));
    }
}
