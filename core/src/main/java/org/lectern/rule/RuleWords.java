package org.lectern.rule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lectern.index.Loads;
import org.lectern.index.RuleFamilies;
import org.lectern.index.SlotWords;
import org.lectern.model.Axis;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.text.Words;

/** A rule of any kind in the organiser's words. */
public final class RuleWords {
    /** The attributes that a lecture is in, and not of. */
    private static final Set<String> SPANS = Set.of("day", "block", "slot", "room", "building", "session");

    private RuleWords() {}

    /** Returns the rule's name, or else {@link #sentence}. */
    public static String label(Seminar seminar, Rule rule) {
        return rule.name().filter(name -> !name.isBlank()).orElseGet(() -> sentence(seminar, rule));
    }

    /** Returns what the rule asks, without a full stop: {@code The lectures of each track should share one room}. */
    public static String sentence(Seminar seminar, Rule rule) {
        List<String> each = new ArrayList<>(rule.each());
        boolean paired = RuleFamilies.goByPairs(seminar, rule) && each.remove("similar");
        StringBuilder sentence = new StringBuilder(paired ? "Similar lectures" : "The lectures");
        rule.lectures().ifPresent(ids -> sentence.append(' ').append(lectures(seminar, ids)));
        List<String> spans = each.stream().filter(SPANS::contains).toList();
        each.removeAll(spans);
        if (!each.isEmpty()) {
            sentence.append(" of each ").append(Words.and(each));
        }
        if (!spans.isEmpty()) {
            sentence.append(spans.get(0).equals("day") ? " on each " : " in each ")
                    .append(Words.and(spans));
        }
        List<String> filters = new ArrayList<>();
        rule.where()
                .forEach((name, values) -> filters.add(
                        name.equals("slot") || name.equals("start")
                                ? (name.equals("slot") ? "that run " : "that start ")
                                        + SlotWords.within(seminar, values)
                                : "whose " + name + " is " + Words.or(shown(seminar, name, values))));
        if (!filters.isEmpty()) {
            sentence.append(' ').append(String.join(" and ", filters));
        }
        return sentence
                + (rule.penalty().isPresent() ? " should " : " must ")
                + Measure.of(rule.kind()).demand(rule);
    }

    /** Returns what to change in a rule that must hold: {@code give the rule a penalty, or raise its count from 2}. */
    public static String remedy(Rule rule) {
        return "give the rule a penalty, or " + Measure.of(rule.kind()).remedy(rule);
    }

    /** Returns which group is meant, such as {@code track Theory, day 2027-07-05}; or nothing for the only one. */
    public static String group(Seminar seminar, Map<String, String> key) {
        List<String> parts = new ArrayList<>();
        key.forEach((name, value) -> {
            boolean pair = name.equals("similar") && !seminar.tags().contains(name);
            if (!pair && (!value.isEmpty() || !name.equals("day"))) {
                parts.add(name + " " + shown(seminar, name, value));
            }
        });
        return String.join(", ", parts);
    }

    /** Returns {@code are 3 lectures} or {@code last 90 minutes}. */
    static String making(Group group, long load) {
        boolean one = group.members().size() == 1;
        return (group.rule.minutes().isPresent() ? (one ? "lasts " : "last ") : (one ? "is " : "are "))
                + Loads.words(group.rule, load);
    }

    /** Returns a value of the rule's {@code of}: {@code lecturer Mei Chen}. */
    static String value(Group group, String value) {
        String of = group.rule.of().orElseThrow();
        return of + " " + shown(group.seminar, of, value);
    }

    /** Returns {@code have 2 rooms (Aula and Lab)}. */
    static String having(Group group, Collection<String> values) {
        String of = group.rule.of().orElseThrow();
        return (group.members().size() == 1 ? "has " : "have ")
                + Words.count(values.size(), of)
                + (values.isEmpty() ? "" : " (" + Words.and(shown(group.seminar, of, values)) + ")");
    }

    private static String lectures(Seminar seminar, List<String> ids) {
        return Words.and(ids.stream()
                .map(id -> '"'
                        + (seminar.indexOf(Axis.LECTURE, id) < 0
                                ? id
                                : seminar.lecture(id).label())
                        + '"')
                .toList());
    }

    private static List<String> shown(Seminar seminar, String attribute, Collection<String> values) {
        return values.stream().map(value -> shown(seminar, attribute, value)).toList();
    }

    private static String shown(Seminar seminar, String attribute, String value) {
        if (attribute.equals("lecturer") && seminar.indexOf(Axis.LECTURER, value) >= 0) {
            return seminar.lecturer(value).label();
        }
        if (attribute.equals("room") && seminar.indexOf(Axis.ROOM, value) >= 0) {
            return seminar.room(value).label();
        }
        if ((attribute.equals("slot") || attribute.equals("start")) && seminar.indexOf(Axis.SLOT, value) >= 0) {
            return SlotWords.of(seminar, value);
        }
        return value.isEmpty() ? "unnamed" : value;
    }
}
