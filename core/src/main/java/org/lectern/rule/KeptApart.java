package org.lectern.rule;

import java.util.List;
import org.lectern.index.Counters;
import org.lectern.model.Rule;

/** The lectures beyond the count, in each slot. */
final class KeptApart extends AtMost {
    @Override
    public List<String> implied(Rule rule) {
        return List.of("slot");
    }

    @Override
    String fact(Group group, long load) {
        int count = harmlessSize(group.rule);
        return load == 1 ? "runs, but none may" : "run at once" + (count == 1 ? "" : ", over the limit of " + count);
    }

    @Override
    public String demand(Rule rule) {
        return harmlessSize(rule) == 1 ? "not overlap" : "run at most " + harmlessSize(rule) + " at a time";
    }

    @Override
    public String remedy(Rule rule) {
        return "let " + (harmlessSize(rule) + 1L) + " run at a time with its count";
    }

    @Override
    public Tally tally(Grouping grouping, Counters counters) {
        if (!grouping.places.areTheSlots() || !Partners.suit(grouping)) {
            return super.tally(grouping, counters);
        }
        return new Partners(grouping, counters) {
            @Override
            int excess(int room, int start, int end, int partner) {
                return Math.max(0, Math.min(end, counters.end(partner)) - Math.max(start, counters.start(partner)));
            }
        };
    }
}
