package org.lectern.heuristic.gain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lectern.index.RuleFamily;
import org.lectern.presolve.CompiledSeminar;
import org.lectern.presolve.LectureDomains;
import org.lectern.rule.Grouping;

/** Sorts a compiled seminar's groupings into those that tables can keep, and the rest. It never changes, so threads share one. */
public final class GainModel {
    public final ClashGraph graph;
    public final DayPatterns patterns;
    public final DistinctValues values;

    /** What the tables do not count. */
    public final List<Grouping> rest = new ArrayList<>();

    /** For each lecture, about the most that moving it can save on wishes that no table prices. */
    public final double[] unpriced;

    private GainModel(CompiledSeminar compiled, ClashGraph graph, List<Grouping> others) {
        this.graph = graph;
        List<Grouping> beyondADay = new ArrayList<>();
        patterns = new DayPatterns(compiled.domains, graph, others, beyondADay);
        values = new DistinctValues(compiled.domains, beyondADay, rest);
        unpriced = new double[compiled.domains.length.length];
        for (Grouping grouping : rest) {
            for (RuleFamily family : grouping.isHard() ? List.<RuleFamily>of() : grouping.families) {
                for (int lecture : compiled.domains.families.lecturesOf(family)) {
                    unpriced[lecture] += (double) family.weight();
                }
            }
        }
    }

    /** Returns nothing where a lecture fills several slots or holds its room for longer, or the tables would be too large. */
    public static Optional<GainModel> of(CompiledSeminar compiled) {
        LectureDomains domains = compiled.domains;
        if (compiled.changeover > 0
                || domains.slots == 0
                || domains.roomOpen.length == 0
                || !IntStream.range(0, domains.length.length).allMatch(domains::fillsOneSlot)) {
            return Optional.empty();
        }
        List<int[]> cliques = new ArrayList<>();
        List<Grouping> others = new ArrayList<>();
        for (Grouping grouping : compiled.groupings) {
            boolean clashes = grouping.isHard() && grouping.keepsApart();
            keep(
                    grouping,
                    family -> clashes
                            && domains.families.isSure(family)
                            && cliques.add(domains.families.lecturesOf(family)),
                    others);
        }
        return ClashGraph.of(domains, cliques).map(graph -> new GainModel(compiled, graph, others));
    }

    /** Offers each family to a table, and adds to the list those that it does not take. */
    static void keep(Grouping grouping, Predicate<RuleFamily> takes, List<Grouping> left) {
        List<RuleFamily> families =
                grouping.families.stream().filter(takes.negate()).toList();
        if (!families.isEmpty()) {
            left.add(grouping.with(families));
        }
    }
}
