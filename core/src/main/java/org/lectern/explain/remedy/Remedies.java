package org.lectern.explain.remedy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.lectern.explain.words.Names;
import org.lectern.model.Seminar;
import org.lectern.numeric.DeletionFilter;
import org.lectern.presolve.LectureDomains;
import org.lectern.text.Words;

/**
 * Words a conflict that no count explains, by loosening its rules to see which of them matter. A change is advised only
 * when a schedule has been found with it, so each piece of advice is known to work for these lectures.
 */
public final class Remedies {
    private static final int MOST_TRIED_SINGLY = 24;
    private static final int MOST_NAMED_OF_A_KIND = 2;
    private static final int MOST_NAMED = 6;

    private final LectureDomains domains;
    private final BitSet conflict;
    private final Predicate<Seminar> fits;
    private final List<String> facts = new ArrayList<>();
    private final List<String> remedies = new ArrayList<>();

    /** Takes the conflict with the lectures that could help it, and a test of whether it fits in a loosened copy of them. */
    public Remedies(Seminar excerpt, List<String> conflict, Predicate<Seminar> fits) {
        domains = LectureDomains.of(excerpt);
        this.conflict = domains.lectures(conflict);
        this.fits = fits;
    }

    public String message() {
        List<Restriction> rules = Restrictions.of(domains);
        for (Restriction.Category kind : Restriction.Category.values()) {
            List<Restriction> ofKind =
                    rules.stream().filter(rule -> rule.kind() == kind).toList();
            if (kind == Restriction.Category.RULE) {
                nameRules(ofKind);
            } else if (!ofKind.isEmpty() && facts.size() < MOST_NAMED && fitsWithout(ofKind)) {
                name(kind, ofKind);
            }
        }
        String opening = new Names(domains).these(conflict)
                + (conflict.cardinality() == 1
                        ? " cannot be placed"
                        : conflict.cardinality() == 2 ? " cannot both be placed" : " cannot all be placed");
        if (facts.isEmpty()) {
            return opening + " in the slots and rooms that they may use. Add slots or rooms, loosen their rules, or"
                    + " take out one of them.";
        }
        return opening + ", because " + String.join("; ", facts) + ". "
                + (remedies.size() == 1
                        ? Names.advice(remedies)
                        : "Any one of these changes lets them fit: " + String.join("; ", remedies) + ".");
    }

    /** Names every rule that the conflict rests on: one smallest set after another that it would be enough to drop. */
    private void nameRules(List<Restriction> rules) {
        List<Restriction> untold = new ArrayList<>(rules);
        while (!untold.isEmpty() && facts.size() < MOST_NAMED && fitsWithout(untold)) {
            List<Restriction> dropped = new ArrayList<>(untold);
            DeletionFilter.pass(
                    List.copyOf(untold),
                    () -> dropped.size() == 1,
                    kept -> kept.size() < dropped.size()
                            && fitsWithout(dropped.stream()
                                    .filter(rule -> !kept.contains(rule))
                                    .toList())
                            && dropped.removeAll(kept));
            untold.removeAll(dropped);
            dropped.stream().limit(MOST_NAMED).forEach(rule -> facts.add(rule.fact()));
            remedies.add(
                    dropped.size() > MOST_NAMED
                            ? Restriction.Category.RULE.remedy
                            : String.join(
                                    ", and also ",
                                    dropped.stream().map(Restriction::remedy).toList()));
        }
    }

    /** Names the rules of a kind that would each be enough to drop, or speaks of them together. */
    private void name(Restriction.Category kind, List<Restriction> rules) {
        List<Restriction> enough = rules.size() == 1
                ? rules
                : rules.stream()
                        .filter(rule -> rules.size() <= MOST_TRIED_SINGLY && fitsWithout(List.of(rule)))
                        .toList();
        if (!enough.isEmpty() && enough.size() <= MOST_NAMED_OF_A_KIND) {
            enough.forEach(rule -> facts.add(rule.fact()));
            enough.forEach(rule -> remedies.add(rule.remedy()));
            return;
        }
        List<Restriction> told = enough.isEmpty() ? rules : enough;
        boolean alike = told.stream().map(Restriction::predicate).distinct().count() == 1;
        if (alike && kind != Restriction.Category.APART) {
            List<String> subjects = told.stream().map(Restriction::subject).toList();
            boolean ofLectures = subjects.get(0).startsWith("\"");
            facts.add((ofLectures && told.size() == domains.length.length ? "each" : "each of " + Words.and(subjects))
                    + " " + told.get(0).predicate());
        } else if (told.size() <= MOST_NAMED) {
            told.forEach(rule -> facts.add(rule.fact()));
        } else {
            facts.add(kind.fact);
        }
        remedies.add(enough.isEmpty() ? kind.remedy : enough.get(0).remedy() + " (or likewise for another)");
    }

    private boolean fitsWithout(List<Restriction> rules) {
        return fits.test(LoosenedSeminar.without(domains.seminar, rules));
    }
}
