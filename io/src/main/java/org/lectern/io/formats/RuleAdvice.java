package org.lectern.io.formats;

import java.util.List;
import java.util.Optional;
import org.lectern.io.source.InputProblems;
import org.lectern.model.Rule;

/** Finds the rules whose "where" makes them mean something else than they seem to. */
public final class RuleAdvice {
    private RuleAdvice() {}

    /** Returns what such a rule does, and the kind that was more likely meant. */
    public static Optional<String> on(Rule rule) {
        String subject =
                "the rule " + InputProblems.quote(rule.name().orElse(rule.kind().word()));
        boolean hasWindow = rule.where().containsKey("slot") || rule.where().containsKey("start");
        if (rule.kind() == Rule.Kind.BREAK && hasWindow) {
            int minutes = rule.minutes().orElseThrow();
            return Optional.of(subject + " keeps " + minutes
                    + " minutes between every two lectures in those hours, and one long lecture may fill them. For a free stretch such as lunch, use \"free "
                    + minutes + " min\".");
        }
        if (rule.kind() == Rule.Kind.FREE && rule.where().containsKey("start")) {
            return Optional.of(
                    subject
                            + " sees only the lectures that start then, and looks for the free stretch in the whole day. To give it a window, name \"slot\" in place of \"start\".");
        }
        List<String> seen = rule.of().map(rule.where()::get).orElse(List.of());
        if (rule.kind() == Rule.Kind.SAME
                && !seen.isEmpty()
                && seen.size() <= rule.count().orElse(1)) {
            return Optional.of(subject + " cannot be broken, as \"where\" hides every other "
                    + rule.of().orElseThrow()
                    + " from it. To keep lectures there, use \"at most 0\" with the other values.");
        }
        return Optional.empty();
    }
}
