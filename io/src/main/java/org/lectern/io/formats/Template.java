package org.lectern.io.formats;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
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
import org.lectern.io.table.RecentParts;
import org.lectern.io.table.Sheet;
import org.lectern.io.table.seminar.SeminarTables;
import org.lectern.io.table.seminar.SeminarTablesReader;
import org.lectern.io.text.Resources;
import org.lectern.io.xlsx.SeminarWorkbook;
import org.lectern.model.Seminar;

/** The seminars that a new file starts with: small, solvable, and in the short form that needs no ids. */
public final class Template {
    /** Each is a resource with its tables, as a person would type them. The first is the default. */
    public static final List<String> NAMES = List.of("conference", "training", "semester");

    private Template() {}

    /** Writes the template of one of the {@link #NAMES}. */
    public static void write(String name, Path file) throws BadInputException, IOException {
        SeminarFiles.checkWritable(file);
        List<Sheet> sheets = sheets(name);
        switch (FileNames.toWrite(file)) {
            case "xlsx" -> AtomicFile.write(file, out -> SeminarWorkbook.write(sheets, out));
            case FileNames.FOLDER -> AtomicFolder.write(file, SeminarFolder.files(sheets), SeminarFolder::isTable);
            default -> SeminarFiles.write(seminar(name), file);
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
                                        cell.matches("[\\d.]+") ? Cell.number(new BigDecimal(cell)) : Cell.typed(cell))
                                .toList())
                        .toList());
    }

    /** Returns the seminar of one of the {@link #NAMES}. */
    public static Seminar seminar(String name) throws BadInputException {
        List<Sheet> sheets = sheets(name);
        List<String> names = sheets.stream().map(Sheet::name).toList();
        Path file = Path.of(name);
        return SeminarTablesReader.read(SeminarTables.of(
                        file,
                        ReadOptions.defaults(),
                        new RecentParts(),
                        names,
                        "table",
                        "",
                        (index, layout) -> Grid.of(file, sheets.get(index))))
                .seminar();
    }

    private static List<Sheet> sheets(String name) {
        return Stream.of(Resources.text("formats/" + name + ".txt").split("(?:\r?\n){2}"))
                .map(Template::sheet)
                .toList();
    }
}
