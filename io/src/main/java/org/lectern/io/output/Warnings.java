package org.lectern.io.output;

import java.util.ArrayList;
import java.util.List;
import org.lectern.check.Checker;
import org.lectern.io.Timetable;
import org.lectern.io.frab.ProgrammeWriter;

/** What an organiser should hear before a timetable goes out. */
public final class Warnings {
    private Warnings() {}

    /** Returns the broken rules, the lectures without a place, and what calendars will get wrong. */
    public static List<String> of(Timetable timetable) {
        List<String> warnings = new ArrayList<>();
        timetable
                .schedule()
                .ifPresent(schedule -> Checker.check(timetable.seminar(), schedule)
                        .violations()
                        .forEach(broken -> warnings.add(broken.message())));
        ProgrammeWriter.caution(timetable.seminar()).ifPresent(warnings::add);
        return warnings;
    }
}
