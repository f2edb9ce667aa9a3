package org.lectern.io.table.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lectern.io.ReadOptions.DateOrder;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.Cell;
import org.lectern.io.table.IdIndex;
import org.lectern.io.table.typed.TypedHours;
import org.lectern.io.table.typed.TypedTime;
import org.lectern.model.Slot;

/** Finds the slots that an item of "available" or "unavailable" means: a slot, a block, a date, a range of those, or a weekday and hours. */
public final class SlotSpans {
    public static final String RANGE = "..";

    private static final int MOST_SPLITS = 8;

    private final IdIndex slots;
    private final IdIndex blocks;
    private final Map<String, List<String>> byBlock = new LinkedHashMap<>();
    private final Map<LocalDate, List<String>> byDate = new HashMap<>();
    private final Optional<DateOrder> order;
    private final ClockRanges windows;

    public SlotSpans(List<Slot> all, IdIndex slots, Optional<ZoneId> zone, Optional<DateOrder> order) {
        this.slots = slots;
        this.order = order;
        windows = new ClockRanges(all, zone, order);
        for (Slot slot : all) {
            slot.block().ifPresent(block -> add(byBlock, block, slot));
            slot.start()
                    .or(slot::end)
                    .ifPresent(time -> add(byDate, windows.clock(time).toLocalDate(), slot));
        }
        blocks = new IdIndex("block", List.copyOf(byBlock.keySet()));
    }

    /** Returns the ids of the slots, or none where the item means none. Hours take the slots within them, or all that they touch. */
    public List<String> find(Cell item, boolean touching) {
        List<String> single = single(item);
        return !single.isEmpty()
                ? single
                : range(item)
                        .filter(ends -> ends.first() <= ends.last())
                        .map(ends -> slots.ids().subList(ends.first(), ends.last() + 1))
                        .or(() -> windows.find(item.read(), touching, Optional.empty()))
                        .orElse(List.of());
    }

    /** Like {@link #find(Cell, boolean)}, with days and hours on a person's own clock. The id of a slot means that slot. */
    public List<String> find(Cell item, boolean touching, Optional<ZoneId> own) {
        return own.filter(unused ->
                        !slots.has(item.read()) && !slots.has(item.read().split("\\.\\.", 2)[0]))
                .flatMap(unused -> windows.find(item.read(), touching, own))
                .orElseGet(() -> find(item, touching));
    }

    /** Returns the slots that run during some of this time. */
    public List<String> during(LocalDateTime start, LocalDateTime end) {
        return windows.find(start + "/" + end, true, Optional.empty()).orElse(List.of());
    }

    /** Returns the slot that starts at the date and time in a cell. */
    public Optional<String> startingAt(Cell cell) {
        return windows.startingAt(cell.read());
    }

    /** Returns whether an item names a time, whether or not a slot lies in it. */
    public boolean isTime(Cell item) {
        return range(item).isEmpty()
                && windows.find(item.read(), true, Optional.empty()).isPresent();
    }

    /** Returns whether an item that means nothing looks like a date, and so may follow from a mistake in the slots. */
    public static boolean isDate(Cell item) {
        TypedTime typed = TypedTime.of(item.read().replaceFirst("\\.\\..*", "").strip());
        return Stream.of(DateOrder.values()).anyMatch(order -> typed.date(order).isPresent());
    }

    /** Returns the cause and the remedy for an item that means nothing. */
    public String unknown(Cell item, InputProblems problems) {
        String text = item.read();
        if (range(item).isPresent()) {
            return "the range " + InputProblems.quote(text) + " runs backwards. Put the earlier slot first.";
        }
        if (isTime(item) && !isDate(item)) {
            return "no slot lies within " + InputProblems.quote(text) + ". Use a time that the table \"slots\" has.";
        }
        int dots = item.typed().indexOf(RANGE);
        if (dots >= 0) {
            Cell from = Cell.typed(item.typed().substring(0, dots));
            Cell to = Cell.typed(item.typed().substring(dots + RANGE.length()));
            text = (single(from).isEmpty() ? from : to).read();
            if (text.isEmpty()) {
                return "the range " + InputProblems.quote(item.read()) + " lacks an end. Write it as mon-1..mon-3.";
            }
        }
        TypedTime typed = TypedTime.of(text);
        if (typed.clock().isEmpty() && isDate(Cell.text(text))) {
            return days(typed).size() > 1
                    ? SlotTimes.ambiguity(text, typed)
                    : "no slot is on the date " + InputProblems.quote(text) + ". Use a date from the table \"slots\".";
        }
        if (!slots.ids().isEmpty() && slots.ids().stream().allMatch(id -> id.matches(".*\\d:\\d\\d"))) {
            return noTime(text);
        }
        if (!windows.slots.isEmpty()
                && text.length() > 5
                && !TypedHours.weekdayHint(text).isEmpty()
                && !text.matches(".*-\\d+")) {
            return noTime(text);
        }
        String block = slots.alike(text).isEmpty() ? problems.hint(text, blocks.ids()) : "";
        return block.isEmpty() || !problems.hint(text, slots.ids()).isEmpty()
                ? slots.unknown(text, problems)
                : "no slot or block " + InputProblems.quote(text) + "." + block;
    }

    /** Returns the cause and the remedy for a text that should have been a time. */
    public static String noTime(String text) {
        return InputProblems.quote(text) + " is no date, weekday or range of hours." + TypedHours.weekdayHint(text)
                + " Type it as 2027-07-05, Monday or 09:00-12:00.";
    }

    private List<String> single(Cell item) {
        String text = item.read();
        Optional<String> slot = slots.has(text) || !blocks.has(text) ? slots.find(item) : Optional.empty();
        if (slot.isPresent()) {
            return List.of(slot.get());
        }
        Optional<String> block = blocks.find(item);
        if (block.isPresent()) {
            return byBlock.getOrDefault(block.get(), List.of());
        }
        TypedTime typed = TypedTime.of(text);
        // A date cell may show midnight.
        boolean isDay = typed.clock().isEmpty() || typed.clock().matches("00?:00(:00)?");
        List<LocalDate> days = isDay ? days(typed) : List.of();
        return days.size() == 1
                ? byDate.getOrDefault(days.get(0), List.of())
                : startingAt(item).stream().toList();
    }

    /** Returns the readings of a date that have slots. */
    private List<LocalDate> days(TypedTime typed) {
        return (order.isPresent() && typed.isAmbiguous() ? order.stream() : Stream.of(DateOrder.values()))
                .flatMap(each -> typed.date(each).stream())
                .filter(byDate::containsKey)
                .distinct()
                .toList();
    }

    private record Ends(int first, int last) {}

    private Optional<Ends> range(Cell item) {
        String typed = item.typed();
        int dots = typed.indexOf(RANGE);
        for (int tries = 0; dots >= 0 && tries < MOST_SPLITS; tries++) {
            List<String> from = single(Cell.typed(typed.substring(0, dots)));
            List<String> to = single(Cell.typed(typed.substring(dots + RANGE.length())));
            if (!from.isEmpty() && !to.isEmpty()) {
                return Optional.of(new Ends(slots.position(from.get(0)), slots.position(to.get(to.size() - 1))));
            }
            dots = typed.indexOf(RANGE, dots + 1);
        }
        return Optional.empty();
    }

    private static <K> void add(Map<K, List<String>> groups, K key, Slot slot) {
        groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(slot.id());
    }
}
