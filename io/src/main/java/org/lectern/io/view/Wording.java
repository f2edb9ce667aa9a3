package org.lectern.io.view;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.lectern.io.StoredLecture;
import org.lectern.io.event.EventData;
import org.lectern.io.event.LectureData;
import org.lectern.io.text.Resources;
import org.lectern.model.Lecture;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;

/**
 * Headings and dates in an event's language. Date formatters are avoided, as loading their locale data slows every start.
 *
 * @param weekly whether days are named by their weekday alone
 */
public record Wording(String language, boolean weekly) {
    public static final Wording ENGLISH = new Wording("en", false);
    private static final Map<String, Map<String, String>> WORDS = new ConcurrentHashMap<>();

    public static Wording of(Seminar seminar) {
        EventData event = EventData.of(seminar);
        return new Wording(event.language().orElse("en"), event.weekly());
    }

    /** Returns the wording of what the organiser reads, which is always English. */
    public static Wording english(Seminar seminar) {
        return new Wording("en", of(seminar).weekly);
    }

    public Map<String, String> words() {
        return WORDS.computeIfAbsent(
                language,
                unread -> Resources.text("view/words-" + language + ".txt")
                        .lines()
                        .map(line -> line.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    }

    /** Fills in a phrase. For the value 1 it takes the singular, where there is one. */
    public String text(String key, Object... values) {
        String phrase = words().getOrDefault(key, key);
        phrase = values.length > 0 && values[0].equals(1) ? words().getOrDefault(key + 1, phrase) : phrase;
        return String.format(Locale.ROOT, phrase, values);
    }

    /** Returns {@code Monday 5 July 2027}. */
    public String date(LocalDate date) {
        String weekday = name("weekdays", date.getDayOfWeek());
        return weekly ? weekday : text("date", weekday, number(date), name("months", date.getMonth()), date.getYear());
    }

    /** Returns {@code Mon 5 Jul}. */
    public String shortDate(LocalDate date) {
        String weekday = name("shortWeekdays", date.getDayOfWeek());
        return weekly ? weekday : text("shortDate", weekday, number(date), name("shortMonths", date.getMonth()));
    }

    /** Returns {@code Mon 5 Jul 09:00}. */
    public String moment(SlotTime time) {
        return shortDate(time.local().toLocalDate()) + " " + Labels.clock(time);
    }

    /** Returns {@code 5–7 July 2027}, saying the month and the year once where they are shared. */
    public String dates(LocalDate first, LocalDate last) {
        String until = dayAndMonth(last) + " " + last.getYear();
        if (first.getYear() != last.getYear()) {
            return dayAndMonth(first) + " " + first.getYear() + " – " + until;
        }
        String from = first.getMonth() == last.getMonth() ? number(first) + "–" : dayAndMonth(first) + " – ";
        return first.equals(last) ? until : from + until;
    }

    /** Returns {@code odd weeks}, or nothing for a lecture that meets in all. */
    public Optional<String> weeks(Lecture lecture) {
        return LectureData.of(lecture)
                .weeks()
                .map(weeks -> Labels.line(weeks.text()))
                .map(weeks -> weeks.matches("[\\d\\P{L}]+")
                        ? text("weeks", weeks)
                        : words().getOrDefault(weeks.toLowerCase(Locale.ROOT), weeks));
    }

    /** Returns {@code Mon 5 Jul 09:00, Aula}. */
    public String place(StoredLecture lecture) {
        String room = lecture.room().isEmpty() ? lecture.placement().room() : lecture.room();
        return Labels.line(
                lecture.start().map(this::moment).orElse(lecture.placement().slot()) + ", " + room);
    }

    /** Returns {@code Times in Europe/Berlin} or {@code Times in UTC+02:00}. */
    public String zone(ZoneId zone) {
        ZoneId named = zone instanceof ZoneOffset offset ? ZoneId.ofOffset("UTC", offset) : zone;
        return text("zone", named.getId().replace('_', ' '));
    }

    private String dayAndMonth(LocalDate date) {
        return number(date) + " " + name("months", date.getMonth());
    }

    private String number(LocalDate date) {
        return text("number", date.getDayOfMonth());
    }

    private String name(String list, TemporalAccessor one) {
        int position = one.get(one instanceof DayOfWeek ? ChronoField.DAY_OF_WEEK : ChronoField.MONTH_OF_YEAR);
        return text(list).split(",", -1)[position - 1];
    }
}
