package org.lectern.index;

import org.lectern.model.Rule;

/**
 * The candidacies that agree in those attributes of a rule's {@code each} that no place changes, such as a track's.
 *
 * @param members in the order of the rule's list, or else the seminar's. Nobody changes the array.
 * @param lectures the number of different lectures among them
 * @param weight what a unit of excess costs in the seminar's unit; or how often it counts, for a rule that must hold
 * @param rule the first rule that has this family
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record RuleFamily(int[] members, int lectures, long weight, Rule rule) {
    public RuleFamily weighing(long other) {
        return new RuleFamily(members, lectures, other, rule);
    }
}
