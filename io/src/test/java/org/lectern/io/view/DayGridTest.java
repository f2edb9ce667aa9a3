package org.lectern.io.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lectern.io.SampleTimetables;
import org.lectern.io.Timetable;
import org.lectern.io.Timetable.Day;
import org.lectern.io.view.DayGrid.Box;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

final class DayGridTest {
    @Test
    void clashingLecturesShareTheirRoomAndALoneOneTakesItAll() {
        DayGrid grid = firstDay(SampleTimetables.clashing());

        assertEquals(List.of("09:00", "10:00", "11:00 Break until 11:30", "11:30"), labels(grid));
        assertEquals(
                List.of(List.of(0, 1, 0, 0), List.of(1, 1, 1, 1), List.of(3, 3, 0, 1)),
                grid.cells().stream()
                        .map(cell -> List.of(cell.firstRow(), cell.lastRow(), cell.firstColumn(), cell.lastColumn()))
                        .toList());
    }

    @Test
    void slotsWithoutTimesAreNamedByIdUnderTheirBlocks() {
        Seminar.Builder seminar = Seminar.builder().rooms("r").lecturers("p");
        for (String slot : List.of("a1", "a2", "a3", "b1")) {
            seminar.slot(slot, it -> it.block("Block " + slot.charAt(0)));
            seminar.lecture(slot, it -> it.lecturers("p"));
        }
        Schedule schedule = Schedule.of(List.of("a1", "a3", "b1").stream()
                .map(slot -> new Placement(slot, "p", "r", slot))
                .toList());

        assertEquals(
                List.of("Block a", "a1", "No lectures in a2", "a3", "Block b", "b1"),
                labels(firstDay(Timetable.of(seminar.build(), schedule))));
    }

    @Test
    void everyLectureStandsAtItsStartUnderItsRoomAndCoversNoOther() {
        for (int seed = 0; seed < 60; seed++) {
            Timetable timetable = SampleTimetables.scattered(seed, 1 + seed, 1 + seed % 4);
            for (Day day : timetable.days()) {
                DayGrid grid = new DayGrid(timetable.seminar(), day);
                assertEquals(day.entries().size(), grid.cells().size());
                Set<List<Integer>> covered = new HashSet<>();
                grid.cells().forEach(cell -> check(grid, cell, covered));
            }
        }
    }

    private static void check(DayGrid grid, Box cell, Set<List<Integer>> covered) {
        assertTrue(List.of("", Labels.clock(cell.entry().start().orElseThrow()))
                .contains(grid.rows().get(cell.firstRow()).label()));
        assertEquals(cell.entry().room().id(), cell.heading().room().id());
        assertTrue(cell.firstColumn() >= cell.heading().firstColumn());
        assertTrue(cell.lastColumn() <= cell.heading().lastColumn());
        long minutes = 0;
        for (int row = cell.firstRow(); row <= cell.lastRow(); row++) {
            minutes += grid.rows().get(row).minutes();
            for (int column = cell.firstColumn(); column <= cell.lastColumn(); column++) {
                assertTrue(covered.add(List.of(row, column)), cell.entry().placement() + " covers another lecture");
            }
        }
        int slotsLeftInTheDay = 96 - cell.entry().firstSlot() % 96;
        assertEquals(5L * Math.min(cell.entry().lecture().length(), slotsLeftInTheDay), minutes);
    }

    private static DayGrid firstDay(Timetable timetable) {
        return new DayGrid(timetable.seminar(), timetable.days().get(0));
    }

    private static List<String> labels(DayGrid grid) {
        return grid.rows().stream()
                .map(row -> (row.label() + " " + row.band().orElse("")).strip())
                .toList();
    }
}
