package org.lectern.io.frab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.ScheduleFile;
import org.lectern.io.SeminarFile;
import org.lectern.io.StoredLecture;
import org.lectern.io.Timetable;
import org.lectern.io.json.JsonSyntax;
import org.lectern.io.json.JsonTree;
import org.lectern.io.source.TextSource;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/** Reads a frab, pretalx or Pentabarf programme, as a seminar of its own or as a schedule of another. */
public final class ProgrammeReader {
    private final CheckedProgramme agenda;

    private ProgrammeReader(Programme programme, ReadOptions options) throws BadInputException {
        agenda = new CheckedProgramme(programme);
        programme.giveAccount(options);
    }

    /** Reads schedule XML. */
    public static ProgrammeReader xml(Path file, ReadOptions options) throws BadInputException {
        Programme programme = new Programme(file, "xml", options.notes());
        XmlProgrammeReader.read(XmlInput.of(file, options), programme);
        return new ProgrammeReader(programme, options);
    }

    /** Reads schedule JSON. */
    public static ProgrammeReader json(TextSource source, ReadOptions options) throws BadInputException {
        Programme programme = new Programme(source.file(), "json", options.notes());
        JsonSyntax.parse(source, json -> JsonProgrammeReader.read(json, programme));
        programme.shape.saw("", JsonTree.read(source));
        return new ProgrammeReader(programme, options);
    }

    /** Returns the programme's own seminar, with the schedule that was published. */
    public SeminarFile asSeminar() throws BadInputException {
        return ProgrammeSeminar.of(agenda);
    }

    /** Returns the published schedule in this seminar's ids. */
    public ScheduleFile asScheduleOf(Seminar seminar) throws BadInputException {
        Map<String, Integer> revisions = new HashMap<>();
        JsonTree.object(agenda.programme().schedule.values.get(Programme.REVISIONS))
                .forEach((lecture, count) -> revisions.put(
                        lecture, count.toString().matches("[0-9]{1,8}") ? Integer.parseInt(count.toString()) : 0));
        Schedule schedule = ProgrammeSchedule.of(agenda, seminar);
        SeminarFile own = asSeminar();
        Seminar.Builder onItsClock = own.seminar().toBuilder();
        seminar.timezone().ifPresent(onItsClock::timezone);
        List<Placement> published = own.published().orElseThrow().placements();
        Map<String, StoredLecture> described = new HashMap<>();
        Timetable.of(onItsClock.build(), Schedule.of(published))
                .stored()
                .lectures()
                .forEach(was -> described.put(was.id(), was));
        List<StoredLecture> lectures = new ArrayList<>();
        for (Placement at : schedule.placements()) {
            StoredLecture was = Objects.requireNonNull(
                    described.get(published.get(lectures.size()).lecture()));
            // People were found by guid, whatever their names are now.
            Map<String, String> people =
                    seminar.indexOf(Axis.LECTURE, at.lecture()) < 0 || seminar.indexOf(Axis.LECTURER, at.lecturer()) < 0
                            ? was.people()
                            : StoredLecture.of(seminar, at, "").people();
            lectures.add(new StoredLecture(
                    at, was.title(), people, was.room(), "", was.start(), was.end(), was.tags(), was.uid()));
        }
        return ScheduleFile.of(schedule).withRevisions(revisions).withLectures(lectures, List.of());
    }
}
