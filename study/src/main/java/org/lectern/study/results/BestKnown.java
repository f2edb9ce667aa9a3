package org.lectern.study.results;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lectern.io.BadInputException;
import org.lectern.io.Limits;
import org.lectern.io.ReadOptions;
import org.lectern.io.csv.CsvParser;
import org.lectern.io.source.InputProblems;
import org.lectern.io.source.TextSource;
import org.lectern.io.table.Cell;
import org.lectern.io.table.Grid;
import org.lectern.io.table.Layout;
import org.lectern.io.table.Table;
import org.lectern.io.table.typed.Numerals;
import org.lectern.model.Amounts;

/** The best costs that others have published, by instance. Nothing vouches for them, so they rank no solver. */
public final class BestKnown {
    /** Stands for no file. */
    public static final BestKnown NONE = new BestKnown(Map.of());

    private static final Layout LAYOUT = new Layout(
            List.of("instance", "cost"),
            List.of(),
            heading -> false,
            Limits.ENTITIES,
            Map.of(
                    "instance",
                    List.of("file", "name", "problem"),
                    "cost",
                    List.of("best known", "record", "best", "optimum", "best cost", "bks", "upper bound", "ub")),
            true);

    private final Map<String, BigDecimal> costs;

    private BestKnown(Map<String, BigDecimal> costs) {
        this.costs = costs;
    }

    /** Reads a CSV or TSV file with a column of instances and one of costs. An empty cost is an unknown one. */
    public static BestKnown read(Path file, ReadOptions options) throws BadInputException {
        InputProblems problems = new InputProblems();
        Grid grid = new CsvParser().read(TextSource.read(file, options), LAYOUT);
        Map<String, BigDecimal> costs = new HashMap<>();
        for (Table.Row row : Table.of(grid, LAYOUT, problems, options.notes())
                .map(Table::rows)
                .orElse(List.of())) {
            Optional<String> name =
                    row.required("instance", "Name one, or clear the row.").map(Cell::read);
            String text = row.text("cost").orElse("");
            Optional<BigDecimal> cost = text.length() > Limits.DIGITS
                    ? Optional.empty()
                    : Numerals.read(text, options.decimalMark().orElse(ReadOptions.DecimalMark.POINT))
                            .filter(number -> Amounts.objection(number).isEmpty());
            if (cost.isEmpty() && !text.isEmpty()) {
                row.report(
                        "cost", InputProblems.quote(text) + " is not a cost. Type a number alone, such as 51 or 2.5.");
            } else if (cost.isPresent()
                    && name.isPresent()
                    && costs.put(name.get().replace('\\', '/'), cost.get()) != null) {
                row.report("instance", InputProblems.quote(name.get()) + " is given twice. Keep one.");
            }
        }
        problems.throwIfAny();
        return new BestKnown(costs);
    }

    /** Returns an instance's cost. Folders and extensions count only where the rest of the name fits several rows. */
    Optional<BigDecimal> of(String instance) {
        String path = instance.replace('\\', '/');
        List<String> rows = costs.keySet().stream()
                .filter(row -> Stream.of(fileOf(row), stemOf(row))
                        .anyMatch(name -> name.equalsIgnoreCase(fileOf(path))
                                || (path.contains("/") && name.equalsIgnoreCase(stemOf(path)))))
                .toList();
        List<String> closest = rows.size() == 1
                ? rows
                : rows.stream().filter(row -> ("/" + path).endsWith("/" + row)).toList();
        return closest.size() == 1 ? Optional.ofNullable(costs.get(closest.get(0))) : Optional.empty();
    }

    private static String fileOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String stemOf(String path) {
        return fileOf(path).replaceFirst("\\.\\p{Alpha}+$", "");
    }
}
