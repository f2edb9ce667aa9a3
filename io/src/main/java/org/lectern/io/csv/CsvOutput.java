package org.lectern.io.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.Sheet;

/** Writes a sheet as comma-separated UTF-8 in which no text can be taken for a formula. */
public final class CsvOutput {
    private static final QuoteStrategy AROUND_SEMICOLONS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0;
        }
    };

    private CsvOutput() {}

    /** Writes the header and the rows. Where there is more than ASCII, Excel needs a byte-order mark, and gets one. */
    public static void write(Sheet sheet, OutputStream out) throws IOException {
        List<Cell> header = sheet.columns().stream()
                .map(column -> Cell.typed(column.heading()))
                .toList();
        if (!isAscii(header) || !sheet.rows().stream().allMatch(CsvOutput::isAscii)) {
            out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
        }
        try {
            CsvWriter csv = CsvWriter.builder().quoteStrategy(AROUND_SEMICOLONS).build(out, StandardCharsets.UTF_8);
            csv.writeRecord(fields(header));
            for (List<Cell> row : sheet.rows()) {
                csv.writeRecord(fields(row));
            }
            csv.flush();
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** Takes off the apostrophe that keeps a text from being a formula. */
    static String unguard(String field) {
        String text = field.stripLeading();
        // pretalx guards % and | as well, and puts a backslash before each | of a text that it guards.
        return text.startsWith("'") && looksLikeFormula(text)
                ? text.substring(1).replace("\\|", "|")
                : field;
    }

    private static List<String> fields(List<Cell> row) {
        List<String> fields = new ArrayList<>(row.stream().map(CsvOutput::field).toList());
        if (CsvParser.isFence(row)) {
            fields.set(0, CellText.literal(fields.get(0)));
        }
        return fields;
    }

    private static String field(Cell cell) {
        String typed = cell.kind() == Cell.ValueType.TIME ? cell.typed().replace('T', ' ') : cell.typed();
        return cell.kind() != Cell.ValueType.NUMBER && looksLikeFormula(typed)
                ? "'" + typed.replace("\\|", "\\\\|")
                : typed;
    }

    private static boolean looksLikeFormula(String text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) == '\'') {
            at++;
        }
        return at < text.length() && (at == 0 ? "=+-@" : "=+-@%|").indexOf(text.charAt(at)) >= 0;
    }

    private static boolean isAscii(List<Cell> row) {
        for (Cell cell : row) {
            if (cell.kind() == Cell.ValueType.TEXT && cell.typed().chars().anyMatch(letter -> letter > 0x7F)) {
                return false;
            }
        }
        return true;
    }
}
