package org.lectern.io.table.seminar;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lectern.io.Limits;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.Layout;
import org.lectern.io.table.Sheet;
import org.lectern.io.table.typed.ColumnValues;

/** The tables of a seminar. */
public enum TableKind {
    SLOTS("slot hours times timeslots zeiten слоты часы"),
    ROOMS("room räume raeume залы аудитории"),
    LECTURERS("lecturer speakers referenten dozenten vortragende докладчики лекторы " + TableKind.TEACHERS),
    LECTURES("lecture talks sessions vorträge vortraege доклады лекции"),
    RULES("rule constraints wishes regeln правила"),
    COSTS("cost preferences kosten стоимость штрафы"),
    SETTINGS("setting einstellungen настройки"),
    BREAKS("break pausen перерывы"),
    CHAIRS("chair"),
    SIMILAR("similarities");

    /** Names that always mean the table of lecturers, where no other does. */
    static final String TEACHERS =
            "teachers trainers instructors teacher trainer instructor lehrer lehrkräfte преподаватели тренеры";

    private final String otherNames;

    TableKind(String otherNames) {
        this.otherNames = otherNames;
    }

    /** Returns the table that a sheet or a file of this name holds. Costs may go on in "costs part 2" and so on. */
    public static Optional<TableKind> named(String name) {
        String folded = CellText.foldName(name).replaceFirst("^costspart\\d{1,4}$", "costs");
        return Arrays.stream(values())
                .filter(kind -> kind.word().equals(folded))
                .findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isCalled(String word) {
        return word.equals(word()) || List.of(otherNames.split(" ")).contains(word);
    }

    /** Returns whether the table declares slots, rooms, lecturers or lectures. */
    boolean isList() {
        return compareTo(RULES) < 0;
    }

    /** Returns whether a file of an earlier release may have a sheet of this name for its own notes. */
    boolean isRecent() {
        return compareTo(SETTINGS) > 0;
    }

    boolean isRequired(int version) {
        return isList() && (version == 1 || this != LECTURERS);
    }

    /** Returns the columns that a version of the tables knows. */
    Layout layout(int version) {
        List<Field> fields = Field.of(this, version);
        if (this == COSTS) {
            return new Layout(
                    List.of(),
                    fields.stream().map(Field::name).toList(),
                    heading -> CostColumn.axisOf(heading).isPresent(),
                    Sheet.MOST_ROWS,
                    Map.of(),
                    false);
        }
        Map<Boolean, List<String>> names = fields.stream()
                .collect(Collectors.partitioningBy(
                        field -> field.isRequired(version), Collectors.mapping(Field::name, Collectors.toList())));
        Set<String> recent =
                fields.stream().filter(Field::isRecent).map(Field::name).collect(Collectors.toSet());
        return new Layout(
                names.getOrDefault(true, List.of()),
                names.getOrDefault(false, List.of()),
                heading -> this == LECTURES && version > 1 && TagColumns.isMarked(heading),
                Limits.ENTITIES,
                version == 1 ? Map.of() : Spellings.of(word()),
                false,
                recent::contains,
                // Here a slot's id may be any word, so values say nothing of a column of times.
                (column, hasItsOwnName, text) -> column.endsWith("available")
                        || (hasItsOwnName && !recent.contains(column) && !column.equals("audience"))
                        || ColumnValues.fits(column, text),
                this == LECTURES && version > 1 ? List.of("type", "link", "language", "do not record") : List.of());
    }

    /** Returns a sheet whose rows have a cell for each column of the first version. */
    public Sheet sheet(List<List<Cell>> rows) {
        return new Sheet(
                word(),
                Field.of(this, 1).stream()
                        .map(field -> new Sheet.Column(field.name(), field.kind()))
                        .toList(),
                rows);
    }
}
