package org.lectern.model;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.lectern.model.Mistake.Part;

/**
 * Upper bounds on what a rule makes, found without making it.
 *
 * @param groups its groups, each counted once for every slot or value that its kind tells apart
 * @param memberships the pairs of a lecture and a group that it is in at any one time
 * @param excess its excess in any schedule
 */
record RuleSize(double groups, double memberships, double excess) {
    static final int MOST_GROUPS = 10_000_000;
    static final int MOST_MEMBERSHIPS = 1_000_000;

    /** Returns the size of each rule, and reports the one that takes their sum past a limit. */
    static List<RuleSize> check(
            Seminar seminar, Map<String, Set<String>> values, Timeline timeline, Mistakes mistakes) {
        RuleSize[] sizes = new RuleSize[seminar.rules().size()];
        double groups = 0;
        double memberships = 0;
        for (int n = 0; n < sizes.length; n++) {
            sizes[n] = of(seminar.rules().get(n), seminar, values, timeline);
            groups += sizes[n].groups;
            memberships += sizes[n].memberships;
            if (groups > MOST_GROUPS || memberships > MOST_MEMBERSHIPS) {
                String made = groups > MOST_GROUPS
                        ? past("would make %,.0f groups, counting each slot or value,", groups, MOST_GROUPS)
                        : past("would put lectures into groups %,.0f times,", memberships, MOST_MEMBERSHIPS);
                mistakes.add(
                        Part.RULES,
                        n,
                        "each",
                        (n == 0 ? "this rule " : "with this one, the rules ") + made
                                + " Name fewer attributes in \"each\", or narrow the rule with \"where\".");
                mistakes.throwIfAny();
            }
        }
        return List.of(sizes);
    }

    private static String past(String deed, double amount, int limit) {
        return String.format(Locale.ROOT, deed + " over the limit of %,d.", amount, limit);
    }

    private static RuleSize of(Rule rule, Seminar seminar, Map<String, Set<String>> values, Timeline timeline) {
        List<Lecture> lectures = rule.lectures().isEmpty()
                ? seminar.lectures()
                : rule.lectures().get().stream()
                        .filter(id -> seminar.indexOf(Axis.LECTURE, id) >= 0)
                        .map(seminar::lecture)
                        .toList();
        boolean paired = rule.each().contains("similar") && !seminar.tags().contains("similar");
        Map<String, Integer> pairs = new HashMap<>();
        double strength = 1;
        for (SimilarPair pair : paired ? seminar.similar() : List.<SimilarPair>of()) {
            pairs.merge(pair.lecture(), 1, Integer::sum);
            pairs.merge(pair.other(), 1, Integer::sum);
            strength = Math.max(strength, pair.strength());
        }
        double slots = Math.max(1, seminar.slots().size());
        double memberships = 0;
        double choices = 0;
        double valuesEach = 1;
        for (Lecture lecture : lectures) {
            double product = isPicked(seminar, rule, lecture) ? 1 : 0;
            for (String attribute : rule.each()) {
                product *= paired && attribute.equals("similar")
                        ? pairs.getOrDefault(lecture.id(), 0)
                        : valuesOf(seminar, lecture, attribute, 1);
            }
            memberships += product;
            choices += product
                    * (rule.each().contains("lecturer") ? lecture.lecturers().size() : 1);
            valuesEach =
                    Math.max(valuesEach, valuesOf(seminar, lecture, rule.of().orElse("room"), slots));
        }
        double byLecture = 1;
        double byPlace = 1;
        for (String attribute : rule.each()) {
            boolean ofPlace = Ids.OF_PLACE.contains(attribute)
                    || (attribute.equals("session") && !seminar.tags().contains(attribute));
            byPlace *= ofPlace ? distinct(rule, attribute, values) : 1;
            byLecture *= ofPlace ? 1 : distinct(rule, attribute, values);
        }
        boolean bySlot = rule.each().contains("slot");
        double groups = Math.min(byLecture * (paired ? seminar.similar().size() : 1), choices) * byPlace;
        double atOnce = memberships * (bySlot ? slots : 1) * strength;
        if (rule.kind().takes("count") && rule.minutes().isPresent()) {
            atOnce *= Math.max(
                    timeline.minutes(),
                    lectures.stream()
                            .mapToInt(one -> one.minutes().orElse(0))
                            .max()
                            .orElse(0));
        }
        if (rule.kind() == Rule.Kind.AT_LEAST) {
            atOnce = groups * rule.minutes().orElse(rule.count().orElse(0));
        }
        // Plain pairs are tallied by looking at the partner, which takes no counter for each slot or value.
        double each = paired
                        && rule.each().size() == 1
                        && choices == memberships
                        && rule.where().isEmpty()
                        && rule.count().orElse(1) == 1
                ? 0
                : 1;
        return switch (rule.kind().extent) {
            case LECTURE -> new RuleSize(groups, memberships, atOnce);
            case VALUE ->
                new RuleSize(
                        groups * each * distinct(rule, rule.of().orElse(""), values), memberships, atOnce * valuesEach);
            case SLOT -> new RuleSize(groups * each * (bySlot ? 1 : slots), memberships, atOnce * slots);
            case PAIR ->
                new RuleSize(groups, memberships, atOnce * seminar.lectures().size());
        };
    }

    private static boolean isPicked(Seminar seminar, Rule rule, Lecture lecture) {
        for (Map.Entry<String, List<String>> wanted : rule.where().entrySet()) {
            List<String> own = wanted.getKey().equals("track")
                    ? lecture.track().stream().toList()
                    : lecture.tags().getOrDefault(wanted.getKey(), List.of());
            boolean known = wanted.getKey().equals("track") || seminar.tags().contains(wanted.getKey());
            if (known && own.stream().noneMatch(wanted.getValue()::contains)) {
                return false;
            }
        }
        return true;
    }

    private static double valuesOf(Seminar seminar, Lecture lecture, String attribute, double slots) {
        return switch (attribute) {
            case "lecturer" -> 1 + lecture.coPresenters().size();
            case "slot" -> slots;
            default ->
                !seminar.tags().contains(attribute)
                        ? 1
                        : lecture.tags().getOrDefault(attribute, List.of()).size();
        };
    }

    private static double distinct(Rule rule, String attribute, Map<String, Set<String>> values) {
        List<String> wanted = rule.where().get(attribute);
        return Math.max(
                1,
                wanted != null
                        ? wanted.size()
                        : values.getOrDefault(attribute, Set.of()).size());
    }
}
