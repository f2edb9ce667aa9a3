package org.lectern.index;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lectern.index.Numbering.ValueSource;
import org.lectern.model.Axis;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.model.SimilarPair;
import org.lectern.numeric.IntList;

/** Splits the candidacies into the families of rules. Rules that pick and split alike share the work. */
public final class RuleFamilies {
    private final Candidacies candidacies;
    private final Seminar seminar;

    /** The weights here are the strengths of similar pairs, or 1. */
    private final Map<Object, List<RuleFamily>> known = new HashMap<>();

    public RuleFamilies(Candidacies candidacies) {
        this.candidacies = candidacies;
        seminar = candidacies.seminar;
    }

    public static boolean goByPairs(Seminar seminar, Rule rule) {
        return rule.each().contains("similar") && !seminar.tags().contains("similar");
    }

    /** Returns the positions of the similar pairs that each lecture is in. */
    public static Map<String, List<Integer>> pairsByLecture(Seminar seminar) {
        Map<String, List<Integer>> pairs = new HashMap<>();
        for (int n = 0; n < seminar.similar().size(); n++) {
            SimilarPair pair = seminar.similar().get(n);
            for (String lecture : List.of(pair.lecture(), pair.other())) {
                pairs.computeIfAbsent(lecture, unused -> new ArrayList<>()).add(n);
            }
        }
        return pairs;
    }

    /** Leaves out the families of a harmless size, and all of a wish that costs nothing. */
    public List<RuleFamily> of(Rule rule, int harmless) {
        Map<String, List<String>> where = new LinkedHashMap<>(rule.where());
        where.keySet().retainAll(ofCandidacies(where.keySet()));
        List<String> each = ofCandidacies(rule.each());
        Object key = List.of(rule.lectures(), where, each);
        if (!known.containsKey(key)) {
            known.put(key, split(rule, each));
        }
        long penalty =
                rule.penalty().isPresent() ? seminar.toUnits(rule.penalty().get()) : 1;

        List<RuleFamily> families = new ArrayList<>();
        for (RuleFamily family : known.getOrDefault(key, List.of())) {
            if (family.lectures() > harmless && penalty > 0) {
                families.add(new RuleFamily(family.members(), family.lectures(), penalty * family.weight(), rule));
            }
        }
        return families;
    }

    private List<RuleFamily> split(Rule rule, List<String> each) {
        boolean paired = goByPairs(seminar, rule);
        Map<String, List<Integer>> pairs = paired ? pairsByLecture(seminar) : Map.of();
        List<Numbering> filters = numberings(rule, ofCandidacies(rule.where().keySet()));
        List<Numbering> splits = numberings(rule, each);
        if (paired) {
            splits.remove(each.indexOf("similar"));
        }
        Map<List<Integer>, IntList> found = new LinkedHashMap<>();
        for (String id : rule.lectures().orElse(seminar.ids(Axis.LECTURE))) {
            int lecture = seminar.indexOf(Axis.LECTURE, id);
            for (int c = lecture < 0 ? 0 : candidacies.first(lecture); c < candidacies.first(lecture + 1); c++) {
                for (int pair : paired ? pairs.getOrDefault(id, List.of()) : List.of(0)) {
                    for (List<Integer> key : keys(c, pair, filters, splits)) {
                        found.computeIfAbsent(key, unused -> new IntList(4)).add(c);
                    }
                }
            }
        }
        List<RuleFamily> families = new ArrayList<>();
        for (Map.Entry<List<Integer>, IntList> family : found.entrySet()) {
            int[] members = family.getValue().toArray();
            int strength =
                    paired ? seminar.similar().get(family.getKey().get(0)).strength() : 1;
            families.add(new RuleFamily(members, lecturesAmong(members), strength, rule));
        }
        return families;
    }

    private int lecturesAmong(int[] members) {
        int lectures = 1;
        for (int n = 1; n < members.length; n++) {
            lectures += candidacies.lecture(members[n]) == candidacies.lecture(members[n - 1]) ? 0 : 1;
        }
        return lectures;
    }

    private static List<List<Integer>> keys(int candidacy, int pair, List<Numbering> filters, List<Numbering> splits) {
        for (Numbering filter : filters) {
            if (filter.ofCandidacy(candidacy).length == 0) {
                return List.of();
            }
        }
        List<List<Integer>> keys = List.of(List.of(pair));
        for (Numbering split : splits) {
            List<List<Integer>> longer = new ArrayList<>();
            for (int value : split.ofCandidacy(candidacy)) {
                for (List<Integer> key : keys) {
                    List<Integer> next = new ArrayList<>(key);
                    next.add(value);
                    longer.add(next);
                }
            }
            keys = longer;
        }
        return keys;
    }

    private List<String> ofCandidacies(Collection<String> attributes) {
        List<String> own = new ArrayList<>();
        for (String attribute : attributes) {
            if (ValueSource.of(seminar, attribute) == ValueSource.CANDIDACY) {
                own.add(attribute);
            }
        }
        return own;
    }

    private List<Numbering> numberings(Rule rule, List<String> attributes) {
        List<Numbering> numberings = new ArrayList<>();
        for (String attribute : attributes) {
            numberings.add(new Numbering(candidacies, attribute, rule.where().get(attribute)));
        }
        return numberings;
    }
}
