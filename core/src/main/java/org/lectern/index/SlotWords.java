package org.lectern.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lectern.model.Axis;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;
import org.lectern.text.Words;

/** Slots as the organiser knows them: by their ids, or by their times where Lectern made the ids up. */
public final class SlotWords {
    /** A row that was cut into slots, or a time of Lectern's own grid. */
    private static final Pattern MADE_UP = Pattern.compile(".*\\.\\d+|\\d{4}-\\d\\d-\\d\\d.\\d\\d:?\\d\\d.*");

    private SlotWords() {}

    /** Returns {@code mon-1}, or {@code 2027-07-05 09:00}. */
    public static String of(Seminar seminar, String id) {
        int slot = seminar.indexOf(Axis.SLOT, id);
        return isMadeUp(seminar, slot) ? seminar.day(slot) + " " + clock(seminar.start(slot)) : id;
    }

    /** Returns {@code in slot a}, {@code from slot a to c} or {@code on 2027-07-05 from 09:00 to 10:30} for slots in a row. */
    public static String during(Seminar seminar, List<String> ids) {
        int first = seminar.indexOf(Axis.SLOT, ids.get(0));
        int last = seminar.indexOf(Axis.SLOT, ids.get(ids.size() - 1));
        if (isMadeUp(seminar, first) && isMadeUp(seminar, last)) {
            return "on " + seminar.day(first) + " from " + clock(seminar.start(first)) + " to "
                    + clock(seminar.end(last));
        }
        return ids.size() == 1 ? "in slot " + ids.get(0) : "from slot " + ids.get(0) + " to " + ids.get(ids.size() - 1);
    }

    /** Returns {@code in slot a or b}, or {@code within 12:00-14:00}, with the days unless the hours are those of every day. */
    public static String within(Seminar seminar, List<String> ids) {
        int[] slots = ids.stream()
                .mapToInt(id -> seminar.indexOf(Axis.SLOT, id))
                .sorted()
                .toArray();
        if (slots.length == 0 || !Arrays.stream(slots).allMatch(slot -> isMadeUp(seminar, slot))) {
            return "in slot " + Words.or(ids);
        }
        Map<String, List<String>> daysByHours = new LinkedHashMap<>();
        for (int from = 0, to = 1; from < slots.length; to++) {
            if (to == slots.length
                    || slots[to] != slots[to - 1] + 1
                    || !seminar.day(slots[to]).equals(seminar.day(slots[from]))) {
                daysByHours
                        .computeIfAbsent(
                                clock(seminar.start(slots[from])) + "-" + clock(seminar.end(slots[to - 1])),
                                unused -> new ArrayList<>())
                        .add(seminar.day(slots[from]));
                from = to;
            }
        }
        long days = Arrays.stream(SlotNumbers.days(seminar)).distinct().count();
        List<String> parts = new ArrayList<>();
        daysByHours.forEach((hours, some) -> parts.add(some.size() == days ? hours : hours + " on " + Words.and(some)));
        return "within " + Words.or(parts);
    }

    private static boolean isMadeUp(Seminar seminar, int slot) {
        return slot >= 0
                && seminar.start(slot).isPresent()
                && seminar.end(slot).isPresent()
                && MADE_UP.matcher(seminar.slots().get(slot).id()).matches();
    }

    private static String clock(Optional<SlotTime> time) {
        return time.orElseThrow().local().toLocalTime().toString();
    }
}
