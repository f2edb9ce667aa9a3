package org.lectern.explain;

import java.util.ArrayList;
import java.util.List;
import org.lectern.check.Checker;
import org.lectern.engine.Deadline;
import org.lectern.model.Seminar;
import org.lectern.text.Words;

/**
 * Words a conflict that no count explains, by loosening its rules to see which of them matter. A change is advised only
 * when the placer has found a schedule with it, so each piece of advice is known to work for these lectures.
 */
final class Diagnosis {
    private static final int MOST_TRIED_SINGLY = 24;
    private static final int MOST_NAMED_OF_A_KIND = 2;
    private static final int MOST_NAMED = 6;

    private final Leeway leeway;
    private final Deadline deadline;
    private final long seed;
    private final List<String> facts = new ArrayList<>();
    private final List<String> remedies = new ArrayList<>();

    Diagnosis(Seminar seminar, List<String> conflict, Deadline deadline, long seed) {
        leeway = new Leeway(Excerpt.of(seminar, conflict));
        this.deadline = deadline;
        this.seed = seed;
    }

    String message() {
        List<Rule> rules = Rulebook.of(leeway);
        for (Rule.Kind kind : Rule.Kind.values()) {
            List<Rule> ofKind =
                    rules.stream().filter(rule -> rule.kind() == kind).toList();
            if (!ofKind.isEmpty() && facts.size() < MOST_NAMED && fitsWithout(ofKind)) {
                name(kind, ofKind);
            }
        }
        String opening = new Names(leeway).these(leeway.everyLecture())
                + (leeway.length.length == 2 ? " cannot both be placed" : " cannot all be placed");
        if (facts.isEmpty()) {
            return opening + " in the slots and rooms that they may use. Add slots or rooms, loosen their rules, or"
                    + " take out one of them.";
        }
        return opening + ", because " + String.join("; ", facts) + ". "
                + (remedies.size() == 1
                        ? Names.advice(remedies)
                        : "Any one of these changes lets them fit: " + String.join("; ", remedies) + ".");
    }

    /** Names the rules of a kind that would each be enough to drop, or speaks of them together. */
    private void name(Rule.Kind kind, List<Rule> rules) {
        List<Rule> enough = rules.size() == 1
                ? rules
                : rules.stream()
                        .filter(rule -> rules.size() <= MOST_TRIED_SINGLY && fitsWithout(List.of(rule)))
                        .toList();
        if (!enough.isEmpty() && enough.size() <= MOST_NAMED_OF_A_KIND) {
            enough.forEach(rule -> facts.add(rule.fact()));
            enough.forEach(rule -> remedies.add(rule.remedy()));
            return;
        }
        List<Rule> told = enough.isEmpty() ? rules : enough;
        boolean alike = told.stream().map(Rule::predicate).distinct().count() == 1;
        if (alike && kind != Rule.Kind.APART) {
            List<String> subjects = told.stream().map(Rule::subject).toList();
            boolean ofLectures = subjects.get(0).startsWith("\"");
            facts.add((ofLectures && told.size() == leeway.length.length ? "each" : "each of " + Words.and(subjects))
                    + " " + told.get(0).predicate());
        } else if (told.size() <= MOST_NAMED) {
            told.forEach(rule -> facts.add(rule.fact()));
        } else {
            facts.add(kind.fact);
        }
        remedies.add(enough.isEmpty() ? kind.remedy : enough.get(0).remedy() + " (or likewise for another)");
    }

    private boolean fitsWithout(List<Rule> rules) {
        if (deadline.isOver()) {
            return false;
        }
        Leeway loose = new Leeway(Loosened.without(leeway.seminar, rules));
        if (!Obstacles.in(loose).isEmpty()) {
            return false;
        }
        Placer placer = new Placer(loose, deadline, seed);
        placer.want(loose.everyLecture());
        placer.fill(false);
        return placer.repair(200 + 10L * loose.length.length)
                && Checker.check(loose.seminar, placer.schedule()).isValid();
    }
}
