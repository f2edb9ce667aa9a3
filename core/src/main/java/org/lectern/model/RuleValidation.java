package org.lectern.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.lectern.model.Mistake.Part;
import org.lectern.text.Words;

/** Finds the keys that a rule lacks or does not take, and the attributes and values that occur nowhere. */
final class RuleValidation {
    private static final List<String> KEYS = List.of("of", "count", "minutes");

    private final Seminar.Builder seminar;
    private final Ids ids;
    private final Timeline timeline;
    private final Map<String, Set<String>> attributes;
    private final Set<String> tags;
    private final Mistakes mistakes;
    private int index;

    RuleValidation(
            Seminar.Builder seminar,
            Ids ids,
            Timeline timeline,
            Map<String, Set<String>> attributes,
            Set<String> tags,
            Mistakes mistakes) {
        this.seminar = seminar;
        this.tags = tags;
        this.ids = ids;
        this.timeline = timeline;
        this.attributes = attributes;
        this.mistakes = mistakes;
    }

    void check() {
        for (index = 0; index < seminar.rules.size(); index++) {
            Rule rule = seminar.rules.get(index);
            checkKey(rule.kind(), "of", rule.of().isPresent());
            checkNumber(rule.kind(), "count", rule.count());
            checkNumber(rule.kind(), "minutes", rule.minutes());
            checkKey(rule.kind(), "orNone", rule.isOrNone());
            checkAmount(rule);
            if (rule.kind().takes("minutes") && rule.minutes().isPresent()) {
                timeline.lackOfTimes().ifPresent(lack -> add("minutes", lack));
            }
            if (rule.penalty().orElse(BigDecimal.ZERO).signum() < 0) {
                add("penalty", "the penalty " + rule.penalty().orElseThrow() + " is negative. Use 0 or more.");
            }
            checkLectures(rule.lectures().orElse(List.of()));
            rule.each().forEach(attribute -> checkEach(rule.kind(), attribute));
            rule.of().filter(of -> rule.kind().takes("of")).ifPresent(of -> checkOf(rule.kind(), of));
            rule.where().forEach(this::checkWhere);
        }
    }

    private void checkKey(Rule.Kind kind, String key, boolean given) {
        if (given && !kind.takes(key)) {
            List<String> taken = KEYS.stream().filter(kind::takes).toList();
            List<String> takers = Stream.of(Rule.Kind.values())
                    .filter(other -> other.takes(key))
                    .map(other -> "\"" + other.word() + "\"")
                    .toList();
            add(
                    key,
                    "the rule \"" + kind.word() + "\" takes no \"" + key + "\""
                            + (taken.isEmpty() ? "" : ", only \"" + String.join("\" and \"", taken) + "\"")
                            + ". Remove it, or use " + Words.or(takers) + ".");
        } else if (!given && kind.needs(key)) {
            add(key, "the rule \"" + kind.word() + "\" needs \"" + key + "\". Add it.");
        }
    }

    private void checkNumber(Rule.Kind kind, String key, OptionalInt number) {
        checkKey(kind, key, number.isPresent());
        if (number.orElse(0) < 0) {
            add(key, number.getAsInt() + " is negative. Use 0 or more.");
        }
    }

    private void checkAmount(Rule rule) {
        boolean either = rule.kind().takes("count") && rule.kind().takes("minutes");
        if (either && rule.count().isPresent() && rule.minutes().isPresent()) {
            add(
                    "minutes",
                    "the rule \"" + rule.kind().word() + "\" has both \"count\" and \"minutes\". Keep one of the two.");
        } else if (either && rule.count().isEmpty() && rule.minutes().isEmpty() && rule.kind() != Rule.Kind.EVEN) {
            add("count", "the rule \"" + rule.kind().word() + "\" needs \"count\" or \"minutes\". Add one.");
        }
    }

    private void checkEach(Rule.Kind kind, String attribute) {
        boolean paired = attribute.equals("similar")
                && !tags.contains(attribute)
                && (kind == Rule.Kind.SAME || kind == Rule.Kind.APART);
        if (!paired) {
            occurs("each", attribute);
        } else if (seminar.similar.isEmpty() && !seminar.excerpt) {
            add("each", "no two lectures are similar. List the pairs in \"similar\", or remove the rule.");
        }
    }

    private void checkLectures(List<String> lectures) {
        Set<String> seen = new HashSet<>();
        for (String id : lectures) {
            if (!seen.add(id)) {
                add("lectures", "\"" + id + "\" is listed twice.");
            } else if (ids.position(Axis.LECTURE, id) < 0 && !seminar.excerpt) {
                add("lectures", mistakes.unknown(ids, Axis.LECTURE, id));
            }
        }
    }

    private void checkOf(Rule.Kind kind, String of) {
        if (kind.attributes().isEmpty()) {
            occurs("of", of);
        } else if (!kind.attributes().contains(of)) {
            add(
                    "of",
                    "the rule \"" + kind.word() + "\" is of " + Words.or(kind.attributes()) + ", not \"" + of + "\"."
                            + mistakes.hint(of, kind.attributes()));
        }
    }

    private void checkWhere(String attribute, List<String> values) {
        if (!occurs("where", attribute) || seminar.excerpt) {
            return;
        }
        if (values.isEmpty()) {
            add("where", "\"" + attribute + "\" lists no value, so the rule is about no lecture.");
        }
        Set<String> known = attributes.getOrDefault(attribute, Set.of());
        for (String value : values) {
            if (!known.contains(value)) {
                add("where", "no " + attribute + " \"" + value + "\"." + hintOrList(value, known));
            }
        }
    }

    private boolean occurs(String key, String attribute) {
        if (attributes.containsKey(attribute) || seminar.excerpt) {
            return true;
        }
        add(
                key,
                switch (attribute) {
                    case "day" -> "no slot has a day. Give the slots times, or each a \"day\".";
                    case "track" -> "no lecture has a track.";
                    case "similar" ->
                        "only the rules \"same\" and \"apart\" go by similar pairs, and only in \"each\".";
                    default -> "no attribute or tag \"" + attribute + "\"." + hintOrNames(attribute);
                });
        return false;
    }

    private String hintOrNames(String word) {
        List<String> all = new ArrayList<>(attributes.keySet());
        if (!seminar.similar.isEmpty() && !tags.contains("similar")) {
            all.add("similar");
        }
        String hint = mistakes.hint(word, all);
        all.removeAll(tags);
        return !hint.isEmpty()
                ? hint
                : (tags.isEmpty() ? "" : " Your tags are " + String.join(", ", tags) + ".") + " The attributes are "
                        + String.join(", ", all) + ".";
    }

    private String hintOrList(String word, Set<String> known) {
        String hint = mistakes.hint(word, known);
        List<String> some = new ArrayList<>(known);
        some.remove("");
        return !hint.isEmpty() || some.isEmpty() ? hint : " The seminar has " + Words.and(some) + ".";
    }

    private void add(String key, String message) {
        mistakes.add(Part.RULES, index, key, message);
    }
}
