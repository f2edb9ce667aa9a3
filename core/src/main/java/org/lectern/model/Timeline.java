package org.lectern.model;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.model.Mistake.Part;

/** The slots' times in the seminar's time zone, and which neighbours a long lecture can span. */
final class Timeline {
    private final List<Optional<SlotTime>> starts = new ArrayList<>();
    private final List<Optional<SlotTime>> ends = new ArrayList<>();
    private final int[] stretch;

    Timeline(List<Slot> slots, @Nullable ZoneId zone, Mistakes mistakes) {
        for (int n = 0; n < slots.size(); n++) {
            starts.add(resolve(slots.get(n).start(), zone, n, "start", mistakes));
            ends.add(resolve(slots.get(n).end(), zone, n, "end", mistakes));
        }
        checkOrder(slots, mistakes);
        stretch = new int[slots.size()];
        for (int n = slots.size() - 1; n >= 0; n--) {
            stretch[n] = n + 1 < slots.size() && joined(slots, n) ? stretch[n + 1] + 1 : 1;
        }
    }

    Optional<SlotTime> start(int slot) {
        return starts.get(slot);
    }

    Optional<SlotTime> end(int slot) {
        return ends.get(slot);
    }

    int longestFrom(int slot) {
        return stretch[slot];
    }

    private static Optional<SlotTime> resolve(
            Optional<SlotTime> time, @Nullable ZoneId zone, int slot, String key, Mistakes mistakes) {
        if (time.isEmpty() || zone == null) {
            return time;
        }
        try {
            return Optional.of(time.get().in(zone));
        } catch (DateTimeException e) {
            mistakes.add(Part.SLOTS, slot, key, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private void checkOrder(List<Slot> slots, Mistakes mistakes) {
        SlotTime latest = null;
        String latestSlot = "";
        for (int n = 0; n < slots.size(); n++) {
            SlotTime start = starts.get(n).orElse(null);
            SlotTime end = ends.get(n).orElse(null);
            if (start != null
                    && end != null
                    && (start.until(end).isNegative() || start.until(end).isZero())) {
                mistakes.add(Part.SLOTS, n, "end", "the end " + end + " is not after the start " + start + ".");
                continue;
            }
            if (start != null && latest != null && latest.until(start).isNegative()) {
                mistakes.add(
                        Part.SLOTS,
                        n,
                        "start",
                        "the start " + start + " is before slot \"" + latestSlot + "\" is over, at " + latest
                                + ". List the slots in time order, without overlaps.");
            }
            if (start != null || end != null) {
                latest = end != null ? end : start;
                latestSlot = slots.get(n).id();
            }
        }
    }

    private boolean joined(List<Slot> slots, int first) {
        Optional<String> block = slots.get(first).block();
        Optional<String> nextBlock = slots.get(first + 1).block();
        if (block.isPresent() || nextBlock.isPresent()) {
            return block.equals(nextBlock);
        }
        Optional<SlotTime> end = ends.get(first);
        Optional<SlotTime> nextStart = starts.get(first + 1);
        if (end.isPresent() && nextStart.isPresent()) {
            return end.get().until(nextStart.get()).isZero();
        }
        return !hasTimes(first) && !hasTimes(first + 1);
    }

    private boolean hasTimes(int slot) {
        return starts.get(slot).isPresent() || ends.get(slot).isPresent();
    }
}
