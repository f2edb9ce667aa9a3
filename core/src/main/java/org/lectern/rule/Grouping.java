package org.lectern.rule;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.index.Candidacies;
import org.lectern.index.Loads;
import org.lectern.index.Numbering.ValueSource;
import org.lectern.index.Places;
import org.lectern.index.RuleFamilies;
import org.lectern.index.RuleFamily;
import org.lectern.index.SlotNumbers;
import org.lectern.model.Apart;
import org.lectern.model.Before;
import org.lectern.model.Lecture;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.numeric.IntList;

/**
 * The groups of a rule by number, for solvers; or of several that measure the same thing in the same places. Each {@link
 * RuleFamily} has one group for each of the {@link Places}, so a group's number is {@code family * places + place}.
 */
public final class Grouping {
    private static final int[] NONE = {};

    public final Candidacies candidacies;
    public final Seminar seminar;
    public final Places places;
    public final Measure measure;

    /** What is measured, and where. Its name, its penalty and the lectures that it picks are the first rule's. */
    public final Rule rule;

    public final List<RuleFamily> families;
    private volatile int @Nullable [][] bases;

    private Grouping(Candidacies candidacies, Rule rule, Places places, List<RuleFamily> families) {
        this.candidacies = candidacies;
        this.rule = rule;
        this.places = places;
        this.families = List.copyOf(families);
        seminar = candidacies.seminar;
        measure = Measure.of(rule.kind());
    }

    public static Grouping of(Candidacies candidacies, Rule rule) {
        return new Grouping(
                candidacies, rule, placesOf(candidacies, rule), familiesOf(new RuleFamilies(candidacies), rule));
    }

    /** Returns the groupings of all a seminar's rules, its {@code apart} and {@code before} included. */
    public static List<Grouping> all(Candidacies candidacies) {
        return joined(candidacies, rulesOf(candidacies.seminar));
    }

    /** Joins like rules, and makes one family with a weight of those with the same members. None is left without one. */
    public static List<Grouping> joined(Candidacies candidacies, List<Rule> rules) {
        RuleFamilies splitter = new RuleFamilies(candidacies);
        Map<Object, Map<IntBuffer, RuleFamily>> alike = new LinkedHashMap<>();
        for (Rule rule : rules) {
            Map<IntBuffer, RuleFamily> known =
                    alike.computeIfAbsent(meaning(candidacies.seminar, rule), unused -> new LinkedHashMap<>());
            for (RuleFamily family : familiesOf(splitter, rule)) {
                RuleFamily same = known.putIfAbsent(IntBuffer.wrap(family.members()), family);
                if (same != null) {
                    known.put(IntBuffer.wrap(family.members()), same.weighing(same.weight() + family.weight()));
                }
            }
        }
        List<Grouping> groupings = new ArrayList<>();
        for (Map<IntBuffer, RuleFamily> known : alike.values()) {
            List<RuleFamily> families = List.copyOf(known.values());
            if (!families.isEmpty()) {
                Rule rule = families.get(0).rule();
                groupings.add(new Grouping(candidacies, rule, placesOf(candidacies, rule), families));
            }
        }
        return groupings;
    }

    /** Returns a seminar's {@code apart} and {@code before} as rules, and then its rules. */
    public static List<Rule> rulesOf(Seminar seminar) {
        List<Rule> rules = new ArrayList<>();
        for (Apart group : seminar.apart()) {
            Rule apart = Rule.apart().among(group.lectures());
            rules.add(
                    group.penalty().isPresent() ? apart.penalty(group.penalty().get()) : apart);
        }
        for (Before pair : seminar.before()) {
            rules.add(
                    pair.first().equals(pair.second())
                            ? Rule.atMost(0).among(pair.first())
                            : Rule.before().among(pair.first(), pair.second()));
        }
        rules.addAll(seminar.rules());
        return rules;
    }

    private static List<RuleFamily> familiesOf(RuleFamilies splitter, Rule rule) {
        return splitter.of(rule, Measure.of(rule.kind()).harmlessSize(rule));
    }

    private static Places placesOf(Candidacies candidacies, Rule rule) {
        return new Places(candidacies, splitBy(candidacies.seminar, rule), Places.pickedBy(candidacies.seminar, rule));
    }

    /** Returns the attributes of a place by which a rule splits its families. */
    public static Set<String> splitBy(Seminar seminar, Rule rule) {
        Set<String> each = Places.splitBy(seminar, Measure.each(rule));
        // BusyUntil ends a break with its day, unless a day comes twice.
        if (Measure.of(rule.kind()) instanceof Break && !SlotNumbers.daysAreInOrder(seminar)) {
            each.add("day");
        } else if (Measure.of(rule.kind()) instanceof Break && !SlotNumbers.hasBlockAcrossDays(seminar)) {
            each.remove("day");
        }
        return each;
    }

    private static Object meaning(Seminar seminar, Rule rule) {
        return List.of(
                rule.kind(),
                splitBy(seminar, rule),
                Places.pickedBy(seminar, rule),
                rule.of(),
                rule.where().getOrDefault(rule.of().orElse(""), List.of()),
                rule.count(),
                rule.minutes(),
                rule.isOrNone(),
                rule.penalty().isPresent());
    }

    /** Returns this grouping with only these families. */
    public Grouping with(List<RuleFamily> some) {
        return some.size() == families.size() ? this : new Grouping(candidacies, rule, places, some);
    }

    public boolean isHard() {
        return rule.penalty().isEmpty();
    }

    /** Returns the attribute that is measured, or the empty text. */
    public String measured() {
        return measure.measured(rule);
    }

    /** Returns whether the rule may tell rooms apart. */
    public boolean usesRoom() {
        return places.useRoom() || ValueSource.of(seminar, measured()).usesRoom();
    }

    /** Returns something that is equal for two candidacies of one duration only if none of the groupings tells them apart. */
    public static Object role(List<Grouping> groupings, Candidacies candidacies, int candidacy) {
        Lecture lecture = candidacies.seminar.lectures().get(candidacies.lecture(candidacy));
        List<Object> role = new ArrayList<>();
        for (Grouping grouping : groupings) {
            if (grouping.bases(candidacy).length > 0) {
                role.add(grouping);
                role.add(IntBuffer.wrap(grouping.bases(candidacy)));
                role.add(grouping.rule.kind() == Rule.Kind.BEFORE ? candidacy : -1);
                role.add(
                        switch (grouping.measured()) {
                            case "lecturer" -> List.of(candidacies.lecturer(candidacy), lecture.coPresenters());
                            case "track" -> lecture.track();
                            default -> lecture.tags().getOrDefault(grouping.measured(), List.of());
                        });
            }
        }
        return role;
    }

    /** Returns whether it asks just that each family's lectures do not overlap. */
    public boolean keepsApart() {
        boolean counts = (rule.kind() == Rule.Kind.APART || rule.kind() == Rule.Kind.AT_MOST)
                && rule.minutes().isEmpty();
        return counts && Loads.amount(rule) == 1 && places.areTheSlots();
    }

    /** Returns whether each family's lectures must run in its order, wherever they are. */
    public boolean keepsInOrder() {
        return rule.kind() == Rule.Kind.BEFORE && isHard() && !places.useRoom() && !places.useTime();
    }

    public int groups() {
        return families.size() * places.count();
    }

    public RuleFamily familyOf(int group) {
        return families.get(group / places.count());
    }

    /** Returns the first group of each family that a candidacy is in. Do not change it. */
    public int[] bases(int candidacy) {
        int[][] known = bases;
        if (known == null) {
            known = findBases();
            bases = known;
        }
        return known[candidacy];
    }

    /** Returns the groups that a candidacy is in when it fills these slots of this room. */
    public int[] groupsOf(int candidacy, int room, int start, int end) {
        IntList groups = new IntList(4);
        for (int place : places.all(room, start, end)) {
            for (int base : bases(candidacy)) {
                groups.add(base + place);
            }
        }
        return groups.toArray();
    }

    private int[][] findBases() {
        int[] counts = new int[candidacies.size()];
        for (RuleFamily family : families) {
            for (int candidacy : family.members()) {
                counts[candidacy]++;
            }
        }
        int[][] found = new int[counts.length][];
        for (int candidacy = 0; candidacy < found.length; candidacy++) {
            found[candidacy] = counts[candidacy] == 0 ? NONE : new int[counts[candidacy]];
        }
        for (int family = families.size() - 1; family >= 0; family--) {
            for (int candidacy : families.get(family).members()) {
                found[candidacy][--counts[candidacy]] = family * places.count();
            }
        }
        return found;
    }
}
