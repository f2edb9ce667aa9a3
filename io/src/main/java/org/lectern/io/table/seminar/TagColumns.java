package org.lectern.io.table.seminar;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.Grid;
import org.lectern.io.table.ListCell;
import org.lectern.io.table.Table;
import org.lectern.io.table.Vocabulary;
import org.lectern.model.Lecture;

/** The columns of lectures that hold tags: those that a rule names, and those headed as in {@code tag: course}. */
public final class TagColumns {
    private static final String MARK = "tag:";
    private static final Pattern TEACHER = Pattern.compile("(teacher|trainer|instructor)s?");
    private static final Map<String, String> ATTRIBUTES = Map.ofEntries(
            Map.entry("lecturer", "lecturer"),
            Map.entry("lecturers", "lecturer"),
            Map.entry("speaker", "lecturer"),
            Map.entry("speakers", "lecturer"),
            Map.entry("room", "room"),
            Map.entry("building", "building"),
            Map.entry("start", "start"),
            Map.entry("slot", "slot"),
            Map.entry("day", "day"),
            Map.entry("block", "block"),
            Map.entry("track", "track"));

    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Map<String, Vocabulary> values = new HashMap<>();

    /** Finds the tags of a table. One that a rule names may also be a column that Lectern knows, such as "needs". */
    TagColumns(Table lectures, List<Table.Row> rules, List<Table.Row> settings) {
        Map<String, String> named = namedBy(rules, settings);
        for (int column : lectures.openColumns()) {
            String heading = lectures.meant(column);
            String name = isMarked(heading)
                    ? CellText.read(heading.substring(MARK.length()))
                    : named.get(CellText.foldName(heading));
            if (name != null && columns.putIfAbsent(name, column) != null) {
                lectures.header()
                        .report(column, "the tag " + InputProblems.quote(name) + " has two columns. Keep one.");
            }
        }
        for (String name : named.values()) {
            int column = lectures.column(CellText.fold(name));
            if (column >= 0) {
                columns.putIfAbsent(name, column);
            }
        }
    }

    public static boolean isMarked(String heading) {
        return heading.length() > MARK.length() && heading.regionMatches(true, 0, MARK, 0, MARK.length());
    }

    /** Returns which headings are those of tags. "Teacher" is one only beside another column of people. */
    static Predicate<String> headings(Function<TableKind, Optional<Grid>> grids) {
        Function<TableKind, List<Table.Row>> rows = kind -> grids.apply(kind)
                .map(grid -> Table.preview(grid, kind.layout(2)))
                .orElse(List.of());
        Set<String> named = new HashSet<>(namedBy(rows.apply(TableKind.RULES), rows.apply(TableKind.SETTINGS))
                .keySet());
        rows.apply(TableKind.LECTURES).stream()
                .findFirst()
                .map(Table.Row::table)
                .ifPresent(lectures -> {
                    for (Field field : Field.of(TableKind.LECTURES, 2)) {
                        if (!field.isRecent() || lectures.column(field.name()) >= 0) {
                            named.remove(CellText.foldName(field.name()));
                        }
                    }
                    if (lectures.column("speakers") < 0 && lectures.column("lecturers") >= 0) {
                        named.removeIf(name -> TEACHER.matcher(name).matches()
                                && TEACHER.matcher(CellText.foldName(lectures.heading(lectures.column("lecturers"))))
                                        .matches());
                    }
                });
        return heading -> isMarked(heading) || named.contains(CellText.foldName(heading));
    }

    /** Returns the heading under which a tag reads back as itself. */
    public static String heading(String tag, boolean namedByRule, Set<String> all) {
        boolean plain = namedByRule
                && tag.matches("\\p{Ll}+")
                && !ATTRIBUTES.containsKey(tag)
                && !TEACHER.matcher(tag).matches()
                && Field.of(TableKind.LECTURES, 2).stream()
                        .noneMatch(field -> CellText.foldName(field.name()).equals(tag))
                && all.stream().map(CellText::foldName).filter(tag::equals).count() == 1;
        return plain ? tag : MARK + " " + CellText.escape(tag, "(");
    }

    /** Returns the attribute or tag that a rule means by a word. A word that means none comes back as it is. */
    static String attribute(String word, Set<String> known) {
        String folded = CellText.foldName(word);
        return known.contains(word)
                ? word
                : known.stream()
                        .filter(name -> CellText.foldName(name).equals(folded))
                        .findFirst()
                        .orElse(
                                TEACHER.matcher(folded).matches()
                                        ? "lecturer"
                                        : ATTRIBUTES.getOrDefault(folded, folded.equals("similar") ? folded : word));
    }

    /** Gives a lecture the tags of its row, and returns how many values those have. */
    int read(Table.Row row, Lecture.Builder lecture) {
        int count = 0;
        for (Map.Entry<String, Integer> tag : columns.entrySet()) {
            Cell cell = row.cell(tag.getValue());
            if (!cell.isEmpty()) {
                Vocabulary vocabulary = values.computeIfAbsent(tag.getKey(), unused -> new Vocabulary());
                List<String> items = ListCell.split(cell, whole -> false).stream()
                        .map(vocabulary::read)
                        .toList();
                lecture.tag(tag.getKey(), items);
                count += items.size();
            }
        }
        return count;
    }

    private static Map<String, String> namedBy(List<Table.Row> rules, List<Table.Row> settings) {
        Map<String, String> named = new LinkedHashMap<>();
        Stream.concat(
                        rules.stream().map(RulesReader::attributesIn),
                        settings.stream().map(Settings::shownIn))
                .flatMap(List::stream)
                .forEach(name -> named.putIfAbsent(CellText.foldName(name), name));
        named.keySet().removeAll(ATTRIBUTES.keySet());
        return named;
    }
}
