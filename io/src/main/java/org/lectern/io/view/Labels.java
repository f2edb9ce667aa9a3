package org.lectern.io.view;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.Move;
import org.lectern.io.StoredLecture;
import org.lectern.io.Timetable;
import org.lectern.io.Timetable.Entry;
import org.lectern.io.text.TerminalText;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;

/** Dates, times and places in words.  */
public final class Labels {
    /** Up to this length, a lecture that ends on the next date plainly ends in the night. */
    private static final Duration ONE_EVENING = Duration.ofHours(12);

    private Labels() {}

    /** Returns users' text on one line, without control codes. */
    public static String line(String text) {
        return TerminalText.clean(text).replace('\n', ' ').strip();
    }

    /** Returns the lines of a message that have anything in them, without control codes. */
    public static List<String> lines(String message) {
        return message.lines().map(Labels::line).filter(line -> !line.isEmpty()).toList();
    }

    /** Returns a day's date or else its name. */
    public static Optional<String> day(Timetable.Day day) {
        return day.date()
                .map(Wording.ENGLISH::date)
                .or(() -> day.name().map(Labels::line).map(name -> name.matches("\\d+") ? "Day " + name : name));
    }

    /** Returns {@code Mon 5 Jul}. */
    public static String shortDate(LocalDate date) {
        return Wording.ENGLISH.shortDate(date);
    }

    /** Returns a slot as people read it: {@code Mon 5 Jul 09:00}, in a weekly timetable {@code Mon 09:00}, or its id. */
    public static String slot(Seminar seminar, String id) {
        int slot = seminar.indexOf(Axis.SLOT, id);
        return (slot < 0 ? timeIn(id) : seminar.start(slot))
                .map(Wording.english(seminar)::moment)
                .orElse(line(id));
    }

    /** The slots of talk lists and programmes have their starts as ids. */
    public static Optional<SlotTime> timeIn(String slot) {
        try {
            return Optional.of(SlotTime.parse(slot));
        } catch (DateTimeException plainId) {
            return Optional.empty();
        }
    }

    /** Returns {@code 09:00}. */
    public static String clock(SlotTime time) {
        return time.local().toLocalTime().withNano(0).toString();
    }

    /** Returns {@code 09:00–10:30} for a lecture, or the ids of its slots where they have no times. */
    public static String span(Seminar seminar, Entry entry) {
        return entry.start()
                .flatMap(start -> entry.end().map(end -> span(start, end) + offsets(seminar, start, end)))
                .orElseGet(() -> span(seminar, entry.firstSlot(), entry.lastSlot()));
    }

    /** Returns {@code 09:00–10:30} for a run of slots, or their ids where they have no times. */
    public static String span(Seminar seminar, int firstSlot, int lastSlot) {
        Optional<SlotTime> start = seminar.start(firstSlot);
        Optional<SlotTime> end = seminar.end(lastSlot);
        if (start.isEmpty()) {
            String first = line(seminar.slots().get(firstSlot).id());
            return firstSlot == lastSlot
                    ? first
                    : first + " – " + line(seminar.slots().get(lastSlot).id());
        }
        return end.isEmpty() ? clock(start.get()) : span(start.get(), end.get());
    }

    /** Returns {@code 09:00–10:30}, with the date of the end where that is not obvious. */
    public static String span(SlotTime start, SlotTime end) {
        LocalDateTime until = end.local();
        boolean obvious = until.toLocalDate().equals(start.local().toLocalDate())
                || start.until(end).compareTo(ONE_EVENING) <= 0;
        return clock(start) + (obvious ? "–" : " – " + shortDate(until.toLocalDate()) + " ") + clock(end);
    }

    /** When the clocks go back, a time is told from its twin by its offset. */
    private static String offsets(Seminar seminar, SlotTime start, SlotTime end) {
        boolean repeated = seminar.timezone().stream()
                .anyMatch(zone -> Stream.of(start, end)
                        .anyMatch(time ->
                                zone.getRules().getValidOffsets(time.local()).size() > 1));
        return !repeated
                ? ""
                : Stream.of(start, end)
                        .flatMap(time -> time.offset().stream())
                        .distinct()
                        .map(offset -> "UTC" + offset.getId().replace("Z", ""))
                        .collect(Collectors.joining(" to ", " (", ")"));
    }

    /** Returns the names of those who give a lecture. */
    public static String people(Entry entry) {
        return line(Speakers.of(entry).stream().map(Speakers::name).collect(Collectors.joining(", ")));
    }

    /** Returns the title of the lecture with this id. */
    public static String lecture(Seminar seminar, String id) {
        return line(
                seminar.indexOf(Axis.LECTURE, id) < 0 ? id : seminar.lecture(id).label());
    }

    /** Returns the seminar's name, or a word that will do for one. */
    public static String title(Seminar seminar) {
        return seminar.name().map(Labels::line).filter(name -> !name.isEmpty()).orElse("Timetable");
    }

    /** Returns {@code Mon 5 Jul 09:00, Aula → Tue 6 Jul 10:00, Lab}. */
    public static String move(Seminar seminar, Move move) {
        return place(seminar, move.from(), move.to()) + " → " + place(seminar, move.to(), move.from());
    }

    /** Returns one end of a move: its start and room, and its lecturer where the other end has another. */
    private static String place(Seminar seminar, Placement at, Placement other) {
        List<String> parts = new ArrayList<>();
        parts.add(slot(seminar, at.slot()));
        boolean hasRoom = seminar.indexOf(Axis.ROOM, at.room()) >= 0;
        parts.add(hasRoom ? seminar.room(at.room()).label() : at.room());
        if (!at.lecturer().equals(other.lecturer()) && !at.lecturer().equals(Speakers.placeholder(at.lecture()))) {
            boolean hasLecturer = seminar.indexOf(Axis.LECTURER, at.lecturer()) >= 0;
            parts.add(hasLecturer ? seminar.lecturer(at.lecturer()).label() : at.lecturer());
        }
        return line(String.join(", ", parts));
    }

    /** Returns where a lecture was before a re-plan moved it. */
    public static Optional<String> movedFrom(Seminar seminar, Entry entry) {
        return entry.movedFrom().map(from -> place(seminar, from, entry.placement()));
    }

    /** Returns {@code Kites (Mon 5 Jul 09:00, Aula)}. */
    public static String stored(Seminar seminar, StoredLecture lecture) {
        return line(lecture.title()) + " (" + Wording.english(seminar).place(lecture) + ")";
    }
}
