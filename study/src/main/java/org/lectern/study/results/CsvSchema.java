package org.lectern.study.results;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lectern.io.BadInputException;
import org.lectern.io.disk.AtomicFile;

/** A kind of CSV file that Lectern writes for itself and for analysis, with fixed columns. */
final class CsvSchema {
    private static final String NUMBER = "-?[0-9]{1,30}(\\.[0-9]{1,30})?";
    private static final String REMEDY = " Restore the file as Lectern wrote it, or start again in another folder.";

    /** A spreadsheet takes text that starts with one of these for a formula, unless an apostrophe comes first. */
    private static final String GUARDED = "=+-@\t\r'";

    private final List<String> columns;

    CsvSchema(String... columns) {
        this.columns = List.of(columns);
    }

    void write(Path file, List<List<String>> rows) throws IOException {
        AtomicFile.writeText(file, out -> {
            try (CsvWriter csv =
                    CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
                csv.writeRecord(columns);
                for (List<String> row : rows) {
                    csv.writeRecord(row.stream().map(CsvSchema::guarded).toList());
                }
            }
        });
    }

    List<CsvLine> read(Path file) throws BadInputException {
        List<CsvLine> rows = new ArrayList<>();
        try (CsvReader<CsvRecord> csv =
                CsvReader.builder().detectBomHeader(true).ofCsvRecord(file)) {
            csv.forEach(line -> rows.add(new CsvLine(file, line)));
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        } catch (UncheckedIOException e) {
            throw BadInputException.unreadable(file, Objects.requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            throw damaged(
                    file, "after " + rows.size() + " rows", "the next row is cut off, or is not CSV with commas.");
        }
        if (rows.isEmpty() || !rows.remove(0).line.getFields().equals(columns)) {
            throw damaged(file, "line 1", "the header is not " + String.join(",", columns) + ".");
        }
        return rows;
    }

    static BadInputException damaged(Path file, String place, String cause) {
        return BadInputException.of(file, place, cause + REMEDY);
    }

    private static String guarded(String cell) {
        return !cell.isEmpty() && GUARDED.indexOf(cell.charAt(0)) >= 0 && !cell.matches(NUMBER) ? "'" + cell : cell;
    }

    /** A row that knows its place, for refusals. */
    final class CsvLine {
        private final Path file;
        private final CsvRecord line;

        private CsvLine(Path file, CsvRecord line) {
            this.file = file;
            this.line = line;
        }

        String text(String column) {
            String cell = line.getField(columns.indexOf(column));
            return cell.startsWith("'") ? cell.substring(1) : cell;
        }

        BigDecimal number(String column) throws BadInputException {
            if (!text(column).matches(NUMBER)) {
                throw damaged(column + " is \"" + text(column) + "\", which is not a plain number.");
            }
            return new BigDecimal(text(column)).stripTrailingZeros();
        }

        Optional<BigDecimal> optionalNumber(String column) throws BadInputException {
            return text(column).isEmpty() ? Optional.empty() : Optional.of(number(column));
        }

        BadInputException damaged(String cause) {
            return CsvSchema.damaged(file, "line " + line.getStartingLineNumber(), cause);
        }
    }
}
