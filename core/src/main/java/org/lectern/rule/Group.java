package org.lectern.rule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.index.FreeWindow;
import org.lectern.index.Loads;
import org.lectern.index.Placed;
import org.lectern.index.PossiblePlacements;
import org.lectern.index.RuleFamilies;
import org.lectern.index.SlotNumbers;
import org.lectern.index.SlotSeconds;
import org.lectern.model.Axis;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;

/** The placed lectures in one group of a rule. It is the plain form, written to be read. */
public final class Group {
    /** What the groups of one rule share. The tables are made when the kind first asks for them. */
    private static final class Shared {
        private final Collection<Placed> everything;
        private final List<String> each;
        private @Nullable SlotSeconds seconds;
        private @Nullable Loads loads;
        private @Nullable FreeWindow window;
        private int @Nullable [] numbers;

        Shared(Collection<Placed> everything, List<String> each) {
            this.everything = everything;
            this.each = each;
        }
    }

    final Seminar seminar;
    final Rule rule;

    /** The values of the rule's {@code of} that a lecture could have here, where the kind counts empty groups. */
    final Set<String> possibleValues = new LinkedHashSet<>(0);

    private final Shared shared;
    private final List<String> key;
    private final List<Placed> members = new ArrayList<>(2);

    private Group(Seminar seminar, Rule rule, Shared shared, List<String> key) {
        this.seminar = seminar;
        this.rule = rule;
        this.shared = shared;
        this.key = key;
    }

    /** Splits the placed lectures, given by id, into the groups of a rule. */
    public static Collection<Group> all(Seminar seminar, Rule rule, Map<String, Placed> placed) {
        Shared shared = new Shared(placed.values(), Measure.each(rule));
        Map<String, List<Integer>> pairs =
                RuleFamilies.goByPairs(seminar, rule) ? RuleFamilies.pairsByLecture(seminar) : null;
        Map<List<String>, Group> groups = new LinkedHashMap<>();
        Function<List<String>, Group> empty = key -> new Group(seminar, rule, shared, key);
        for (String lecture : rule.lectures().orElse(seminar.ids(Axis.LECTURE))) {
            Placed one = placed.get(lecture);
            for (List<String> key :
                    one == null ? List.<List<String>>of() : keys(seminar, rule, shared.each, pairs, one)) {
                groups.computeIfAbsent(key, empty).members.add(one);
            }
        }
        if (Measure.of(rule.kind()).countsEmptyGroups(rule)) {
            PossiblePlacements.forEach(seminar, rule, one -> {
                for (List<String> key : keys(seminar, rule, shared.each, null, one)) {
                    Group group = groups.computeIfAbsent(key, empty);
                    rule.of().ifPresent(of -> group.possibleValues.addAll(seen(seminar, rule, one, of)));
                }
            });
        }
        return groups.values();
    }

    /** Returns the lectures, in the order of the rule's list or else the seminar's. */
    public List<Placed> members() {
        return members;
    }

    /** Returns the value of each attribute that makes this group. That of a similar pair is its position. */
    public Map<String, String> key() {
        Map<String, String> values = new LinkedHashMap<>();
        shared.each.forEach(attribute -> values.put(attribute, key.get(values.size())));
        return values;
    }

    /** Returns how often the group's excess counts: a similar pair's strength, or once. */
    public int weight() {
        return RuleFamilies.goByPairs(seminar, rule)
                ? seminar.similar()
                        .get(Integer.parseInt(key.get(shared.each.indexOf("similar"))))
                        .strength()
                : 1;
    }

    /** Returns how the group breaks its rule. The parts add up to its excess. */
    public List<Breach> breaches() {
        return Measure.of(rule.kind()).breaches(this);
    }

    /** Returns the different values of the rule's {@code of}. */
    Set<String> values() {
        Set<String> values = new LinkedHashSet<>();
        members.forEach(one -> values.addAll(seen(seminar, rule, one, rule.of().orElseThrow())));
        return values;
    }

    /** Returns the lectures that have this value of the rule's {@code of}. */
    List<Placed> having(String value) {
        return members.stream()
                .filter(one -> one.values(seminar, rule.of().orElseThrow()).contains(value))
                .toList();
    }

    /** Returns a breach for each pair, the one listed first in front, of which there is something to say. */
    List<Breach> pairs(BiFunction<Placed, Placed, @Nullable Supplier<String>> clash) {
        List<Breach> breaches = new ArrayList<>();
        for (int a = 0; a < members.size(); a++) {
            for (int b = a + 1; b < members.size(); b++) {
                Supplier<String> fact = clash.apply(members.get(a), members.get(b));
                if (fact != null) {
                    breaches.add(new Breach(List.of(members.get(a), members.get(b)), 1, fact));
                }
            }
        }
        return breaches;
    }

    /** Returns every placed lecture of the seminar. */
    Collection<Placed> everything() {
        return shared.everything;
    }

    long load(List<Placed> lectures) {
        shared.loads = shared.loads == null ? new Loads(seminar, rule) : shared.loads;
        return shared.loads.total(lectures);
    }

    SlotSeconds seconds() {
        shared.seconds = shared.seconds == null ? new SlotSeconds(seminar, true) : shared.seconds;
        return shared.seconds;
    }

    FreeWindow freeWindow() {
        shared.window = shared.window == null ? new FreeWindow(seminar, rule) : shared.window;
        return shared.window;
    }

    /** Returns the number of each slot's step, where the rule's {@code of} is a day, a block or the slot itself. */
    int[] steps(String of) {
        shared.numbers = shared.numbers == null ? SlotNumbers.of(seminar, of) : shared.numbers;
        return shared.numbers;
    }

    /** Returns the keys of the groups that a placed lecture is in. */
    private static List<List<String>> keys(
            Seminar seminar, Rule rule, List<String> each, @Nullable Map<String, List<Integer>> pairs, Placed one) {
        for (String attribute : rule.where().keySet()) {
            if (seen(seminar, rule, one, attribute).isEmpty()) {
                return List.of();
            }
        }
        List<List<String>> keys = List.of(List.of());
        for (String attribute : each) {
            List<String> values = pairs != null && attribute.equals("similar")
                    ? pairs.getOrDefault(one.lecture().id(), List.of()).stream()
                            .map(String::valueOf)
                            .toList()
                    : seen(seminar, rule, one, attribute);
            List<List<String>> longer = new ArrayList<>(keys.size() * values.size());
            for (List<String> key : keys) {
                for (String value : values) {
                    List<String> next = new ArrayList<>(each.size());
                    next.addAll(key);
                    next.add(value);
                    longer.add(next);
                }
            }
            keys = longer;
        }
        return keys;
    }

    private static List<String> seen(Seminar seminar, Rule rule, Placed one, String attribute) {
        List<String> values = one.values(seminar, attribute);
        List<String> wanted = rule.where().get(attribute);
        if (wanted == null) {
            return values;
        }
        List<String> seen = new ArrayList<>(values);
        seen.retainAll(wanted);
        return seen;
    }
}
