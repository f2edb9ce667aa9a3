package org.lectern.io.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.csv.CsvParser;
import org.lectern.io.csv.SeminarFolder;
import org.lectern.io.disk.AtomicFolder;
import org.lectern.io.json.JsonSurvey;
import org.lectern.io.json.JsonTree;
import org.lectern.io.pretalx.PretalxTalks;
import org.lectern.io.sessionize.SessionizeTalks;
import org.lectern.io.source.InputProblems;
import org.lectern.io.source.Source;
import org.lectern.io.source.TextSource;
import org.lectern.io.table.ColumnMapping;
import org.lectern.io.table.Grid;
import org.lectern.io.table.seminar.TableKind;
import org.lectern.io.table.seminar.TableNames;
import org.lectern.io.talks.TalkColumns;
import org.lectern.io.talks.TalkSource;
import org.lectern.io.xlsx.XlsxReader;

/** Recognises a list of talks in each format that can hold one. */
public final class TalkFormats {
    private TalkFormats() {}

    public static TalkSource csv(Path file, ReadOptions options) throws BadInputException {
        return TalkSource.of(new CsvParser().read(TextSource.read(file, options), TalkColumns.LAYOUT));
    }

    public static TalkSource json(Path whole, List<TextSource> sources, ReadOptions options) throws BadInputException {
        List<Object> values = new ArrayList<>();
        for (TextSource source : sources) {
            values.addAll(JsonTree.read(source));
        }
        return SessionizeTalks.isSource(values)
                ? SessionizeTalks.read(whole, values)
                : PretalxTalks.read(whole, values, options.notes());
    }

    /** Returns the talks of a folder that has no CSV file, but saved pages of an API. */
    public static Optional<TalkSource> pages(Path folder, List<Path> files, ReadOptions options)
            throws BadInputException {
        List<TextSource> pages = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        long size = 0;
        for (Path file : SeminarFolder.used(files).isEmpty() ? files : List.<Path>of()) {
            if (FileNames.extension(file).equals("json")) {
                Source source = Source.read(file);
                size += source.size();
                Source.checkSize(folder, size);
                TextSource text = TextSource.of(source, options);
                if (JsonSurvey.of(text) == JsonSurvey.FileKind.TALKS) {
                    pages.add(text);
                } else {
                    unread.add(InputProblems.quote(String.valueOf(file.getFileName())) + " (it is no page of talks)");
                }
            }
        }
        return pages.isEmpty()
                ? Optional.empty()
                : Optional.of(json(folder, pages, options).withUnread("file", unread));
    }

    /** Returns the best sheet of talks in a workbook that has no slots, and no rooms unless the options have hours. */
    public static Optional<TalkSource> sheet(XlsxReader workbook, ReadOptions options) throws BadInputException {
        List<String> names = workbook.sheetNames();
        TableNames tables = new TableNames(names);
        boolean hasLists = tables.has(TableKind.SLOTS) || tables.has(TableKind.ROOMS);
        if (names.size() > 1
                && hasLists
                && (options.talks().hours().isEmpty()
                        || (tables.has(TableKind.SLOTS) && tables.has(TableKind.ROOMS)))) {
            return Optional.empty();
        }
        Grid best = null;
        List<String> filled = new ArrayList<>();
        String chosen = "";
        for (String name : names) {
            Grid grid = workbook.read(name, TalkColumns.LAYOUT);
            grid.mapping = new ColumnMapping(options.columns());
            if (!grid.isEmpty()) {
                filled.add(InputProblems.quote(name));
            }
            if (TalkColumns.rank(grid) > (best == null ? 0 : TalkColumns.rank(best))
                    || (names.size() == 1 && !options.talks().isEmpty())) {
                best = grid;
                chosen = InputProblems.quote(name);
            }
        }
        filled.remove(chosen);
        return Optional.ofNullable(best).map(grid -> TalkSource.of(grid).withUnread("sheet", filled));
    }

    /** Returns the talks of a file or a folder, if it is a list of talks. */
    public static Optional<TalkSource> any(Path file, ReadOptions options) throws BadInputException {
        return switch (FileNames.toRead(file)) {
            case "xlsx" -> sheet(XlsxReader.open(file), options);
            case FileNames.FOLDER -> pages(file, AtomicFolder.list(file), options);
            case "csv", "tsv" -> Optional.of(csv(file, options));
            case "json" -> {
                TextSource text = TextSource.read(file, options);
                yield JsonSurvey.of(text) == JsonSurvey.FileKind.TALKS
                        ? Optional.of(json(file, List.of(text), options))
                        : Optional.empty();
            }
            default -> Optional.empty();
        };
    }

    /** Returns the files that a seminar may be read from: itself, or a folder's tables or pages, and the chairs. */
    public static List<Path> filesOf(Path seminar, ReadOptions options) throws BadInputException {
        List<Path> all = Files.isDirectory(seminar) ? AtomicFolder.list(seminar) : List.of();
        List<Path> files = new ArrayList<>(Files.isDirectory(seminar) ? SeminarFolder.used(all) : List.of(seminar));
        if (files.isEmpty()) {
            all.stream()
                    .filter(file -> FileNames.extension(file).equals("json"))
                    .forEach(files::add);
        }
        options.chairs().ifPresent(files::add);
        return files;
    }
}
