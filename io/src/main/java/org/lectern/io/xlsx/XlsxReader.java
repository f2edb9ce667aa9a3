package org.lectern.io.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.lectern.io.BadInputException;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellStore;
import org.lectern.io.table.Grid;
import org.lectern.io.table.Layout;

/** Reads the sheets of a workbook. It works in memory, and holds nothing that needs closing. */
public final class XlsxReader {
    private static final Cell NO_VALUE = new Cell(
            Cell.ValueType.ERROR,
            "the cell has a formula whose value was never stored. Open the workbook in a spreadsheet program and save"
                    + " it.");

    private final Path file;
    private final XlsxSurvey survey;
    private final ReadableWorkbook workbook;
    private final CellStore store = new CellStore();

    private XlsxReader(Path file, XlsxSurvey survey, ReadableWorkbook workbook) {
        this.file = file;
        this.survey = survey;
        this.workbook = workbook;
    }

    /** Opens a workbook, and refuses one that is damaged or past a limit. */
    public static XlsxReader open(Path file) throws BadInputException {
        try {
            XlsxArchive archive = XlsxArchive.open(file);
            XlsxSurvey survey = XlsxSurvey.of(archive);
            ReadingOptions options = new ReadingOptions(survey.hasStyles(), true);
            return new XlsxReader(file, survey, new ReadableWorkbook(archive.stream(survey.needsRewording()), options));
        } catch (IOException | RuntimeException e) {
            // The libraries answer a damaged file with all sorts of unchecked exceptions.
            throw damaged(file, "", e);
        }
    }

    /** Returns a reader of the same workbook that has counted no cell towards the limit yet. */
    XlsxReader anew() {
        return new XlsxReader(file, survey, workbook);
    }

    /** Returns the names of the sheets, in order. */
    public List<String> sheetNames() {
        return workbook.getSheets()
                .map(sheet -> String.valueOf(sheet.getName()))
                .toList();
    }

    /** Returns the cells of the sheet with exactly this name. */
    public Grid read(String name, Layout layout) throws BadInputException {
        Grid grid = new Grid(file, name, Grid.NO_SEPARATOR);
        XlsxCells cells = new XlsxCells(workbook.isDate1904());
        Set<String> uncomputed = survey.uncomputed(name);
        try (Stream<Row> rows = workbook.findSheet(name).orElseThrow().openStream()) {
            int number = 0;
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                number = Math.max(number + 1, row.getRowNum());
                List<Cell> converted = new ArrayList<>(row.getCellCount());
                for (org.dhatim.fastexcel.reader.Cell cell : row) {
                    boolean lacksValue =
                            !uncomputed.isEmpty() && uncomputed.contains(Cell.address(converted.size(), number));
                    converted.add(lacksValue ? NO_VALUE : cell == null ? Cell.EMPTY : cells.convert(cell));
                }
                store.add(grid, layout, number, converted);
            }
            for (String range : survey.merged(name)) {
                merge(grid, CellRangeAddress.valueOf(range));
            }
        } catch (IOException | RuntimeException e) {
            throw damaged(file, "sheet " + InputProblems.quote(name), e);
        }
        return grid;
    }

    /** A merged cell holds for each of its rows, though the file has it in the first alone. The table sees to its columns. */
    private void merge(Grid grid, CellRangeAddress range) throws BadInputException {
        int first = Collections.binarySearch(
                grid.lines,
                new Grid.Line(range.getFirstRow() + 1, new Cell[0], 0),
                Comparator.comparingInt(line -> line.number));
        Cell cell = first < 0 ? Cell.EMPTY : grid.lines.get(first).cell(range.getFirstColumn());
        for (int n = first; !cell.isEmpty() && n < grid.lines.size(); n++) {
            Grid.Line line = grid.lines.get(n);
            if (line.number > range.getLastRow() + 1) {
                return;
            }
            store.spend(grid, line.number, Math.max(1, range.getLastColumn() - line.width()));
            line.set(range.getFirstColumn(), cell);
            if (range.getLastColumn() > range.getFirstColumn()) {
                grid.mergeAcross(line, range.getFirstColumn(), range.getLastColumn());
            }
        }
    }

    static BadInputException damaged(Path file, String place, Exception cause) {
        BadInputException refusal = BadInputException.of(
                file,
                place,
                "the workbook is damaged or cut off. Open it in a spreadsheet program and save it as .xlsx.");
        refusal.initCause(cause);
        return refusal;
    }
}
