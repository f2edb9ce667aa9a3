package org.lectern.io.table.seminar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.IdIndex;
import org.lectern.io.table.ListCell;
import org.lectern.io.table.Table;
import org.lectern.io.table.typed.PersonNames;
import org.lectern.io.view.Speakers;
import org.lectern.model.Axis;
import org.lectern.text.Nearest;

/** The lecturers: those that a table lists, and those whom the lectures name besides. */
final class People {
    /** Heads one of several columns of speakers, such as "Speaker 2". */
    private static final Pattern NUMBERED = Pattern.compile(
            "(?:(?:co)?speaker|presenter|author|referent(?:in)?|докладчик|автор)#?\\d\\d?(?:(?:full)?name|\\(optional\\))?|nameof(?:co)?(?:speaker|presenter|author)\\d\\d?");

    private static final Pattern NOBODY = Pattern.compile("\\(none\\)|[-–—?]+|tb[adc]|n\\. ?n\\.|n/a");
    private static final Pattern ADDRESS =
            Pattern.compile("(?<=[\\p{L}.]) ?[<(][^<>()@\\s]{1,64}@[^<>()@\\s]{1,200}[>)]");
    private static final int MOST_DOUBTS = 10;

    /** Someone whom no table lists. */
    record Unlisted(String id, Optional<String> name, Table.Row row) {}

    final List<Unlisted> unlisted = new ArrayList<>();
    private final SeminarTables tables;
    private final References references;
    private final Map<String, String> idsBySpelling = new HashMap<>();
    private final Set<String> newNames = new LinkedHashSet<>();
    private final Set<String> affiliated = new HashSet<>();
    private final boolean surnamesFirst;
    private boolean toldOfComma;

    People(SeminarTables tables, References references) {
        this.tables = tables;
        this.references = references;
        surnamesFirst = tables.rows(TableKind.LECTURES).stream()
                .anyMatch(row -> Stream.of("speakers", "authors")
                        .anyMatch(column -> PersonNames.showsSurnamesFirst(
                                row.peek(row.table().column(column)).typed())));
    }

    static boolean isNumbered(String heading) {
        return NUMBERED.matcher(CellText.foldName(heading)).matches();
    }

    /** Returns the ids of a lecture's speakers, from all its rows. Its authors stand in where nobody presents it. */
    List<String> speakers(ListedLecture lecture) {
        Set<String> ids = new LinkedHashSet<>();
        for (Table.Row row : lecture.rows()) {
            String whole = (row.glance("first name") + " " + row.glance("last name")).strip();
            List<Cell> codes = ListCell.split(row.cell("speaker ids"), all -> false);
            List<Cell> names = !whole.isEmpty() && row.glance("speakers").isEmpty()
                    ? List.of(Cell.text(whole))
                    : names(row, row.table().column("speakers"), codes.size());
            if (codes.isEmpty()) {
                names.forEach(name -> ids.add(idOf(name, Optional.empty(), row)));
            } else if (names.size() != codes.size() && !names.isEmpty()) {
                row.note(
                        "speakers",
                        "the names cannot be matched with the " + codes.size()
                                + " speaker ids, which are used in their place.");
            }
            for (int n = 0; n < codes.size(); n++) {
                ids.add(idOf(
                        codes.get(n),
                        names.size() == codes.size() ? Optional.of(names.get(n).read()) : Optional.empty(),
                        row));
            }
            numbered(row, false).forEach(column -> ids.addAll(in(row, column)));
        }
        if (!hasPresenters(lecture)) {
            lecture.rows().forEach(row -> authorColumns(row).forEach(column -> ids.addAll(in(row, column))));
        }
        return List.copyOf(ids);
    }

    /** Returns the names of the authors who are shown, and need not attend. */
    List<String> authors(ListedLecture lecture) {
        return lecture.rows().stream()
                .filter(row -> hasPresenters(lecture))
                .flatMap(row -> authorColumns(row).flatMap(column -> names(row, column, 0).stream()))
                .map(Cell::read)
                .distinct()
                .toList();
    }

    private boolean hasPresenters(ListedLecture lecture) {
        return lecture.rows().stream()
                .anyMatch(row -> Stream.concat(
                                Stream.of("speakers", "speaker ids", "lecturers", "last name")
                                        .map(row.table()::column),
                                numbered(row, false))
                        .anyMatch(column -> !isNobody(row.peek(column))));
    }

    private static Stream<Integer> authorColumns(Table.Row row) {
        return Stream.of(
                        Stream.of(row.table().column("authors")),
                        numbered(row, true),
                        Stream.of(row.table().column("co-authors")))
                .flatMap(some -> some);
    }

    private static Stream<Integer> numbered(Table.Row row, boolean ofAuthors) {
        return row.table().openColumns().stream()
                .filter(column -> isNumbered(row.table().meant(column))
                        && ofAuthors == CellText.fold(row.table().meant(column)).matches(".*(author|автор).*"));
    }

    private boolean isNobody(Cell cell) {
        return cell.isEmpty() || (NOBODY.matcher(CellText.fold(cell.typed())).matches() && !isKnown(cell.typed()));
    }

    /** Returns the people of a column that refers to a table which may leave some out. */
    List<String> mostlyListed(Table.Row row, String column) {
        int before = unlisted.size();
        List<String> ids = in(row, row.table().column(column));
        IdIndex listed = references.index(Axis.LECTURER);
        for (Unlisted person :
                listed.ids().isEmpty() ? List.<Unlisted>of() : unlisted.subList(before, unlisted.size())) {
            if (person.id().length() > 4
                    && Nearest.within(person.id(), listed.ids(), 1 + person.id().length() / 9)
                            .isPresent()
                    && !person.id().matches(".*\\d")) {
                String mistake = listed.unknown(person.id(), tables.problems);
                if (tables.recent.isNewFile()
                        || (!tables.listsSomePeople && row.table().isNamed(column))) {
                    row.report(column, mistake);
                } else {
                    row.note(column, mistake + " They are taken for two people.");
                }
            } else {
                row.note(
                        column,
                        InputProblems.quote(person.id()) + " is not in the table of lecturers, and so is always free.");
            }
        }
        return ids;
    }

    /** Returns the ids of the people in a cell. */
    List<String> in(Table.Row row, int column) {
        return names(row, column, 0).stream()
                .map(name -> idOf(name, Optional.empty(), row))
                .distinct()
                .toList();
    }

    /** Returns the id of the stand-in for a lecture that names nobody. */
    String placeholder(ListedLecture lecture) {
        String id = Speakers.placeholder(lecture.id());
        if (!references.index(Axis.LECTURER).has(id)) {
            unlisted.add(new Unlisted(id, Optional.empty(), lecture.row()));
        }
        return id;
    }

    /** Notes the unlisted names that may be another's, as two spellings would let one person speak in two rooms at once. */
    void noteDoubts() {
        Set<String> names = new LinkedHashSet<>();
        references
                .rows(Axis.LECTURER)
                .forEach(row -> names.add(row.glance(row.glance("name").isEmpty() ? "id" : "name")));
        names.addAll(newNames);
        List<List<String>> pairs = newNames.isEmpty()
                ? List.of()
                : PersonNames.alike(names).stream()
                        .filter(pair -> pair.stream().anyMatch(newNames::contains))
                        .toList();
        for (List<String> pair : pairs.subList(0, Math.min(pairs.size(), MOST_DOUBTS))) {
            tables.options
                    .notes()
                    .accept(tables.path + ": " + InputProblems.quote(pair.get(0)) + " and "
                            + InputProblems.quote(pair.get(1))
                            + " are taken for two people. If they are one, spell the name alike.");
        }
        if (pairs.size() > MOST_DOUBTS) {
            tables.options
                    .notes()
                    .accept(tables.path + ": " + (pairs.size() - MOST_DOUBTS)
                            + " more pairs of names are nearly alike.");
        }
    }

    private List<Cell> names(Table.Row row, int column, int expected) {
        Cell cell = row.cell(column);
        if (isNobody(cell)) {
            return List.of();
        }
        // An address beside a name would be published with it.
        cell = Cell.typed(
                isKnown(cell.typed())
                        ? cell.typed()
                        : ADDRESS.matcher(cell.typed()).replaceAll(""));
        if (expected == 1) {
            return List.of(cell);
        }
        List<String> lines =
                cell.typed().lines().filter(line -> !line.isBlank()).toList();
        // pretalx joins names with a line break or ", ", and escapes nothing.
        List<String> joined = lines.size() > 1 ? lines : List.of(cell.typed().split(", ", -1));
        List<String> names = expected > 1 && joined.size() == expected
                ? joined
                : PersonNames.split(cell.typed(), this::isKnown, surnamesFirst && expected == 0);
        if (expected == 0
                && names.size() == 2
                && !toldOfComma
                && PersonNames.mayBeOneName(cell.typed())
                && !names.stream().allMatch(this::isKnown)) {
            toldOfComma = true;
            row.note(
                    column,
                    InputProblems.quote(cell.read())
                            + " is read as two people, and so are cells like it. For one person, write the first name first, without a comma.");
        }
        return names.stream().map(Cell::typed).toList();
    }

    /** An escape marks a name as whole and exact. */
    private boolean isKnown(String typed) {
        return CellText.isLiteral(typed)
                || references.find(Axis.LECTURER, Cell.typed(typed)).isPresent();
    }

    /** "Max Stone" and "Max Stone (Acme)" are one person, but a second affiliation makes a second one. */
    private String idOf(Cell typed, Optional<String> name, Table.Row row) {
        String text = typed.read();
        String bare = PersonNames.bare(text);
        return references
                .find(Axis.LECTURER, typed)
                .or(() -> Optional.ofNullable(idsBySpelling.get(CellText.fold(text))))
                .or(() -> bare.equals(text) ? Optional.empty() : references.find(Axis.LECTURER, Cell.text(bare)))
                .orElseGet(() -> {
                    String same = idsBySpelling.get(CellText.fold(bare));
                    boolean isFirstAffiliation = !bare.equals(text) && affiliated.add(CellText.fold(bare));
                    String id = same != null && isFirstAffiliation ? same : text;
                    idsBySpelling.put(CellText.fold(text), id);
                    idsBySpelling.putIfAbsent(CellText.fold(bare), id);
                    if (id.equals(text)) {
                        unlisted.add(new Unlisted(text, name, row));
                        newNames.add(name.orElse(text));
                    }
                    return id;
                });
    }
}
