package org.lectern.io.event;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lectern.model.Lecture;
import org.lectern.model.Seminar;
import org.lectern.text.Nearest;

/**
 * What a seminar says of its event that no rule reads.
 *
 * @param weekly whether the slots stand for weekdays. Their dates are then those of {@link #firstMonday}'s week, and
 *     are never shown.
 * @param language one of {@link #LANGUAGES}
 * @param show the tags that are published
 */
public record EventData(
        List<BreakTime> breaks,
        boolean weekly,
        Optional<DateRange> term,
        List<DateRange> holidays,
        Optional<String> language,
        List<String> show,
        List<Chair> chairs) {
    /** The key in the details of a seminar, a lecture or a person. No platform's field or XML element can be so named. */
    public static final String KEY = "lectern/event";

    public static final List<String> LANGUAGES = List.of("en", "de", "ru");
    public static final EventData NONE = of(Map.of());

    public EventData {
        breaks = List.copyOf(breaks);
        holidays = List.copyOf(holidays);
        show = List.copyOf(show);
        chairs = List.copyOf(chairs);
        if (!LANGUAGES.contains(language.orElse("en"))) {
            throw new IllegalArgumentException("no language \"" + language.orElseThrow() + "\"."
                    + Nearest.hint(language.orElseThrow(), LANGUAGES) + " The languages are en, de and ru.");
        }
    }

    public static EventData of(Seminar seminar) {
        return of(seminar.details());
    }

    /** Returns what a seminar's details hold, or throws an {@link IllegalArgumentException} that names the flaw. */
    public static EventData of(Map<String, Object> details) {
        StoredValues stored = new StoredValues(
                details.get(KEY), "breaks", "weekly", "term", "holidays", "language", "show", "chairs");
        return new EventData(
                stored.list("breaks", BreakTime::read),
                stored.optional("weekly", Boolean::valueOf).orElse(false),
                stored.optional("term", DateRange::parse),
                stored.list("holidays", range -> DateRange.parse(StoredValues.text(range))),
                stored.optional("language", String::valueOf),
                stored.texts("show"),
                stored.list("chairs", Chair::read));
    }

    /** Returns a copy of any details without Lectern's own, which are not for the public as they stand. */
    public static Map<String, Object> without(Map<String, Object> details) {
        Map<String, Object> rest = new LinkedHashMap<>(details);
        rest.remove(KEY);
        return rest;
    }

    /** Returns the Monday of the week in which a weekly timetable's slots lie: the term's first, or any without one. */
    public static LocalDate firstMonday(Optional<DateRange> term) {
        return term.map(DateRange::first).orElse(LocalDate.of(2024, 1, 1)).with(DayOfWeek.MONDAY);
    }

    /** Returns the dates on which a lecture of this weekday meets: in the term, in its weeks, and not on holidays. */
    public List<LocalDate> dates(Lecture lecture, DayOfWeek weekday) {
        Optional<Weeks> weeks = LectureData.of(lecture).weeks();
        List<LocalDate> dates = new ArrayList<>();
        for (int week = 1; term.isPresent(); week++) {
            LocalDate date = firstMonday(term).plusWeeks(week - 1L).with(weekday);
            if (date.isAfter(term.get().last())) {
                break;
            }
            if (term.get().contains(date)
                    && (weeks.isEmpty() || weeks.get().contains(week))
                    && holidays.stream().noneMatch(range -> range.contains(date))) {
                dates.add(date);
            }
        }
        return dates;
    }

    public EventData withChairs(List<Chair> others) {
        return new EventData(breaks, weekly, term, holidays, language, show, others);
    }

    /** Returns a seminar's details with this in them. */
    public Map<String, Object> into(Map<String, Object> details) {
        Map<String, Object> own = StoredValues.object("weekly", weekly, "term", term.map(DateRange::toString));
        own.putAll(StoredValues.object(
                "holidays", holidays.stream().map(DateRange::toString).toList()));
        own.putAll(StoredValues.object("language", language, "show", show));
        own.putAll(StoredValues.object(
                "breaks", breaks.stream().map(BreakTime::stored).toList()));
        own.putAll(
                StoredValues.object("chairs", chairs.stream().map(Chair::stored).toList()));
        return StoredValues.into(details, own);
    }
}
