package org.lectern.io.formats;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.SeminarFiles;
import org.lectern.io.csv.SeminarFolder;
import org.lectern.io.disk.AtomicFile;
import org.lectern.io.disk.AtomicFolder;
import org.lectern.io.table.Cell;
import org.lectern.io.table.Grid;
import org.lectern.io.table.Sheet;
import org.lectern.io.table.seminar.SeminarTables;
import org.lectern.io.table.seminar.SeminarTablesReader;
import org.lectern.io.text.Resources;
import org.lectern.io.view.LateStarts;
import org.lectern.io.xlsx.SeminarWorkbook;
import org.lectern.model.Lecture;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.model.Slot;
import org.lectern.model.SlotTime;

/** The seminars that a new file starts with: small, solvable, and in the short form that needs no ids. */
public final class Template {
    /** The first is {@link #seminar}. The others are resources, with tables as a person would type them. */
    public static final List<String> NAMES = List.of("conference", "training", "semester");

    private static final List<String> BLOCKS =
            List.of("2027-09-06 09:00-12:30", "2027-09-06 14:00-17:00", "2027-09-07 09:00-12:30");
    private static final int STEP_MINUTES = 5;

    private Template() {}

    /** Writes the template of one of the {@link #NAMES}. */
    public static void write(String name, Path file) throws BadInputException, IOException {
        if (name.equals(NAMES.get(0))) {
            SeminarFiles.writeTemplate(file);
            return;
        }
        List<Sheet> sheets = Stream.of(
                        Resources.text("formats/" + name + ".txt").split("(?:\r?\n){2}"))
                .map(Template::sheet)
                .toList();
        switch (FileNames.toWrite(file)) {
            case "xlsx" -> AtomicFile.write(file, out -> SeminarWorkbook.write(sheets, out));
            case FileNames.FOLDER -> AtomicFolder.write(file, SeminarFolder.files(sheets), SeminarFolder::isTable);
            default ->
                SeminarFiles.write(
                        SeminarTablesReader.read(SeminarTables.of(
                                        file,
                                        ReadOptions.defaults(),
                                        sheets.stream().map(Sheet::name).toList(),
                                        "table",
                                        "",
                                        (index, layout) -> Grid.of(file, sheets.get(index))))
                                .seminar(),
                        file);
        }
    }

    private static Sheet sheet(String text) {
        List<List<String>> lines =
                text.lines().map(line -> List.of(line.split("\\|", -1))).toList();
        return new Sheet(
                lines.get(0).get(0),
                lines.get(1).stream()
                        .map(heading -> new Sheet.Column(heading, Cell.ValueType.TEXT))
                        .toList(),
                lines.stream()
                        .skip(2)
                        .map(cells -> cells.stream()
                                .map(cell ->
                                        cell.matches("\\d+") ? Cell.number(new BigDecimal(cell)) : Cell.typed(cell))
                                .toList())
                        .toList());
    }

    /** Returns a small conference. */
    public static Seminar seminar() {
        Seminar.Builder builder = Seminar.builder()
                .name("My seminar")
                .timezone(ZoneId.of("Europe/Berlin"))
                .unsuitableRoom(BigDecimal.valueOf(50));
        List<String> tuesday = new ArrayList<>();
        for (String block : BLOCKS) {
            LocalDateTime end = LocalDateTime.parse(block.replaceFirst(" .*-", "T"));
            for (LocalDateTime at = LocalDateTime.parse(block.replaceFirst(" (.*)-.*", "T$1"));
                    at.isBefore(end);
                    at = at.plusMinutes(STEP_MINUTES)) {
                builder.slot(Slot.builder(at.toString())
                        .start(SlotTime.of(at))
                        .end(SlotTime.of(at.plusMinutes(STEP_MINUTES)))
                        .block(block)
                        .build());
                if (at.getDayOfWeek() == DayOfWeek.TUESDAY) {
                    tuesday.add(at.toString());
                }
            }
        }
        Seminar seminar = builder.room("Hall", room -> room.capacity(120))
                .room("Lab", room -> room.capacity(25).features("computers"))
                .lecturers("Pavel Ivanov")
                .lecturer("Mei Chen", person -> person.unavailable(tuesday))
                .lecturers("Ada Okafor")
                .lecture(talk("Welcome", 30, "Pavel Ivanov")
                        .tag("type", "keynote")
                        .audience(100)
                        .pinSlot("2027-09-06T09:00")
                        .build())
                .lecture(talk("The basics", 45, "Mei Chen")
                        .track("Theory")
                        .audience(80)
                        .build())
                .lecture(talk("Beyond the basics", 45, "Mei Chen")
                        .track("Theory")
                        .audience(40)
                        .build())
                .lecture(talk("Hands-on workshop", 90, "Ada Okafor")
                        .coPresenters("Pavel Ivanov")
                        .track("Practice")
                        .audience(20)
                        .needs("computers")
                        .build())
                .lecture(
                        talk("Case studies", 30, "Ada Okafor").track("Practice").build())
                .before("The basics", "Beyond the basics")
                .rule(Rule.breakOf(5).forEach("room").named("Five minutes to change over"))
                .rule(Rule.plenary().where("type", "keynote").named("A keynote runs alone"))
                .rule(Rule.apart().forEach("track").named("A track does not run against itself"))
                .rule(Rule.same("room").forEach("track").penalty(20).named("A track keeps its room"))
                .rule(Rule.same("day").forEach("lecturer").penalty(5).named("A speaker comes for one day"))
                .build();
        return seminar.toBuilder()
                .costs(LateStarts.table(seminar, new BigDecimal("0.01")))
                .build();
    }

    private static Lecture.Builder talk(String title, int minutes, String speaker) {
        return Lecture.builder(title).title(title).minutes(minutes).lecturers(speaker);
    }
}
