package org.lectern.io.event;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lectern.model.Lecture;
import org.lectern.model.Seminar;

class EventDataTest {
    private static final EventData TERM = new EventData(
            List.of(new BreakTime(
                    "Lunch",
                    LocalDateTime.parse("2027-10-11T12:00"),
                    LocalDateTime.parse("2027-10-11T13:00"),
                    List.of("Aula"))),
            true,
            Optional.of(DateRange.parse("2027-10-13..2027-11-16")),
            List.of(DateRange.parse("2027-10-25..2027-10-29")),
            Optional.of("de"),
            List.of("cohort"),
            List.of(new Chair("Ann", List.of("mon"), Optional.of(2), List.of("flows"), Optional.empty())));

    @Test
    void isKeptBesideOtherDetails() {
        Seminar seminar =
                Seminar.builder().details(TERM.into(Map.of("language", "fr"))).build();
        assertEquals(TERM, EventData.of(seminar));
        assertEquals(Map.of("language", "fr"), EventData.without(seminar.details()));
        assertEquals(Map.of(), EventData.NONE.into(Map.of()));
    }

    @Test
    void weekOneHoldsTheFirstDayAndHolidayWeeksCount() {
        assertEquals(List.of("2027-11-08"), dates("odd", DayOfWeek.MONDAY));
        assertEquals(List.of("2027-10-18", "2027-11-01", "2027-11-15"), dates("even", DayOfWeek.MONDAY));
        assertEquals(List.of("2027-10-15", "2027-10-22", "2027-11-12"), dates("1-3; 5", DayOfWeek.FRIDAY));
    }

    @Test
    void aFlawNamesItsKey() {
        Map<String, Object> details = Map.of(EventData.KEY, Map.of("breaks", List.of(Map.of("titel", "Tea"))));
        assertEquals(
                "breaks: unknown key \"titel\". Did you mean \"title\"?",
                assertThrows(IllegalArgumentException.class, () -> EventData.of(details))
                        .getMessage());
    }

    private static List<String> dates(String weeks, DayOfWeek weekday) {
        LectureData data = new LectureData(Optional.of(new Weeks(weeks)), List.of(), List.of(), Optional.empty());
        Lecture lecture = Lecture.builder("x").details(data.into(Map.of())).build();
        return TERM.dates(lecture, weekday).stream().map(LocalDate::toString).toList();
    }
}
