package org.lectern.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.SeminarFile;

/**
 * The sheets and columns of a file that release 1.1 passed over. They may be the organiser's own, so none of them gets
 * the file refused: it is read again without those that are at fault, and the account says why.
 */
public final class RecentParts {
    /** One reading of a file. */
    @FunctionalInterface
    public interface Reading {
        SeminarFile read(RecentParts recent, ReadOptions options) throws BadInputException;
    }

    /** A sheet or a file by its name, or a column by its place and what it would be read as. */
    private record Part(boolean isSheet, String name, String column) {}

    private final Set<Part> met = new LinkedHashSet<>();
    /** The parts to leave unread, each with the mistake that reading it gives. */
    private final Map<Part, String> faulty = new LinkedHashMap<>();
    /** The first mistake in each row of a recent sheet, by the row's place. */
    private final Map<String, String> rowMistakes = new LinkedHashMap<>();

    private Map<String, String> faultyRows = Map.of();
    private boolean isNewFile;

    /** Reads a file, and leaves out as little as it takes. Where that does not help, all its mistakes are reported. */
    public static SeminarFile read(Path file, ReadOptions options, Reading reading) throws BadInputException {
        RecentParts recent = new RecentParts();
        List<Runnable> told = new ArrayList<>();
        try {
            return reading.read(
                    recent,
                    options.notes(note -> told.add(() -> options.notes().accept(note)))
                            .account(line -> told.add(() -> options.account().accept(line))));
        } catch (BadInputException refusal) {
            if (!recent.findFaulty(file, options.notes(note -> {}).account(line -> {}), reading)) {
                throw refusal;
            }
            told.clear();
            return reading.read(recent, options);
        } finally {
            told.forEach(Runnable::run);
        }
    }

    /** Records that the file has what no earlier release accepts. Its sheets and its weeks are then meant for Lectern. */
    public void markNewFile() {
        isNewFile = true;
    }

    public boolean isNewFile() {
        return isNewFile;
    }

    /** Returns whether a recent sheet or file of this quoted name is to be left unread. */
    public boolean skipsSheet(String name) {
        return mistakeIn(new Part(true, name, "")).isPresent();
    }

    /** Returns the names of the sheets that were left unread, each with its reason. */
    public List<String> skippedSheets() {
        return faulty.entrySet().stream()
                .filter(entry -> entry.getKey().isSheet())
                .map(entry -> entry.getKey().name() + " (" + entry.getValue() + ")")
                .toList();
    }

    /** Returns why a recent column is to be left unread, if it is. */
    Optional<String> mistakeInColumn(Grid grid, int position, String column) {
        return mistakeIn(new Part(false, grid.place(position, 1), column));
    }

    /** Returns why a row is to be left unread, if it is. */
    Optional<String> mistakeInRow(Grid grid, int row) {
        return Optional.ofNullable(faultyRows.isEmpty() ? null : faultyRows.get(grid.place(0, row)));
    }

    void blameRow(Grid grid, int row, String mistake) {
        rowMistakes.putIfAbsent(grid.place(0, row), mistake);
    }

    private Optional<String> mistakeIn(Part part) {
        met.add(part);
        return Optional.ofNullable(faulty.get(part));
    }

    /** Leaves out every recent part, then takes back each that does no harm. Returns whether the file opens so. */
    private boolean findFaulty(Path file, ReadOptions silent, Reading reading) {
        // A reading that stops at one mistake has not met every part.
        do {
            int before = faulty.size();
            met.stream()
                    .filter(part ->
                            !isNewFile || !(part.isSheet() || part.column().equals("weeks")))
                    .forEach(part -> faulty.put(part, ""));
            if (faulty.size() == before) {
                return false;
            }
        } while (firstMistake(file, silent, reading).isPresent());
        for (Part part : List.copyOf(faulty.keySet())) {
            faulty.remove(part);
            Map<String, String> before = faultyRows;
            Optional<String> mistake = mistakeWithoutFaultyRows(file, silent, reading);
            if (mistake.isPresent()) {
                faulty.put(part, mistake.get());
                faultyRows = before;
            }
        }
        return true;
    }

    private Optional<String> mistakeWithoutFaultyRows(Path file, ReadOptions silent, Reading reading) {
        rowMistakes.clear();
        rowMistakes.putAll(faultyRows);
        Optional<String> mistake = firstMistake(file, silent, reading);
        while (mistake.isPresent() && !isNewFile && rowMistakes.size() > faultyRows.size()) {
            faultyRows = Map.copyOf(rowMistakes);
            mistake = firstMistake(file, silent, reading);
        }
        return mistake;
    }

    private Optional<String> firstMistake(Path file, ReadOptions options, Reading reading) {
        try {
            reading.read(this, options);
            return Optional.empty();
        } catch (BadInputException e) {
            // The note names the file already.
            return Optional.of(e.problems().get(0).replaceFirst("^" + Pattern.quote(file.toString()) + ".*?: ", ""));
        }
    }
}
