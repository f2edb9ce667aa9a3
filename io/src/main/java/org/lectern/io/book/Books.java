package org.lectern.io.book;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.disk.AtomicFile;
import org.lectern.io.table.CsvOutput;
import org.lectern.io.table.Sheet;
import org.lectern.io.table.XlsxOutput;
import org.lectern.model.Seminar;

/** Reads and writes seminars as workbooks and as folders of CSV files. */
public final class Books {
    private Books() {}

    /** Reads a workbook. */
    public static Seminar readWorkbook(Path file, ReadOptions options) throws BadInputException {
        return BookReader.read(Book.ofWorkbook(file, options));
    }

    /** Reads a folder that holds these files. */
    public static Seminar readFolder(Path folder, List<Path> files, ReadOptions options) throws BadInputException {
        return BookReader.read(
                Book.ofFolder(folder, files.stream().filter(Books::isCsv).toList(), options));
    }

    /** Writes a workbook, whose last sheet explains each column. */
    public static void writeWorkbook(Seminar seminar, OutputStream out) throws IOException {
        List<Sheet> sheets = new ArrayList<>(BookWriter.sheets(seminar));
        sheets.add(BookWriter.help());
        XlsxOutput.write(sheets, out);
    }

    /** Returns the files of a seminar's folder, by their names. */
    public static Map<String, AtomicFile.Content<OutputStream>> folder(Seminar seminar) {
        Map<String, AtomicFile.Content<OutputStream>> files = new LinkedHashMap<>();
        for (Sheet sheet : BookWriter.sheets(seminar)) {
            files.put(sheet.name().replace(' ', '_') + ".csv", out -> CsvOutput.write(sheet, out));
        }
        return files;
    }

    /** Returns whether a file in a folder would be read as one of the seminar's tables. */
    public static boolean isTable(Path file) {
        return isCsv(file) && Book.isTable(file);
    }

    private static boolean isCsv(Path file) {
        // Hidden files and lock files are left beside the real ones by systems and spreadsheet programs.
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).matches("[^.~].*\\.[ct]sv");
    }
}
