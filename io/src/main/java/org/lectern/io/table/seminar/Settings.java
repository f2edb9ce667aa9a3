package org.lectern.io.table.seminar;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lectern.io.source.InputProblems;
import org.lectern.io.source.Zones;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.ListCell;
import org.lectern.io.table.Table;
import org.lectern.model.Seminar;

/** The rows of the table "settings", by the setting that each names. */
public final class Settings {
    public static final String NAME = "name";
    public static final String TIMEZONE = "timezone";
    public static final String MAX_PARALLEL = "max parallel";
    public static final String UNSUITABLE_ROOM = "unsuitable room";
    public static final String FORBID = "forbid";

    public static final String LATE_START = "late start";
    public static final String VERSION = "version";
    public static final String DETAILS = "details";

    public static final String SHOW = "show";
    public static final String TERM = "term";
    public static final String HOLIDAYS = "holidays";
    public static final String LANGUAGE = "language";
    static final List<String> ALL = List.of(
            VERSION,
            NAME,
            TIMEZONE,
            MAX_PARALLEL,
            UNSUITABLE_ROOM,
            LATE_START,
            SHOW,
            TERM,
            HOLIDAYS,
            LANGUAGE,
            DETAILS);

    private final Map<String, Table.Row> rows = new HashMap<>();
    private Optional<ZoneId> zone = Optional.empty();

    Settings(SeminarTables tables) {
        for (Table.Row row : tables.rows(TableKind.SETTINGS)) {
            String name = row.required("setting", "Name one, or clear the row.")
                    .map(Cell::read)
                    .orElse("");
            String folded = CellText.foldName(name);
            if (ALL.stream().map(CellText::foldName).anyMatch(folded::equals)) {
                if (rows.putIfAbsent(folded, row) != null) {
                    row.report("setting", "the setting " + InputProblems.quote(name) + " is given twice. Keep one.");
                }
            } else if (!name.isEmpty()) {
                String hint = tables.problems.hint(name, ALL);
                row.report(
                        "setting",
                        "no setting " + InputProblems.quote(name) + "."
                                + (hint.isEmpty() ? " The settings are " + String.join(", ", ALL) + "." : hint));
            }
        }
    }

    static boolean needsSecondVersion(Table.Row row) {
        return Stream.of(LATE_START, SHOW, TERM, HOLIDAYS, LANGUAGE, DETAILS)
                .map(CellText::foldName)
                .anyMatch(CellText.foldName(row.glance("setting"))::equals);
    }

    static boolean isRecent(Table.Row row) {
        return List.of(SHOW, TERM, HOLIDAYS, LANGUAGE).contains(CellText.foldName(row.glance("setting")));
    }

    /** Returns the tags that a row has published, as typed. */
    static List<String> shownIn(Table.Row row) {
        return CellText.foldName(row.glance("setting")).equals(SHOW)
                ? ListCell.split(row.peek(row.table().column("value")), whole -> false).stream()
                        .map(Cell::read)
                        .toList()
                : List.of();
    }

    /** Returns the row of a setting, whose name may be spelled as in JSON. */
    Optional<Table.Row> row(String setting) {
        return Optional.ofNullable(rows.get(CellText.foldName(setting)));
    }

    /** Returns the time zone, once the settings are applied. */
    Optional<ZoneId> zone() {
        return zone;
    }

    void applyTo(Seminar.Builder seminar, Numbers numbers) {
        row(VERSION)
                .ifPresent(row -> row.text("value")
                        .filter(version -> !version.matches("1|2([.,]0+)?"))
                        .ifPresent(version -> row.report(
                                "value",
                                "no version " + InputProblems.quote(version) + ". This Lectern reads 1 and 2.")));

        row(NAME).flatMap(row -> row.text("value")).ifPresent(seminar::name);
        row(TIMEZONE)
                .ifPresent(row -> row.text("value").ifPresent(name -> {
                    zone = Zones.named(name);
                    zone.ifPresentOrElse(seminar::timezone, () -> row.report("value", Zones.unknown(name)));
                }));
        row(MAX_PARALLEL).flatMap(row -> numbers.count(row, "value")).ifPresent(seminar::maxParallel);
        row(UNSUITABLE_ROOM).ifPresent(row -> unsuitableRoom(row, seminar, numbers));
    }

    private static void unsuitableRoom(Table.Row row, Seminar.Builder seminar, Numbers numbers) {
        String value = row.text("value").orElse("");
        if (CellText.foldName(value).equals(FORBID)) {
            seminar.forbidUnsuitableRooms();
        } else if (value.chars().anyMatch(Character::isDigit)) {
            numbers.cost(row, row.table().column("value")).ifPresent(seminar::unsuitableRoom);
        } else if (!value.isEmpty()) {
            row.report("value", InputProblems.quote(value) + " is neither a cost nor \"forbid\". Type one of the two.");
        }
    }

    /** Returns the zone in which a row's times are read, where that is not the seminar's. */
    Optional<ZoneId> ownZone(Table.Row row) {
        return zone.filter(unused -> !row.glance("timezone").isEmpty())
                .flatMap(usual -> Zones.named(row.glance("timezone")).filter(own -> !own.equals(usual)));
    }
}
