package org.lectern.io.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lectern.Conflict;
import org.lectern.check.Violation;
import org.lectern.io.Timetable;
import org.lectern.model.Seminar;
import org.lectern.text.Words;

/** A part of what the organiser must know, which the terminal, the report and the workbook each show in their way. */
public record Remarks(String heading, List<String> items) {
    public static final String WHY = "Why it does not fit";

    /** Returns those that have anything to say: what is broken, missing, moved or cancelled, and why it does not fit. */
    public static List<Remarks> of(Timetable timetable, ResultSummary summary, List<String> holes) {
        Seminar seminar = timetable.seminar();
        Optional<Conflict> conflict = timetable.conflict();
        List<Remarks> all = new ArrayList<>(List.of(
                of("Broken rules", summary.brokenRules(), Violation::message),
                of(summary.unplacedHeading(), timetable.unplaced(), lecture -> named(seminar, lecture.id())),
                of(
                        summary.movesHeading(),
                        timetable.moves().orElse(List.of()),
                        move -> named(seminar, move.lecture()) + "\n" + Labels.move(seminar, move)),
                of(
                        Words.count(timetable.cancelled().size(), "lecture") + " cancelled",
                        timetable.cancelled(),
                        lecture -> Labels.stored(seminar, lecture)),
                new Remarks("Holes in sessions", holes),
                new Remarks(
                        WHY,
                        conflict.map(found -> Labels.lines(found.message())).orElse(List.of())),
                of(
                        "In the conflict",
                        conflict.map(ResultSummary::namedIn).orElse(List.of()),
                        id -> named(seminar, id))));
        all.removeIf(remarks -> remarks.items.isEmpty());
        return all;
    }

    private static <T> Remarks of(String heading, List<T> items, Function<T, String> words) {
        return new Remarks(heading, items.stream().map(words).toList());
    }

    /** Gives the id beside the title, as the id is what the organiser looks for in the file. */
    private static String named(Seminar seminar, String id) {
        String title = Labels.lecture(seminar, id);
        return title.equals(Labels.line(id)) ? title : title + " (" + Labels.line(id) + ")";
    }
}
