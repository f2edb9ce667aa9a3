package org.lectern.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.index.Places;
import org.lectern.index.RuleFamily;
import org.lectern.index.SlotNumbers;
import org.lectern.model.Rule;
import org.lectern.rule.Grouping;
import org.lectern.rule.Measure;

/** Lectures of which a hard rule lets only so many run at once, wherever they are, or in each room. */
public final class Exclusion {
    public final BitSet lectures;
    public final int mostAtOnce;
    public final boolean inEachRoom;

    /** Whether it is a plain list of lectures that must be apart, with a name or without. */
    public final boolean isList;

    /** The rule, unless it is such a list without a name. */
    public final @Nullable Rule rule;

    private Exclusion(BitSet lectures, int mostAtOnce, boolean inEachRoom, @Nullable Rule rule) {
        this.lectures = lectures;
        this.mostAtOnce = mostAtOnce;
        this.inEachRoom = inEachRoom;
        isList = rule != null
                && rule.kind() == Rule.Kind.APART
                && mostAtOnce == 1
                && rule.lectures().isPresent()
                && rule.each().isEmpty()
                && rule.where().isEmpty();
        this.rule = isList && rule != null && rule.name().isEmpty() ? null : rule;
    }

    static List<Exclusion> all(LectureDomains domains) {
        List<Exclusion> all = new ArrayList<>();
        for (Grouping grouping : domains.groupings) {
            int most = grouping.measure.mostAtOnce(grouping.rule);
            Set<String> each = Grouping.splitBy(domains.seminar, grouping.rule);
            if (grouping.isHard() && most > 0 && most < domains.length.length && holdsEverywhere(grouping, each)) {
                for (RuleFamily family : grouping.families) {
                    all.add(new Exclusion(
                            domains.families.sureMembers(family), most, each.contains("room"), family.rule()));
                }
            }
        }
        return all;
    }

    /** Returns the exclusion that holds without any rule: a room takes one lecture at a time. */
    public static Exclusion ofRooms(BitSet lectures) {
        return new Exclusion(lectures, 1, true, null);
    }

    /** Returns whether no other lecture at all can run beside one of these. */
    public boolean runsAlone() {
        return rule != null && Measure.of(rule.kind()).runsAlone();
    }

    /** Returns the minutes that must pass between any two of the lectures in one block. */
    public int changeover() {
        return rule == null || mostAtOnce > 1 || rule.each().contains("slot")
                ? 0
                : rule.minutes().orElse(0);
    }

    /** Returns whether any two of a family that overlap, in one room if the rule goes by room, are in one group. */
    private static boolean holdsEverywhere(Grouping grouping, Set<String> each) {
        return !(each.contains("day") && SlotNumbers.hasBlockAcrossDays(grouping.seminar))
                && !each.contains("building")
                && !each.contains("start")
                && Places.pickedBy(grouping.seminar, grouping.rule).isEmpty();
    }
}
