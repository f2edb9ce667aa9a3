package org.lectern.relaxation;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.lectern.index.BusyUntil;
import org.lectern.index.Loads;
import org.lectern.index.Places;
import org.lectern.index.SlotNumbers;
import org.lectern.model.Rule;
import org.lectern.rule.Grouping;

/**
 * The resources of one family of a grouping. A limit on a number of lectures has one for each group. A break has a
 * timeline for each group, which a lecture holds until the next may start; and so has a spacing, whose steps may be days.
 */
final class GroupUses {
    /** The number of resources, and the capacity of each. */
    final int size;

    final int capacity;

    private final Grouping grouping;
    private final Places places;
    private final BusyUntil ends;
    private final @Nullable BusyUntil busy;
    private final int[] steps;
    private final int width;
    private final int[] byRoom;
    private final IdentityHashMap<int[], ResourceTable.ResourceUse> byDuration = new IdentityHashMap<>();

    GroupUses(Grouping grouping, BusyUntil ends) {
        this.grouping = grouping;
        this.ends = ends;
        places = grouping.places;
        Rule rule = grouping.rule;
        boolean spaced = rule.kind() == Rule.Kind.SPACED;
        busy = rule.kind() == Rule.Kind.BREAK
                ? new BusyUntil(grouping.seminar, rule.minutes().orElseThrow())
                : null;
        steps = spaced || busy != null ? SlotNumbers.of(grouping.seminar, grouping.measured()) : new int[0];
        int last = 0;
        for (int step : steps) {
            last = Math.max(last, step);
        }
        width = last + 1;
        size = places.count() * width;
        capacity = spaced || busy != null ? 1 : Loads.amount(rule);
        byRoom = new int[places.useRoom() ? grouping.seminar.rooms().size() : 0];
        for (int room = 0; room < byRoom.length; room++) {
            byRoom[room] = places.ofRoom(room) < 0 ? -1 : places.ofRoom(room) * width;
        }
    }

    /** Returns what a member uses, counted from 0. */
    ResourceTable.ResourceUse of(int lecture) {
        ResourceTable.ResourceUse use = byDuration.get(ends.of(lecture));
        if (use == null) {
            use = new ResourceTable.ResourceUse(
                    0, new int[ends.of(lecture).length], new int[ends.of(lecture).length], byRoom);
            for (int start = 0; start < use.from().length; start++) {
                fill(use, lecture, start);
            }
            byDuration.put(ends.of(lecture), use);
        }
        return use;
    }

    private void fill(ResourceTable.ResourceUse use, int lecture, int start) {
        int end = ends.of(lecture, start);
        int picked = places.timesPicked(start, end);
        if (picked == 0) {
            return;
        }
        int first = places.ofTime(start, end) * width;
        if (steps.length == 0) {
            int slot = start;
            while (places.ofSlot(slot) < 0) {
                slot++;
            }
            use.from()[start] = first + places.ofSlot(slot);
            use.to()[start] = use.from()[start] + picked;
        } else {
            use.from()[start] = first + steps[start];
            use.to()[start] = first
                    + (busy != null
                            ? busy.of(lecture, start)
                            : (int) Math.min(
                                    width,
                                    (long) steps[start] + grouping.rule.count().orElseThrow()));
        }
    }
}
