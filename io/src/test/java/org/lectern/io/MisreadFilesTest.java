package org.lectern.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.Lectern;
import org.lectern.check.Checker;
import org.lectern.io.event.BreakTime;
import org.lectern.io.event.EventData;
import org.lectern.io.event.LectureData;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.solver.IndexedSeminar;

/** Files of the kinds that release 1.1 misread, each with its right reading. */
class MisreadFilesTest {
    private static final Path FILES = Path.of("src/test/resources/org/lectern/io/misread");
    private static final TalkOptions VENUE =
            TalkOptions.none().hours(List.of("2027-06-07 09:00-13:00")).rooms("3");

    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '`', textBlock = """
            affiliations.csv > Kites 30 [Ida Brook (School of Wind and Water), Max Stone (Acme)]; Knots 30 [Tom Vale (College of Rope and Water)]; Kilns 30 [Max Stone (Acme)] >
            job-title.csv > Kites 30 [Ida Brook]; Knots 30 [Tom Vale] > Not read: the columns "Title", "Company"
            decision.csv > Kites 30 [Ida Brook] > 1 reject
            presenter-blank.csv > Kites 30 [Ida Brook]; Knots 30 [Ida Brook]; Kilns 30 [Tom Vale] >
            times-alone.csv > Kites 40 [Ida Brook]; Knots 90 [Tom Vale] >
            indico.csv > Kites 20 [Ida Brook]; Knots 20 [Tom Vale] > 2 talks have a time in the file
            speaker-columns.csv > Kites 45 [Ida Brook, Tom Vale]; Knots 15 [Tom Vale] >
            form.csv > Kites 45 [Ida Brook]; Knots 20 [Ida Brook] > "Talk length" as minutes
            sched.csv > Kites 60 [Ida Brook]; Knots 45 [Tom Vale] > "name" as title
            audience-words.csv > Kites 30 [Ida Brook]; Knots 30 [Tom Vale] > not read: the column "audience"
            day-rows.csv > Kites 30 [Ida Brook]; Knots 30 [Tom Vale] > "Monday morning" is taken for a remark
            pending.csv > Kites 30 [Ida Brook]; Knots 30 [Tom Vale]; Kilns 30 [Uma Reed] > "Kilns" is accepted and about to be rejected
            comma.csv > Graphs 60 [ADA111]; Trees 60 [ADA111, BOB222] >
            german.csv > Graphen 60 [ADA111]; Graphen 60 [ADA111] >
            french.csv > Graphes 60 [Ada Lind] >
            defused.csv > %zu in C 30 [Ada Lind]; @home | at work 30 [Bo Lee] >
            custom-field.json > Graphs 60 [ADA111] > not read: the fields "Audience"
            sessionize-audience.json > Graphs 60 [a] > not read: the field "Audience"
            sessionize-duration.json > Graphs 30 [a]; Trees 30 [b] >
            missing-speakers-page > Graphs 60 [ADA111]; Trees 60 [BOB222] > 1 of 2 speakers
            missing-slots-page > Graphs 60 [ADA111]; Trees 60 [BOB222] > 1 of 2 slots
            two-schedules > Graphs 60 [ADA111] > 2 versions of the schedule
            widget.json > Kites 30 [IDA] >
            wip-schedule.json > Graphs 60 [ADA111] >
            teacher-column > X 60 [Ann]; Y 60 [Ann] >
            slot-count > X 60 [Ann]; X 60 [Ann]; X 60 [Ann] > 1 withdrawn
            empty-lecturers > X 60 [Ann, Bob]; Lunch 60 [nobody-Lunch] > nobody gives "Lunch"
            """)
    void talksHaveTheirLengthsAndPeople(String file, String talks, String note) throws Exception {
        assertEquals(
                talks,
                read(file, VENUE).seminar().lectures().stream()
                        .map(talk -> talk.label() + " " + talk.minutes().orElseThrow() + " "
                                + Stream.concat(talk.lecturers().stream(), talk.coPresenters().stream())
                                        .toList())
                        .collect(Collectors.joining("; ")));
        Seminars.assertHas(String.join("\n", notes), note == null ? "" : note);
    }

    @ParameterizedTest
    @CsvSource({
        "grid-available.csv, Kites, 2027-06-07T10:30",
        "grid-pin.csv, Kites, 2027-06-07T10:10",
        "grid-adjacent, KITES1, 2027-06-07T10:00",
        "grid-midnight, OWLS11, 2027-06-07T23:00",
        "blocker, KITES1, 2027-06-07T11:00 2027-06-07T12:00",
        "teacher-column, X, 2027-09-07T09:00 2027-09-07T10:00"
    })
    void aTalkMayStartJustWhereTheFileAllows(String file, String talk, String starts) throws Exception {
        Seminar seminar =
                read(file, file.endsWith(".csv") ? VENUE : TalkOptions.none()).seminar();
        assertEquals(
                starts,
                IndexedSeminar.of(seminar).placements(seminar.indexOf(Axis.LECTURE, talk)).stream()
                        .map(Placement::slot)
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void pretalxPublishesABreakAndKeepsBlockersAndHiddenRoomsToItself() throws Exception {
        Seminar seminar = read("blocker", TalkOptions.none()).seminar();
        assertEquals(
                List.of("Tea"),
                EventData.of(seminar).breaks().stream().map(BreakTime::title).toList());
        assertFalse(Seminars.json(seminar).contains("mayor"));
        assertEquals(
                List.of("Barn"),
                read("hidden-room", TalkOptions.none()).seminar().ids(Axis.ROOM));
    }

    @Test
    void detailsAreKept() throws Exception {
        assertEquals(
                "AB3DEF",
                read("codes.json", VENUE).seminar().lecture("AB3DEF").details().get("code"));
        read("german.csv", VENUE)
                .seminar()
                .lectures()
                .forEach(talk -> assertEquals(true, talk.details().get("do_not_record")));
        assertEquals(
                List.of("Ida Brook", "Max Stone"),
                LectureData.of(read("indico.csv", VENUE).seminar().lecture("1")).authors());
    }

    @Test
    void onlyTheWorkshopThatRunsThroughLunchMayDoSo() throws Exception {
        SeminarFile file = read("sessionize-lunch.json", TalkOptions.none());
        List<Placement> placements =
                new ArrayList<>(file.published().orElseThrow().placements());
        assertEquals(
                List.of(),
                Checker.check(file.seminar(), Schedule.of(placements)).violations());
        placements.replaceAll(
                at -> at.lecture().equals("4") ? new Placement("4", "b", "Attic", "2027-07-05T12:00") : at);
        Seminars.assertHas(
                Checker.check(file.seminar(), Schedule.of(placements))
                        .violations()
                        .toString(),
                "Only Workshop may run during Lunch");
    }

    @Test
    void timesInUtcThatHideANightNeedTheZone() throws Exception {
        Seminars.assertRefused(FILES.resolve("sessionize-utc.json"), "--timezone");
        assertEquals(
                Set.of("2027-07-05", "2027-07-06"),
                read("sessionize-utc.json", TalkOptions.none().timezone("Asia/Tokyo"))
                        .seminar()
                        .attributes()
                        .get("day"));
        Seminars.assertHas(Seminars.notes(FILES.resolve("false-utc.xml")), "offset is not that of Asia/Taipei");
    }

    @Test
    void aSheetOfTrainersBindsAndAnEndPastMidnightIsTheNextDay() throws Exception {
        assertEquals(
                1,
                Lectern.obstacles(Seminars.read(FILES.resolve("trainers-sheet")))
                        .size());
        assertEquals(
                "2027-07-06T01:00",
                Seminars.read(FILES.resolve("end-in-date-format.xlsx"))
                        .end(0)
                        .orElseThrow()
                        .toString());
    }

    @Test
    void aMissingColumnComesWithTheFlagThatMapsIt() throws Exception {
        Path file = Files.writeString(
                dir.resolve("t.csv"),
                "Wer,Worum geht es?,Which track fits best?,Audience\nAnn,Kites in a storm,Wind,40\n");
        Seminars.assertRefused(file, "--column \"Worum geht es?=title\"");
        ReadOptions options = ReadOptions.defaults().talks(VENUE).notes(notes::add);
        SeminarFiles.read(file, options.columns(List.of("Worum geht es?=title")));
        Seminars.assertHas(
                String.join("\n", notes), "no lecture has a person", "try --column \"Which track fits best?=track\"");
        Lecture talk = SeminarFiles.read(
                        file,
                        options.columns(List.of(
                                "worum geht es=title", "Wer=speakers", "Which track fits best?=track", "Audience=")))
                .seminar()
                .lecture("Kites in a storm");
        assertEquals(
                List.of("Ann", "Wind", OptionalInt.empty()),
                List.of(talk.lecturers().get(0), talk.track().orElseThrow(), talk.audience()));
        Seminars.assertHas(
                assertThrows(
                                BadInputException.class,
                                () -> SeminarFiles.read(
                                        file,
                                        options.columns(List.of("Worum geht es?=title", "Wer=speekers", "Audiense="))))
                        .getMessage(),
                "Did you mean \"speakers\"?",
                "Did you mean \"Audience\"?");
    }

    @Test
    void aFormsQuestionsAndAnswersAreUnderstood() throws Exception {
        Path file = Files.writeString(
                dir.resolve("t.csv"),
                "What is the title of your talk?,Speaker,Accepted?\nMonday morning,,\nKites,Ida Brook <ida@example.org>,yes\nKnots,Bo,no\n");
        Seminar seminar =
                SeminarFiles.read(file, ReadOptions.defaults().talks(VENUE)).seminar();
        assertEquals(
                List.of(List.of("Kites"), List.of("Ida Brook")),
                List.of(seminar.ids(Axis.LECTURE), seminar.ids(Axis.LECTURER)));
    }

    @Test
    void aSessionsTitleThatRepeatsIsNotThePapers() throws Exception {
        Path file =
                Files.writeString(dir.resolve("t.csv"), "Title,Session title,Authors\nKites,Wind,Ann\nSails,Wind,Bo\n");
        assertEquals(
                List.of("Kites", "Sails"),
                SeminarFiles.read(file, ReadOptions.defaults().talks(VENUE))
                        .seminar()
                        .ids(Axis.LECTURE));
    }

    @Test
    void aGridThatRoundsLengthsSaysSoAndIsNotUsedForAFullDay() throws Exception {
        ReadOptions options = ReadOptions.defaults()
                .talks(TalkOptions.none()
                        .hours(List.of("2027-06-07 08:00-20:30"))
                        .rooms("1"));
        Path few = Files.writeString(dir.resolve("few.csv"), "title,minutes\na,11\nb,12\n");
        Seminars.assertHas(SeminarFiles.read(few, options).rounding().orElseThrow(), "every 5 minutes");
        Path many = Files.writeString(dir.resolve("many.csv"), "title,minutes\n" + "a,11\nb,12\n".repeat(30));
        assertEquals(Optional.empty(), SeminarFiles.read(many, options).rounding());
    }

    private SeminarFile read(String file, TalkOptions talks) throws BadInputException {
        return SeminarFiles.read(
                FILES.resolve(file), ReadOptions.defaults().talks(talks).notes(notes::add));
    }
}
