package org.lectern.rule;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.lectern.index.Counters;
import org.lectern.model.Rule;

/** The pairs that are too close for a {@link Break}, and differ in an attribute. */
final class Travel extends Break {
    @Override
    public List<Breach> breaches(Group group) {
        String of = measured(group.rule);
        return group.pairs((a, b) -> {
            Supplier<String> close = tooClose(group, a, b);
            return close == null
                            || Set.copyOf(a.values(group.seminar, of)).equals(Set.copyOf(b.values(group.seminar, of)))
                    ? null
                    : () -> "differ in " + of + ", and " + close.get();
        });
    }

    @Override
    public String demand(Rule rule) {
        return super.demand(rule) + " where the " + measured(rule) + " changes";
    }

    @Override
    public int mostAtOnce(Rule rule) {
        return Integer.MAX_VALUE;
    }

    @Override
    public Tally tally(Grouping grouping, Counters counters) {
        MeasuredValues values = new MeasuredValues(grouping, grouping.measured(), Map.of());
        return new ClosePairs(grouping, counters) {
            @Override
            boolean clashes(int candidacy, int room, int start, int end, int other, boolean otherListedFirst) {
                return super.clashes(candidacy, room, start, end, other, otherListedFirst)
                        && !Arrays.equals(
                                values.of(candidacy, room, start, end),
                                values.of(
                                        counters.candidacy(other),
                                        counters.room(other),
                                        counters.start(other),
                                        counters.end(other)));
            }

            @Override
            public boolean usesRoom() {
                return places.useRoom() || values.source.usesRoom();
            }
        };
    }

    @Override
    public String measured(Rule rule) {
        return rule.of().orElse("building");
    }
}
