package org.lectern.explain.domain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lectern.index.Candidacies;
import org.lectern.model.Rule;
import org.lectern.rule.Grouping;
import org.lectern.rule.Measure;
import org.lectern.solver.IndexedSeminar;

/** Lectures of which a hard rule lets only so many be in each of its groups, such as on each day. */
public record Quota(Grouping grouping, BitSet lectures, int most) {
    static List<Quota> all(IndexedSeminar indexed) {
        List<Quota> all = new ArrayList<>();
        List<Rule> rules = indexed.seminar().rules().stream()
                .filter(rule -> rule.penalty().isEmpty() && !Measure.each(rule).contains("slot"))
                .filter(rule -> mostOf(rule) > 0 && mostOf(rule) < indexed.lectures())
                .toList();
        if (!rules.isEmpty()) {
            Candidacies candidacies = new Candidacies(indexed.seminar());
            for (Rule rule : rules) {
                Grouping grouping = Grouping.of(candidacies, rule);
                for (int family = 0; family < grouping.families.size(); family++) {
                    BitSet members = Exclusion.sureMembers(
                            indexed, candidacies, grouping.families.get(family).members());
                    all.add(new Quota(grouping, members, mostOf(rule)));
                }
            }
        }
        return all;
    }

    public Rule rule() {
        return grouping.rule;
    }

    /** Returns the attributes by which the lectures' places split them into groups. */
    public List<String> splitBy() {
        return rule().each().stream().filter(Exclusion.OF_PLACE::contains).toList();
    }

    private static int mostOf(Rule rule) {
        return Measure.of(rule.kind()).mostInGroup(rule);
    }
}
