package org.lectern.model;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.model.Mistake.Part;

/** The slots' times in the seminar's time zone, their days and blocks, and which neighbours a long lecture can span. */
final class Timeline {
    private final List<Optional<SlotTime>> starts = new ArrayList<>();
    private final List<Optional<SlotTime>> ends = new ArrayList<>();
    private final int[] stretch;
    private final String[] days;
    private final String[] blocks;
    private final long[] startSeconds;
    private final long[] endSeconds;
    private @Nullable String untimed;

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
        days = new String[slots.size()];
        blocks = new String[slots.size()];
        startSeconds = new long[slots.size()];
        endSeconds = new long[slots.size()];
        for (int n = 0; n < slots.size(); n++) {
            Slot slot = slots.get(n);
            SlotTime start = starts.get(n).orElse(null);
            days[n] = slot.day()
                    .orElse(start == null ? "" : start.local().toLocalDate().toString());
            blocks[n] =
                    n > 0 && stretch[n - 1] > 1 ? blocks[n - 1] : slot.block().orElse(slot.id());
            if (untimed == null && (slot.start().isEmpty() || slot.end().isEmpty())) {
                untimed = slot.id();
            }
            if (start != null && ends.get(n).isPresent()) {
                Optional<SlotTime> previous = n == 0 ? Optional.empty() : ends.get(n - 1);
                startSeconds[n] = previous.isEmpty()
                        ? 0
                        : endSeconds[n - 1] + previous.get().until(start).toSeconds();
                endSeconds[n] = startSeconds[n] + start.until(ends.get(n).get()).toSeconds();
            }
        }
    }

    String day(int slot) {
        return days[slot];
    }

    String block(int slot) {
        return blocks[slot];
    }

    /** Returns why minutes cannot be counted, where they cannot. */
    Optional<String> lackOfTimes() {
        return Optional.ofNullable(untimed)
                .map(slot -> "minutes need slots with times, but slot \"" + slot
                        + "\" lacks its start or end. Give every slot both.");
    }

    /** Returns the fewest slots from this one that cover the minutes, or one more than there are. */
    int covering(int minutes, int slot) {
        int found = Arrays.binarySearch(endSeconds, slot, endSeconds.length, startSeconds[slot] + 60L * minutes);
        return (found < 0 ? -found - 1 : found) - slot + 1;
    }

    /** Returns the minutes from the first slot's start to the last one's end, rounded up. */
    long minutes() {
        return endSeconds.length == 0 ? 0 : endSeconds[endSeconds.length - 1] / 60 + 1;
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
        if (!slots.get(first).day().equals(slots.get(first + 1).day())) {
            return false;
        }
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
