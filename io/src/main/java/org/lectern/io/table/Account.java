package org.lectern.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lectern.io.ReadOptions;
import org.lectern.io.source.InputProblems;
import org.lectern.text.Words;

/** Keeps account of each sheet, column, field and row of an input as read or not, and is the one place that tells it. */
public final class Account {
    private static final int MOST_NAMED = 12;

    /** Things of one sort that were not read, such as the columns of a table. */
    private record Unread(String where, String noun, List<String> names) {
        String inWords(int most) {
            return where + "the " + noun + (names.size() == 1 ? " " : "s ")
                    + String.join(", ", names.subList(0, Math.min(most, names.size())))
                    + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
        }
    }

    private final List<String> read = new ArrayList<>();
    private final List<String> guesses = new ArrayList<>();
    private final List<Unread> unread = new ArrayList<>();

    /** Records things that were not read. Their names come as they are to be shown, and the noun is such as "sheet". */
    public void unread(String noun, Collection<String> names) {
        unread("", noun, names);
    }

    /** Records what became of a table's columns and rows. Its name is empty where the input has no other table. */
    public void table(String name, Table table) {
        String where = name.isEmpty() ? "" : "in " + name + ", ";
        List<String> columns = new ArrayList<>();
        meanings(table.header).forEach((position, column) -> {
            String heading = InputProblems.quote(table.heading(position));
            columns.add(table.heading(position).equals(column) ? heading : heading + " as " + column);
            if (table.isGuess(position)) {
                guesses.add(heading + " as " + column);
            }
        });
        read.add(where + "read " + Words.count(table.rows().size(), "row") + ", with " + String.join(", ", columns)
                + ".");
        unread(where, table.grid.noun, unreadColumns(table));
        unread(where, "row", table.unreadRows.stream().map(String::valueOf).toList());
    }

    /** Gives the short note, unless all was read as it is headed, and the account in full. */
    public void tell(Path file, ReadOptions options) {
        read.forEach(line -> options.account().accept(file + ": " + line));
        unread.forEach(
                things -> options.account().accept(file + ": not read: " + things.inWords(Integer.MAX_VALUE) + "."));
        List<String> sentences = new ArrayList<>();
        if (!guesses.isEmpty()) {
            sentences.add("read " + String.join(", ", guesses) + ".");
        }
        if (!unread.isEmpty()) {
            sentences.add((guesses.isEmpty() ? "not read: " : "Not read: ")
                    + unread.stream().map(things -> things.inWords(MOST_NAMED)).collect(Collectors.joining("; "))
                    + ".");
        }
        if (!sentences.isEmpty()) {
            options.notes().accept(file + ": " + String.join(" ", sentences));
        }
    }

    /** Records things that were not read in a place, such as "in rooms, ". */
    public void unread(String where, String noun, Collection<String> names) {
        if (!names.isEmpty()) {
            unread.add(new Unread(where, noun, List.copyOf(names)));
        }
    }

    /** Returns what each position is read as. */
    private static Map<Integer, String> meanings(Header header) {
        Map<Integer, String> meanings = new TreeMap<>();
        header.columns.forEach((column, position) -> meanings.put(position, column));
        header.open.forEach(position -> meanings.put(position, header.meant(position)));
        return meanings;
    }

    /** Returns the names of the columns that have values and are not read, each with any remark. */
    private static List<String> unreadColumns(Table table) {
        Header header = table.header;
        Set<Integer> filled = new TreeSet<>();
        for (Grid.Line line : table.grid.lines.subList(header.position + 1, table.grid.lines.size())) {
            IntStream.range(0, line.width())
                    .filter(column -> !line.cell(column).isEmpty())
                    .forEach(filled::add);
        }
        filled.removeAll(meanings(header).keySet());
        header.continuations.values().forEach(filled::removeAll);
        return filled.stream()
                .map(column -> table.heading(column).isEmpty()
                        ? Cell.address(column, 1).replace("1", "") + " (it has no heading)"
                        : InputProblems.quote(table.heading(column))
                                + (header.remarks.containsKey(column) ? " (" + header.remarks.get(column) + ")" : ""))
                .toList();
    }
}
