package org.lectern.rule;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lectern.index.Counters;
import org.lectern.model.Rule;

/** All that sets one kind of rule apart: its plain meaning, its words, and its incremental form. */
public interface Measure {
    static Measure of(Rule.Kind kind) {
        return switch (kind) {
            case AT_MOST -> new AtMost();
            case APART -> new KeptApart();
            case SAME -> new Same();
            case SPREAD -> new Spread();
            case COMPACT -> new Compact();
            case NOT_ALONE -> new NotAlone();
            case BREAK -> new Break();
            case TRAVEL -> new Travel();
            case BEFORE -> new InOrder();
            case PLENARY -> new Plenary();
            case AT_LEAST -> new AtLeast();
            case EVEN -> new Even();
            case FREE -> new Free();
            case SPACED -> new Spaced();
        };
    }

    /** Returns the attributes that split a rule's lectures into groups: its own, and those that its kind implies. */
    static List<String> each(Rule rule) {
        Set<String> each = new LinkedHashSet<>(rule.each());
        each.addAll(of(rule.kind()).implied(rule));
        return List.copyOf(each);
    }

    /** Returns the attributes by which the kind always splits its groups. */
    default List<String> implied(Rule rule) {
        return List.of();
    }

    /** Returns the attribute that is measured: the rule's {@code of}, or the kind's own, or else the empty text. */
    default String measured(Rule rule) {
        return rule.of().orElse("");
    }

    /** Returns how a group breaks the rule. This is the definition, which everything else is tested against. */
    List<Breach> breaches(Group group);

    /** Returns what the rule asks of a group's lectures, to follow "must" or "should". */
    String demand(Rule rule);

    /** Returns how the rule could ask less, to follow "or", as in {@code raise its count}. */
    String remedy(Rule rule);

    /** Returns whether one more lecture never lowers an excess. Where it can, part of a valid schedule may be invalid. */
    default boolean isMonotone() {
        return true;
    }

    /**
     * Returns whether the groups and values count that lectures could have but do not. Such a rule is about all of its
     * lectures at once, and says nothing of a part of them.
     */
    default boolean countsEmptyGroups(Rule rule) {
        return false;
    }

    /** Returns whether the rule is best met with a group's lectures near each other, which tells a search where to look. */
    default boolean gathers() {
        return false;
    }

    /** Returns a number of lectures that have no excess wherever they are. No smaller group is kept track of. */
    default int harmlessSize(Rule rule) {
        return 0;
    }

    /** Returns a number of lectures that no group can exceed, for counting what does not fit. */
    default int mostInGroup(Rule rule) {
        return Integer.MAX_VALUE;
    }

    /** Returns a number of a group's lectures that can never be exceeded in one slot, for the same purpose. */
    default int mostAtOnce(Rule rule) {
        return mostInGroup(rule);
    }

    /** Returns whether no lecture at all can run beside one of a group, for the same purpose. */
    default boolean runsAlone() {
        return false;
    }

    /** Returns the incremental form. */
    Tally tally(Grouping grouping, Counters counters);
}
