package org.lectern.io.table.seminar;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.io.BadInputException;
import org.lectern.io.Limits;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.ListCell;
import org.lectern.io.table.Table;
import org.lectern.io.table.time.GridEdges;
import org.lectern.io.table.typed.Durations;
import org.lectern.model.Apart;
import org.lectern.model.Axis;
import org.lectern.model.Mistake.Part;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.text.Nearest;
import org.lectern.text.Words;

/**
 * Reads the table of rules. It knows no kind of rule by name, but for the two that the seminar keeps in lists of their
 * own when they have nothing but lectures.
 */
public final class RulesReader {
    public static final String APART = "apart";
    public static final String BEFORE = "before";
    private static final Pattern OR_NONE = Pattern.compile("(?i),? ?\\bor ?none$");
    private static final Pattern AMOUNT = Pattern.compile(
            "(?i)(?:^| )(?:within )?(\\d[\\d.,:]*(?: ?(?:h\\d+|hours?|h|minutes?|mins?)\\b)?)(?: lectures?)?(?: |$)");
    private static final List<String> GENERAL_COLUMNS = List.of("each", "where", "of", "count", "minutes", "name");

    /** A row's rule whose attributes and values are still as typed. */
    private record TypedRule(Table.Row row, Rule rule, List<String> each, Map<String, List<Cell>> where) {}

    /** The cell "rule": a kind, and the keys that follow it, as in "same room" or "at least 2 or none". */
    private record KindAndKeys(Rule.Kind kind, Map<String, String> keys, boolean orNone) {
        /** Returns a key as typed, in this cell or else in its own column. */
        String typed(Table.Row row, String key) {
            return keys.getOrDefault(key, row.glance(key));
        }
    }

    private final SeminarTables tables;
    private final References references;
    private final Numbers numbers;
    private final Additions additions;
    private final List<TypedRule> typed = new ArrayList<>();

    RulesReader(SeminarTables tables, References references, Numbers numbers, Additions additions) {
        this.tables = tables;
        this.references = references;
        this.numbers = numbers;
        this.additions = additions;
    }

    static String kinds() {
        return String.join(", ", words());
    }

    static boolean needsSecondVersion(Table.Row row) {
        String word = CellText.foldName(row.glance("rule"));
        boolean listsLectures = !row.glance("lectures").isEmpty();
        boolean plain = word.equals(APART)
                || (word.equals(BEFORE) && row.glance("penalty").isEmpty());
        return kindOf(row.glance("rule")).isPresent() && (!plain || (!listsLectures && hasGeneralCell(row)));
    }

    /** Returns whether a row has a kind of rule that came after release 1.1. */
    static boolean isRecent(Table.Row row) {
        return kindOf(row.glance("rule"))
                .filter(found -> found.kind().compareTo(Rule.Kind.PLENARY) > 0)
                .isPresent();
    }

    /** Returns the attributes that a row names, as typed. Nothing is reported. */
    static List<String> attributesIn(Table.Row row) {
        List<String> names = new ArrayList<>(each(row.peek(row.table().column("each"))));
        names.addAll(where(row.peek(row.table().column("where"))).keySet());
        names.add(
                kindOf(row.glance("rule")).map(found -> found.typed(row, "of")).orElse(row.glance("of")));
        names.removeIf(String::isEmpty);
        return names;
    }

    /** Shows the grid a row's hours, and the minutes that it keeps free. Nothing is reported. */
    static void showGrid(Table.Row row, GridEdges edges, List<Integer> lengths) {
        kindOf(row.glance("rule"))
                .filter(found -> found.kind().needs("minutes"))
                .flatMap(found -> Durations.minutes(found.typed(row, "minutes")))
                .ifPresent(lengths::add);
        where(row.peek(row.table().column("where"))).forEach((attribute, values) -> {
            for (Cell value : CellText.foldName(attribute).matches("slot|start") ? values : List.<Cell>of()) {
                edges.times(value, true, Optional.empty());
                edges.times(value, false, Optional.empty());
            }
        });
    }

    void read(Table.Row row, Lists lists) throws BadInputException {
        String text = row.required("rule", "Type one of: " + kinds() + ".")
                .map(Cell::read)
                .orElse("");
        KindAndKeys found = kindOf(text).orElse(null);
        Optional<BigDecimal> penalty = numbers.cost(row, row.table().column("penalty"));
        boolean isChain = CellText.foldName(text).equals(BEFORE) && (penalty.isEmpty() || tables.version == 1);
        if (found == null) {
            if (!text.isEmpty()) {
                row.report("rule", unknown(text));
            }
        } else if (!hasGeneralCell(row) && (isChain || CellText.foldName(text).equals(APART))) {
            // A row that was left half filled must not become a rule about all lectures.
            Cell cell = row.required(
                            "lectures", "Name the lectures that the rule is about, or fill in \"each\" or \"where\".")
                    .orElse(null);
            if (cell != null && isChain) {
                penalty.ifPresent(cost ->
                        row.report("penalty", "in version 1, \"before\" takes no penalty. Set \"version\" to 2."));
                readChain(row, cell);
            } else if (cell != null) {
                lists.ids(
                        row,
                        "lectures",
                        Axis.LECTURE,
                        lectures -> additions.add(
                                Part.APART,
                                row,
                                seminar -> seminar.apart(penalty.map(cost -> Apart.wish(lectures, cost))
                                        .orElse(Apart.rule(lectures)))));
            }
        } else if (tables.version == 1) {
            row.report("rule", InputProblems.quote(text) + " is no rule of version 1. Set \"version\" to 2.");
        } else {
            Rule keyed = withKeys(row, found);
            Rule rule = penalty.map(keyed::penalty).orElse(keyed);
            Cell lectures = row.cell("lectures");
            List<String> ids =
                    lectures.isEmpty() ? List.of() : references.list(row, "lectures", lectures, Axis.LECTURE);
            lists.count(row, "lectures", ids.size());
            Map<String, List<Cell>> where = where(row.cell("where"));
            if (where.containsKey("")) {
                row.report(
                        "where",
                        InputProblems.quote(row.glance("where")) + " names no attribute. Write it as track=Theory.");
                where.remove("");
            }
            typed.add(new TypedRule(row, lectures.isEmpty() ? rule : rule.among(ids), each(row.cell("each")), where));
        }
    }

    boolean hasGeneralRules() {
        return !typed.isEmpty();
    }

    /** Adds the rules to a seminar that has all else, so that their words can be matched with what it has. */
    void addTo(Seminar seminar, RuleValues values, Lists lists) throws BadInputException {
        Set<String> known = seminar.attributes().keySet();
        for (TypedRule read : typed) {
            Rule rule = read.rule()
                    .forEach(read.each().stream()
                            .map(word -> TagColumns.attribute(word, known))
                            .toList());
            if (rule.of().isPresent()) {
                rule = rule.of(TagColumns.attribute(rule.of().get(), known));
            }
            for (Map.Entry<String, List<Cell>> condition : read.where().entrySet()) {
                String attribute = TagColumns.attribute(condition.getKey(), known);
                List<String> meant = new ArrayList<>(rule.where().getOrDefault(attribute, List.of()));
                for (Cell value : condition.getValue()) {
                    List<String> more = values.meantBy(attribute, value);
                    lists.count(read.row(), "where", more.size());
                    meant.addAll(more);
                }
                rule = rule.where(attribute, meant);
            }
            Rule whole = rule;
            additions.add(Part.RULES, read.row(), builder -> builder.rule(whole));
        }
    }

    private Rule withKeys(Table.Row row, KindAndKeys found) {
        found.keys().forEach((key, text) -> {
            boolean agrees = CellText.foldName(row.glance(key)).equals(CellText.foldName(text))
                    || (key.equals("minutes") && Durations.minutes(text).equals(Durations.minutes(row.glance(key))));
            if (!row.glance(key).isEmpty() && !agrees) {
                row.report(
                        key, "the cell \"rule\" already says " + InputProblems.quote(text) + ". Clear one of the two.");
            }
        });
        Function<String, Optional<String>> inCell =
                key -> Optional.ofNullable(found.keys().get(key));
        Rule rule = found.orNone() ? Rule.ofKind(found.kind()).orNone() : Rule.ofKind(found.kind());
        rule = inCell.apply("of").or(() -> row.text("of")).map(rule::of).orElse(rule);
        rule = inCell.apply("count")
                .map(Integer::valueOf)
                .or(() -> numbers.count(row, "count"))
                .map(rule::count)
                .orElse(rule);
        rule = inCell.apply("minutes")
                .flatMap(Durations::minutes)
                .or(() -> Numbers.minutes(row, "minutes"))
                .map(rule::minutes)
                .orElse(rule);
        return row.text("name").map(rule::named).orElse(rule);
    }

    /** Reads the table "similar". A withdrawn paper leaves many rows behind, while a slip in an id stands alone. */
    void readSimilar(List<Table.Row> rows) {
        List<String> columns = List.of("lecture", "other");
        Map<String, Long> gone = rows.stream()
                .flatMap(row -> columns.stream().map(row::cell))
                .filter(cell ->
                        !cell.isEmpty() && references.find(Axis.LECTURE, cell).isEmpty())
                .collect(Collectors.groupingBy(Cell::read, TreeMap::new, Collectors.counting()));
        gone.entrySet().removeIf(id -> id.getValue() == 1 && !references.leftOut.contains(CellText.fold(id.getKey())));
        if (!gone.isEmpty()) {
            tables.note(tables.path + ": in similar, the rows of "
                    + Words.and(gone.keySet().stream().map(InputProblems::quote).toList())
                    + " are not read, as no lecture has that id.");
        }
        for (Table.Row row : rows) {
            List<String> pair = columns.stream()
                    .filter(column -> row.required(column, "Name two lectures, or clear the row.")
                                    .isPresent()
                            && !gone.containsKey(row.glance(column)))
                    .flatMap(column -> references.one(row, column, Axis.LECTURE).stream())
                    .toList();
            int strength = numbers.count(row, "strength").orElse(1);
            if (pair.size() == 2) {
                additions.add(Part.SIMILAR, row, seminar -> seminar.similar(pair.get(0), pair.get(1), strength));
            }
        }
    }

    private void readChain(Table.Row row, Cell cell) throws BadInputException {
        long mistakes = tables.problems.count();
        List<String> chain = references.list(row, "lectures", cell, Axis.LECTURE);
        if (chain.size() < 2
                && tables.problems.count() == mistakes
                && ListCell.split(cell, whole -> false).stream()
                        .noneMatch(item -> references.leftOut.contains(CellText.fold(item.read())))) {
            row.report(
                    "lectures",
                    InputProblems.quote(cell.read())
                            + " is too few for \"before\". Name the earlier lecture, then the later.");
        }
        for (int n = 1; n < chain.size(); n++) {
            String first = chain.get(n - 1);
            String second = chain.get(n);
            additions.add(Part.BEFORE, row, seminar -> seminar.before(first, second));
        }
        if (additions.count(Part.BEFORE) > Limits.ENTITIES) {
            throw row.refusal("lectures", InputProblems.pastLimit(Limits.ENTITIES, "rules"));
        }
    }

    private String unknown(String text) {
        String hint = tables.problems.hint(text.split(" ", 2)[0], words());
        hint = Nearest.within(text, words(), 2).isPresent() || hint.isEmpty()
                ? tables.problems.hint(text, words())
                : hint;
        return "no rule " + InputProblems.quote(text) + "."
                + (hint.isEmpty() ? " The rules are " + kinds() + "." : hint);
    }

    private static List<String> words() {
        return Stream.of(Rule.Kind.values()).map(Rule.Kind::word).toList();
    }

    private static boolean hasGeneralCell(Table.Row row) {
        return GENERAL_COLUMNS.stream()
                .anyMatch(column -> !row.peek(row.table().column(column)).isEmpty());
    }

    private static Optional<KindAndKeys> kindOf(String typed) {
        String text = OR_NONE.matcher(typed).replaceFirst("");
        for (Rule.Kind kind : Rule.Kind.values()) {
            boolean isBare = CellText.foldName(text).equals(CellText.foldName(kind.word()));
            int length = kind.word().length();
            if (isBare || text.regionMatches(true, 0, kind.word() + " ", 0, length + 1)) {
                return Optional.of(new KindAndKeys(
                        kind, keysIn(isBare ? "" : text.substring(length).strip(), kind), !text.equals(typed)));
            }
        }
        return Optional.empty();
    }

    /** A bare number is a count where the kind takes one. After "same" and "spread", one may be part of a tag's name. */
    private static Map<String, String> keysIn(String text, Rule.Kind kind) {
        Map<String, String> keys = new TreeMap<>();
        Matcher found = AMOUNT.matcher(text);
        boolean isAmount = Durations.minutes(text).isPresent() || text.matches("\\d{1,9}");
        boolean hasAmount = !isAmount
                && kind != Rule.Kind.SAME
                && kind != Rule.Kind.SPREAD
                && found.find()
                && Durations.minutes(found.group(1)).isPresent();
        String amount = isAmount ? text : hasAmount ? found.group(1) : "";
        if (!amount.isEmpty()) {
            keys.put(
                    amount.matches("\\d{1,9}") && (kind.takes("count") || !kind.takes("minutes") || amount.length() > 5)
                            ? "count"
                            : "minutes",
                    amount);
        }
        String of = isAmount ? "" : hasAmount ? found.replaceFirst(" ").strip() : text;
        if (!of.isEmpty()) {
            keys.put("of", kind == Rule.Kind.SPACED ? of.replaceFirst("(?i)(day|slot)s( apart)?", "$1") : of);
        }
        return keys;
    }

    private static List<String> each(Cell cell) {
        return ListCell.split(cell, whole -> false).stream().map(Cell::read).toList();
    }

    /** Returns the values by attribute. An item without "=" goes with the one before it, or else under the empty name. */
    private static Map<String, List<Cell>> where(Cell cell) {
        Map<String, List<Cell>> where = new LinkedHashMap<>();
        String attribute = "";
        for (Cell item : ListCell.split(cell, whole -> !whole.typed().matches("(?s).*([;\\n]|=.*=).*"))) {
            int equals = item.typed().indexOf('=');
            attribute = equals < 0 ? attribute : CellText.read(item.typed().substring(0, equals));
            where.computeIfAbsent(attribute, unused -> new ArrayList<>())
                    .add(Cell.typed(CellText.tidy(item.typed().substring(equals + 1))));
        }
        return where;
    }
}
