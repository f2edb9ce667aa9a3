package org.lectern.io;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lectern.io.event.EventData;
import org.lectern.model.Axis;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;

/** Finds the slots of stored lectures in a seminar whose slots may have been cut anew, renamed or given other times. */
final class StoredStarts {
    /** The id of a slot that was cut from longer hours. Its number means something else on another grid. */
    private static final Pattern CUT = Pattern.compile(".*\\.\\d+");

    private final Seminar seminar;
    private final boolean weekly;
    private final Map<Object, String> slots = new HashMap<>();

    /** Whether the ids that now stand for another time were dealt out anew, or else the slots themselves were shifted. */
    private final boolean renumbered;

    StoredStarts(Seminar seminar, Collection<StoredLecture> lectures) {
        this.seminar = seminar;
        weekly = EventData.of(seminar).weekly();
        for (int slot = 0; slot < seminar.slots().size(); slot++) {
            String id = seminar.slots().get(slot).id();
            seminar.start(slot).ifPresent(start -> {
                slots.put(start, id);
                slots.putIfAbsent(clock(start, weekly), id);
            });
        }
        renumbered = lectures.stream()
                .filter(this::isRetimed)
                .allMatch(lecture -> byTime(lecture).isPresent());
    }

    /** Returns whether two starts read alike, or one is not known. In a weekly timetable the date does not count. */
    static boolean agree(Optional<SlotTime> one, Optional<SlotTime> other, boolean weekly) {
        return one.isEmpty() || other.isEmpty() || clock(one.get(), weekly).equals(clock(other.get(), weekly));
    }

    /** Returns today's slot of a stored lecture, or else an id that the seminar lacks. */
    String slotOf(StoredLecture lecture) {
        String id = lecture.placement().slot();
        if (seminar.indexOf(Axis.SLOT, id) < 0) {
            return byTime(lecture).orElse(id);
        }
        return isRetimed(lecture) && (renumbered || CUT.matcher(id).matches())
                ? byTime(lecture).orElse(lecture.start().orElseThrow().toString())
                : id;
    }

    private boolean isRetimed(StoredLecture lecture) {
        int slot = seminar.indexOf(Axis.SLOT, lecture.placement().slot());
        return slot >= 0 && !agree(lecture.start(), seminar.start(slot), weekly);
    }

    private Optional<String> byTime(StoredLecture lecture) {
        return lecture.start().map(start -> slots.getOrDefault(start, slots.get(clock(start, weekly))));
    }

    private static Object clock(SlotTime time, boolean weekly) {
        return weekly ? List.of(time.local().getDayOfWeek(), time.local().toLocalTime()) : time.local();
    }
}
