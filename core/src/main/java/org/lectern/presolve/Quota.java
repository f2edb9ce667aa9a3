package org.lectern.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lectern.index.RuleFamily;
import org.lectern.model.Rule;
import org.lectern.rule.Grouping;

/** Lectures of which a hard rule lets only so many be in each of its groups, such as on each day. */
public record Quota(Grouping grouping, Rule rule, BitSet lectures, int most) {
    static List<Quota> all(LectureDomains domains) {
        List<Quota> all = new ArrayList<>();
        for (Grouping grouping : domains.groupings) {
            int most = grouping.measure.mostInGroup(grouping.rule);
            if (grouping.isHard() && !grouping.places.bySlot && most > 0 && most < domains.length.length) {
                for (RuleFamily family : grouping.families) {
                    all.add(new Quota(grouping, family.rule(), domains.families.sureMembers(family), most));
                }
            }
        }
        return all;
    }

    /** Returns the attributes by which the lectures' places split them into groups. */
    public List<String> splitBy() {
        return List.copyOf(Grouping.splitBy(grouping.seminar, rule));
    }
}
