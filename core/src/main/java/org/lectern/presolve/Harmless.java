package org.lectern.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lectern.index.BusyUntil;
import org.lectern.index.DayWindow;
import org.lectern.index.Loads;
import org.lectern.index.Numbering.ValueSource;
import org.lectern.index.RuleFamily;
import org.lectern.model.Rule;
import org.lectern.numeric.Bits;
import org.lectern.rule.Grouping;
import org.lectern.rule.MeasuredValues;

/** Finds the families that no schedule can make break their rule, given that rooms and people take one lecture at a time. */
final class Harmless {
    private final LectureDomains domains;
    private final boolean allPlaced;

    Harmless(LectureDomains domains, boolean allPlaced) {
        this.domains = domains;
        this.allPlaced = allPlaced;
    }

    Grouping without(Grouping grouping) {
        Predicate<RuleFamily> harmless = test(grouping);
        List<RuleFamily> binding = new ArrayList<>();
        for (RuleFamily family : grouping.families) {
            if (!harmless.test(family)) {
                binding.add(family);
            }
        }
        return grouping.with(binding);
    }

    private Predicate<RuleFamily> test(Grouping grouping) {
        Rule rule = grouping.rule;
        int amount = Loads.amount(rule);
        Set<String> each = Grouping.splitBy(grouping.seminar, rule);
        return switch (rule.kind()) {
            case APART, AT_MOST, EVEN -> family -> heaviest(grouping, each, family) <= amount;
            case AT_LEAST ->
                family -> allPlaced
                        && rule.minutes().isEmpty()
                        && !grouping.places.useRoom()
                        && !grouping.places.useTime()
                        && domains.families.sureMembers(family).cardinality() >= amount;
            case SAME -> {
                MeasuredValues values = new MeasuredValues(grouping);
                boolean implied = each.contains(grouping.measured()) && values.source != ValueSource.SLOT;
                yield family -> Math.min(implied ? 1 : values.size(), mostValues(values, family)) <= amount;
            }
            case SPREAD -> {
                boolean alwaysOne = ValueSource.of(grouping.seminar, grouping.measured()) != ValueSource.CANDIDACY;
                yield family ->
                        Math.min(rule.count().orElse(Integer.MAX_VALUE), family.lectures()) <= (alwaysOne ? 1 : 0);
            }
            case COMPACT -> {
                int steps = grouping.measured().equals("block") ? domains.slots : new DayWindow(grouping.seminar).width;
                yield family -> rule.count().orElse(0) >= steps - 2;
            }
            case BREAK, TRAVEL -> {
                boolean noChange = rule.kind() == Rule.Kind.TRAVEL
                        && new MeasuredValues(grouping, grouping.measured(), Map.of()).size() <= 1
                        && ValueSource.of(grouping.seminar, grouping.measured()) != ValueSource.CANDIDACY;
                boolean noWait = addsNoSlot(rule);
                yield family -> noChange || (noWait && mostAtOnce(each, family) <= 1);
            }
            case PLENARY -> family -> domains.roomOpen.length <= 1;
            default -> family -> false;
        };
    }

    /** Returns a load that no group of the family exceeds. */
    private long heaviest(Grouping grouping, Set<String> each, RuleFamily family) {
        int person = domains.families.sharedPerson(family);
        long lectures = Math.min(family.lectures(), person < 0 ? Integer.MAX_VALUE : domains.load[person]);
        if (each.contains("slot") || each.contains("start")) {
            lectures = Math.min(lectures, mostAtOnce(each, family));
        }
        if (grouping.rule.minutes().isEmpty()) {
            return lectures;
        }
        Loads loads = new Loads(grouping.seminar, grouping.rule);
        int longest = 0;
        for (int candidacy : family.members()) {
            int lecture = domains.candidacies.lecture(candidacy);
            for (int start : Bits.toArray(domains.starts[lecture])) {
                longest = Math.max(longest, loads.of(lecture, start, start + domains.indexed.length(lecture, start)));
            }
        }
        return lectures * longest;
    }

    private int mostAtOnce(Set<String> each, RuleFamily family) {
        int most = each.contains("room") || domains.families.sharedPerson(family) >= 0 ? 1 : domains.roomOpen.length;
        int parallel = 0;
        for (int limit : domains.parallel) {
            parallel = Math.max(parallel, limit);
        }
        return Math.min(most, parallel);
    }

    private static long mostValues(MeasuredValues values, RuleFamily family) {
        return switch (values.source) {
            case SLOT -> values.size();
            case CANDIDACY ->
                Arrays.stream(family.members())
                        .flatMap(candidacy -> Arrays.stream(values.of(candidacy, 0, 0, 1)))
                        .distinct()
                        .count();
            default -> family.lectures();
        };
    }

    /** Returns whether the break is over when the next slot starts, wherever a lecture is. */
    private boolean addsNoSlot(Rule rule) {
        BusyUntil with = new BusyUntil(domains.seminar, rule.minutes().orElseThrow());
        BusyUntil without = new BusyUntil(domains.seminar, 0);
        return IntStream.range(0, domains.length.length)
                .allMatch(lecture -> Arrays.equals(with.of(lecture), without.of(lecture)));
    }
}
