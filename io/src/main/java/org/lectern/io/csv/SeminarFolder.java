package org.lectern.io.csv;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.SeminarFile;
import org.lectern.io.disk.AtomicFile;
import org.lectern.io.source.InputProblems;
import org.lectern.io.source.Source;
import org.lectern.io.source.TextSource;
import org.lectern.io.table.RecentParts;
import org.lectern.io.table.Sheet;
import org.lectern.io.table.seminar.SeminarTables;
import org.lectern.io.table.seminar.SeminarTablesReader;
import org.lectern.io.table.seminar.TableKind;
import org.lectern.io.table.seminar.TableNames;

/** Reads and writes a seminar as a folder of CSV files. */
public final class SeminarFolder {
    private SeminarFolder() {}

    /** Reads a folder that holds these files. */
    public static SeminarFile read(Path folder, List<Path> files, ReadOptions options) throws BadInputException {
        return RecentParts.read(folder, options, (recent, own) -> read(folder, files, own, recent));
    }

    private static SeminarFile read(Path folder, List<Path> files, ReadOptions options, RecentParts recent)
            throws BadInputException {
        List<Path> all = files.stream()
                .filter(SeminarFolder::isCsv)
                .filter(file -> !TableNames.isRecent(stem(file))
                        || !recent.skipsSheet(InputProblems.quote(String.valueOf(file.getFileName()))))
                .toList();
        List<Path> used = used(all);
        for (Path file : files) {
            if (!isCsv(file)
                    && !Files.isDirectory(file)
                    && TableKind.named(stem(file))
                            .filter(kind -> !names(all).has(kind))
                            .isPresent()) {
                options.notes()
                        .accept(file
                                + ": this file is not read, as the tables of a folder end in .csv. Save it as CSV.");
            }
        }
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
        return SeminarTablesReader.read(SeminarTables.of(
                folder,
                options,
                recent,
                all.stream().map(SeminarFolder::stem).toList(),
                "file",
                ".csv",
                (index, layout) -> parser.read(texts.get(used.indexOf(all.get(index))), layout)));
    }

    /** Returns the files of a seminar's folder, by their names. */
    public static Map<String, AtomicFile.Content<OutputStream>> files(List<Sheet> sheets) {
        Map<String, AtomicFile.Content<OutputStream>> files = new LinkedHashMap<>();
        for (Sheet sheet : sheets) {
            files.put(sheet.name().replace(' ', '_') + ".csv", out -> CsvOutput.write(sheet, out));
        }
        return files;
    }

    /** Returns those of a folder's files that are read as tables. */
    public static List<Path> used(List<Path> files) {
        List<Path> all = files.stream().filter(SeminarFolder::isCsv).toList();
        TableNames names = names(all);
        return IntStream.range(0, all.size())
                .filter(names::isRead)
                .mapToObj(all::get)
                .toList();
    }

    private static TableNames names(List<Path> files) {
        return new TableNames(files.stream().map(SeminarFolder::stem).toList());
    }

    /** Returns whether a file has the very name of a table, as those do that Lectern writes. */
    public static boolean isTable(Path file) {
        return isCsv(file) && TableKind.named(stem(file)).isPresent();
    }

    private static boolean isCsv(Path file) {
        // Hidden files and lock files are left beside the real ones by systems and spreadsheet programs.
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).matches("[^.~].*\\.[ct]sv");
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
