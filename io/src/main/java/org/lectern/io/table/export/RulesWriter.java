package org.lectern.io.table.export;

import static org.lectern.io.table.export.FilledCells.ids;
import static org.lectern.io.table.export.FilledCells.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.ListCell;
import org.lectern.io.table.seminar.RulesReader;
import org.lectern.model.Apart;
import org.lectern.model.Before;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;

/** Makes a row of each rule, whatever its kind. */
final class RulesWriter {
    private RulesWriter() {}

    static Stream<Map<String, Cell>> rows(Seminar seminar, SlotRanges ranges) {
        return Stream.of(
                        seminar.apart().stream().map(RulesWriter::apart),
                        seminar.before().stream().map(RulesWriter::before),
                        seminar.rules().stream().map(rule -> rule(rule, ranges)))
                .flatMap(rows -> rows);
    }

    private static Map<String, Cell> apart(Apart apart) {
        return Map.of(
                "rule",
                Cell.text(RulesReader.APART),
                "lectures",
                ids(apart.lectures()),
                "penalty",
                apart.penalty().map(Cell::number).orElse(Cell.EMPTY));
    }

    private static Map<String, Cell> before(Before before) {
        return Map.of("rule", Cell.text(RulesReader.BEFORE), "lectures", ids(List.of(before.first(), before.second())));
    }

    private static Map<String, Cell> rule(Rule rule, SlotRanges ranges) {
        List<String> where = new ArrayList<>();
        rule.where().forEach((attribute, values) -> {
            boolean areSlots = attribute.equals("start") || attribute.equals("slot");
            (areSlots
                            ? ranges.of(values, RulesWriter::term)
                            : values.stream().map(RulesWriter::term).toList())
                    .forEach(value -> where.add(term(attribute) + "=" + value));
        });
        // An empty list under "each" tells a rule that has only lectures from one of the seminar's plain lists.
        boolean isBare = rule.each().isEmpty()
                && where.isEmpty()
                && rule.of().isEmpty()
                && rule.count().isEmpty()
                && rule.minutes().isEmpty()
                && rule.name().isEmpty();
        String amount = rule.count().isPresent() ? " " + rule.count().getAsInt() : "";
        Optional<String> joined = rule.of().filter(of -> rule.kind().needs("of") && of.matches("\\p{L}+"));
        return Map.of(
                "rule",
                Cell.text(rule.kind().word()
                        + joined.map(" "::concat).orElse("")
                        + (rule.isOrNone() ? amount + " or none" : "")),
                "each",
                rule.each().isEmpty() && !isBare
                        ? Cell.EMPTY
                        : ListCell.join(
                                rule.each().stream().map(RulesWriter::term).toList()),
                "where",
                where.isEmpty() ? Cell.EMPTY : ListCell.join(where),
                "lectures",
                rule.lectures().map(FilledCells::ids).orElse(Cell.EMPTY),
                "of",
                joined.isPresent() ? Cell.EMPTY : text(rule.of()),
                "count",
                rule.isOrNone() ? Cell.EMPTY : Cell.count(rule.count()),
                "minutes",
                Cell.count(rule.minutes()),
                "penalty",
                rule.penalty().map(Cell::number).orElse(Cell.EMPTY),
                "name",
                text(rule.name()));
    }

    private static String term(String word) {
        return ListCell.item(word).replace(",", CellText.escape(",", ",")).replace("=", CellText.escape("=", "="));
    }
}
