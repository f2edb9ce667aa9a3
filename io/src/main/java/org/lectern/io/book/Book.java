package org.lectern.io.book;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.source.Problems;
import org.lectern.io.source.Source;
import org.lectern.io.source.TextSource;
import org.lectern.io.table.CellText;
import org.lectern.io.table.CsvParser;
import org.lectern.io.table.Grid;
import org.lectern.io.table.Layout;
import org.lectern.io.table.Table;
import org.lectern.io.table.XlsxReader;
import org.lectern.text.Nearest;
import org.lectern.text.Words;

/** The tables of a workbook or a folder, found by their names. Other sheets and files are never read. */
final class Book {
    private static final int MOST_NOTES = 20;

    @FunctionalInterface
    private interface Pages {
        Grid read(int index, Layout layout) throws BadInputException;
    }

    final Problems problems = new Problems();
    final Path path;
    final ReadOptions options;
    private final Map<Tab, List<Table>> tables = new EnumMap<>(Tab.class);
    private final Consumer<String> notes = this::note;
    private int noteCount;

    private Book(Path path, ReadOptions options) {
        this.path = path;
        this.options = options;
    }

    static Book ofWorkbook(Path file, ReadOptions options) throws BadInputException {
        XlsxReader workbook = XlsxReader.open(file);
        List<String> names = workbook.sheetNames();
        Book book = new Book(file, options);
        book.checkNames(names, "sheet", "");
        book.load(names, (index, layout) -> workbook.read(names.get(index), layout));
        return book;
    }

    static Book ofFolder(Path folder, List<Path> files, ReadOptions options) throws BadInputException {
        Book book = new Book(folder, options);
        book.checkNames(files.stream().map(Book::stem).toList(), "file", ".csv");
        List<Path> used = files.stream().filter(Book::isTable).toList();
        List<Source> sources = new ArrayList<>();
        long size = 0;
        for (Path file : used) {
            Source source = Source.read(file);
            size += source.size();
            Source.checkSize(folder, size);
            sources.add(source);
        }
        List<TextSource> texts = TextSource.together(folder, sources, options);
        CsvParser parser = new CsvParser();
        book.load(used.stream().map(Book::stem).toList(), (index, layout) -> parser.read(texts.get(index), layout));
        return book;
    }

    static boolean isTable(Path file) {
        return Tab.named(stem(file)).isPresent();
    }

    /** Returns whether each of the four lists was found with its required columns. */
    boolean isComplete() {
        return List.of(Tab.values()).stream().allMatch(tab -> !tab.isRequired() || tables.containsKey(tab));
    }

    List<Table> tables(Tab tab) {
        return tables.getOrDefault(tab, List.of());
    }

    List<Table.Row> rows(Tab tab) {
        return tables(tab).isEmpty() ? List.of() : tables(tab).get(0).rows();
    }

    private void checkNames(List<String> names, String noun, String extension) throws BadInputException {
        Set<String> seen = new HashSet<>();
        List<String> absent = new ArrayList<>();
        for (Tab tab : Tab.values()) {
            absent.add(tab.word());
        }
        for (String name : names) {
            Optional<Tab> tab = Tab.named(name);
            tab.ifPresent(known -> absent.remove(known.word()));
            if (tab.isPresent() && !seen.add(CellText.foldName(name))) {
                problems.add(
                        0,
                        path,
                        "",
                        "the " + noun + " " + Problems.quote(name + extension) + " is given twice. Keep one.");
            }
        }
        for (String name : names) {
            String folded = CellText.foldName(name);
            Optional<String> near = Nearest.within(folded, absent, folded.length() >= 8 ? 2 : 1);
            if (near.isPresent() && Tab.named(name).isEmpty()) {
                absent.remove(near.get());
                problems.add(
                        0,
                        path,
                        noun + " " + Problems.quote(name + extension),
                        "there is no such table. Did you mean \"" + near.get() + extension
                                + "\"? If it holds your own notes, give it a less similar name.");
            }
        }
        List<String> missing = absent.stream()
                .filter(word -> Tab.named(word).orElseThrow().isRequired())
                .map(word -> "\"" + word + extension + "\"")
                .toList();
        if (!missing.isEmpty()) {
            problems.add(
                    0,
                    path,
                    "",
                    "there is no " + noun + " " + Words.or(missing)
                            + ". A seminar needs slots, rooms, lecturers and lectures; \"lectern new\" writes an example.");
        }
        if (missing.size() == 4) {
            throw problems.refusal();
        }
    }

    private void load(List<String> names, Pages pages) throws BadInputException {
        List<Optional<Tab>> tabs = names.stream().map(Tab::named).toList();
        for (Tab tab : Tab.values()) {
            for (int index = 0; index < names.size(); index++) {
                if (!tabs.get(index).equals(Optional.of(tab))) {
                    continue;
                }
                Grid grid = pages.read(index, tab.layout());
                if (grid.isEmpty() && !tab.isRequired()) {
                    note(path + ": the table " + Problems.quote(names.get(index))
                            + " is empty, without even a header.");
                } else {
                    Table.of(grid, tab.layout(), problems, notes)
                            .ifPresent(table -> tables.computeIfAbsent(tab, unused -> new ArrayList<>())
                                    .add(table));
                }
            }
        }
    }

    private void note(String note) {
        if (++noteCount <= MOST_NOTES) {
            options.notes().accept(note);
        } else if (noteCount == MOST_NOTES + 1) {
            options.notes().accept(path + ": further notes are left out.");
        }
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
