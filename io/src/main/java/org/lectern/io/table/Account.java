package org.lectern.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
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
        table.meanings().forEach((position, column) -> {
            String heading = InputProblems.quote(table.heading(position));
            columns.add(table.heading(position).equals(column) ? heading : heading + " as " + column);
            if (table.isGuess(position)) {
                guesses.add(heading + " as " + column);
            }
        });
        read.add(where + "read " + Words.count(table.rows().size(), "row") + ", with " + String.join(", ", columns)
                + ".");
        unread(where, table.noun(), table.unreadColumns());
        unread(where, "row", table.unreadRows());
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

    private void unread(String where, String noun, Collection<String> names) {
        if (!names.isEmpty()) {
            unread.add(new Unread(where, noun, List.copyOf(names)));
        }
    }
}
