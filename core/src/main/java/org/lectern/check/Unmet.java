package org.lectern.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lectern.index.Placed;
import org.lectern.index.SlotWords;
import org.lectern.model.Axis;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.rule.Breach;
import org.lectern.rule.Group;
import org.lectern.rule.RuleWords;

/** One way in which a rule or a wish is not met. The same lectures in one slot after another count as one. */
final class Unmet {
    final Rule rule;
    final Map<String, String> group;
    private final Breach breach;
    private final List<String> slots = new ArrayList<>();
    private long excess;

    private Unmet(Rule rule, Map<String, String> group, Breach breach) {
        this.rule = rule;
        this.group = group;
        this.breach = breach;
    }

    static List<Unmet> all(Seminar seminar, Rule rule, Map<String, Placed> placed) {
        List<Unmet> all = new ArrayList<>();
        Map<List<Object>, Unmet> inSlots = new HashMap<>();
        for (Group group : Group.all(seminar, rule, placed)) {
            for (Breach breach : group.breaches()) {
                Map<String, String> key = group.key();
                String slot = key.remove("slot");
                Unmet unmet = new Unmet(rule, key, breach);
                Unmet earlier = slot == null ? null : inSlots.putIfAbsent(List.of(key, unmet.ids()), unmet);
                if (earlier == null) {
                    all.add(unmet);
                }
                Unmet kept = earlier == null ? unmet : earlier;
                kept.excess += group.weight() * breach.excess();
                if (slot != null) {
                    kept.slots.add(slot);
                }
            }
        }
        all.forEach(unmet -> unmet.slots.sort((a, b) -> seminar.indexOf(Axis.SLOT, a) - seminar.indexOf(Axis.SLOT, b)));
        return all;
    }

    long excess() {
        return excess;
    }

    List<String> ids() {
        return Crowd.ids(breach.lectures());
    }

    /** Returns the slots of the overlap, or else those in which the lectures start. */
    List<String> slots() {
        return slots.isEmpty()
                ? breach.lectures().stream()
                        .map(one -> one.placement().slot())
                        .distinct()
                        .toList()
                : slots;
    }

    /** Returns for whom the rule is not met, by which lectures, and how. */
    String account(Seminar seminar) {
        String whom = RuleWords.group(seminar, group);
        String opening = whom.isEmpty() ? (breach.lectures().isEmpty() ? "In all, " : "") : "For " + whom + ", ";
        return opening + (breach.lectures().isEmpty() ? "" : Phrases.of(breach.lectures()) + " ")
                + breach.fact().get() + (slots.isEmpty() ? "" : " " + SlotWords.during(seminar, slots)) + ".";
    }
}
