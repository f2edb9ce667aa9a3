package org.lectern.io.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.SeminarFile;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.RecentParts;
import org.lectern.io.table.Sheet;
import org.lectern.io.table.export.SheetColumns;
import org.lectern.io.table.seminar.SeminarTables;
import org.lectern.io.table.seminar.SeminarTablesReader;
import org.lectern.io.table.seminar.TableNames;

/** Reads and writes a seminar as a workbook. */
public final class SeminarWorkbook {
    private SeminarWorkbook() {}

    /** Reads a workbook. */
    public static SeminarFile read(Path file, XlsxReader workbook, ReadOptions options) throws BadInputException {
        return RecentParts.read(file, options, (recent, own) -> {
            XlsxReader cells = workbook.anew();
            List<String> names = workbook.sheetNames().stream()
                    .filter(name -> !TableNames.isRecent(name) || !recent.skipsSheet(InputProblems.quote(name)))
                    .toList();
            return SeminarTablesReader.read(SeminarTables.of(
                    file, own, recent, names, "sheet", "", (index, layout) -> cells.read(names.get(index), layout)));
        });
    }

    /** Writes a workbook, whose last sheet explains each column. */
    public static void write(List<Sheet> tables, OutputStream out) throws IOException {
        List<Sheet> sheets = new ArrayList<>(tables);
        sheets.add(SheetColumns.help());
        XlsxOutput.write(sheets, out);
    }
}
