package org.lectern.io.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lectern.io.json.JsonKeys.KnownKeys;
import org.lectern.io.source.InputProblems;
import org.lectern.model.Rule;
import org.lectern.text.Nearest;
import tools.jackson.core.JsonToken;

/** Reads one entry of {@code rules}. A faulty one is still returned, so that later ones keep their position. */
final class RuleJson {
    private static final KnownKeys RULE = KnownKeys.closed(
            1, "rule", "name", "lectures", "where", "each", "of", "count", "minutes", "orNone", "penalty");

    private final JsonCursor json;
    private final List<UnaryOperator<Rule>> steps = new ArrayList<>();

    RuleJson(JsonCursor json) {
        this.json = json;
    }

    Rule read() {
        Optional<Rule.Kind> kind = Optional.empty();
        JsonKeys keys = new JsonKeys(json, RULE);
        while (keys.next()) {
            switch (keys.key()) {
                case "rule" -> kind = json.text().flatMap(this::kind);
                case "name" -> set(json.text(), Rule::named);
                case "lectures" -> set(Optional.of(json.texts()), Rule::among);
                case "where" -> json.lists().forEach((name, values) -> steps.add(rule -> rule.where(name, values)));
                case "each" -> set(Optional.of(json.texts()), Rule::forEach);
                case "of" -> set(json.text(), Rule::of);
                case "count" -> set(json.count(), Rule::count);
                case "minutes" -> set(json.count(), Rule::minutes);
                case "orNone" -> orNone();
                case "penalty" -> set(json.cost(), Rule::penalty);
                default -> throw keys.unhandled();
            }
        }
        if (kind.isEmpty()) {
            return Rule.apart();
        }
        Rule rule = Rule.ofKind(kind.get());
        for (UnaryOperator<Rule> step : steps) {
            rule = step.apply(rule);
        }
        return rule;
    }

    private void orNone() {
        if (!json.parser.hasToken(JsonToken.VALUE_FALSE) && json.is(JsonToken.VALUE_TRUE, "true or false")) {
            steps.add(Rule::orNone);
        }
    }

    private Optional<Rule.Kind> kind(String word) {
        Optional<Rule.Kind> kind = Rule.Kind.named(word);
        if (kind.isEmpty()) {
            List<String> words =
                    Stream.of(Rule.Kind.values()).map(Rule.Kind::word).toList();
            String hint = Nearest.hint(nearestStart(word, words), words);
            json.report("no kind of rule " + InputProblems.quote(word) + "." + hint + " The kinds are "
                    + String.join(", ", words) + ".");
        }
        return kind;
    }

    /** A sheet's {@code same room} is nearest to {@code same}, however many letters follow. */
    private static String nearestStart(String word, List<String> words) {
        return words.stream().filter(word::startsWith).findFirst().orElse(word);
    }

    private <V> void set(Optional<V> value, BiFunction<Rule, V, Rule> setter) {
        value.ifPresent(present -> steps.add(rule -> setter.apply(rule, present)));
    }
}
