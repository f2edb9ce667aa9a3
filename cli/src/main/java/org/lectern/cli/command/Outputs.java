package org.lectern.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.cli.terminal.Terminal;
import org.lectern.io.BadInputException;
import org.lectern.io.Timetable;
import org.lectern.io.TimetableFiles;
import org.lectern.io.disk.AtomicFile;
import org.lectern.io.formats.FileNames;
import org.lectern.io.formats.Overwriting;
import org.lectern.io.output.FileSet;
import org.lectern.model.Seminar;
import org.lectern.text.Words;
import picocli.CommandLine.Option;

/** The files that {@code solve} and {@code publish} write. */
public final class Outputs {
    @Option(
            names = {"-o", "--out"},
            paramLabel = "FILE",
            description =
                    "Write the schedule. May repeat. The name ends in html, xlsx, csv, ics, json, xml or frab.json."
                            + " 'DIR/{room}.ics' gives a file for each room; so do {lecturer}, {track} and any tag.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Write the organiser's page: cost, unmet wishes, loads, conflicts and moves.")
    private @Nullable Path report;

    @Option(
            names = "--notices",
            paramLabel = "FILE.csv",
            description = "Write a row for each person, with their lectures and what changed, for a mail merge.")
    private @Nullable Path notices;

    private final Map<Path, String> inputs = new LinkedHashMap<>();
    private final Set<Path> taken = new HashSet<>();

    /** Protects a file that the command reads. */
    void keep(@Nullable Path input, String what) {
        if (input != null) {
            inputs.put(input, what);
        }
    }

    /** Refuses what cannot be written, before any long work. */
    void check(Seminar seminar, Terminal terminal) throws BadInputException, IOException {
        for (Path set : files.stream().filter(FileSet::isPattern).toList()) {
            TimetableFiles.checkWritable(set, seminar);
            // A single file may lie in the folder that a set makes.
            for (Path file : all()) {
                Path folder = file.toAbsolutePath().getParent();
                if (folder != null
                        && !FileSet.isPattern(file)
                        && !Files.exists(folder)
                        && set.toAbsolutePath().startsWith(folder)) {
                    Files.createDirectories(folder);
                }
            }
        }
        for (Path file : files.stream().distinct().toList()) {
            claim(file);
            TimetableFiles.checkWritable(file, seminar);
            TimetableFiles.caution(file, seminar).ifPresent(note -> terminal.tell("note: " + note));
        }
        check(report, "html?", "--report writes a web page. End the name in .html.");
        check(notices, "csv", "--notices writes a table. End the name in .csv.");
    }

    List<Path> all() {
        return Stream.of(files.stream(), Stream.ofNullable(report), Stream.ofNullable(notices))
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    /** Writes one of them, and returns what to tell of it. */
    String write(Timetable timetable, Path file) throws BadInputException, IOException {
        if (file.equals(report)) {
            TimetableFiles.writeReport(timetable, file);
        } else if (timetable.schedule().isEmpty() && !isWorthWritingEmpty(file)) {
            return "There is no schedule, so " + file
                    + (Files.exists(file) ? " was left as it was." : " was not written.");
        } else if (file.equals(notices)) {
            TimetableFiles.writeNotices(timetable, file);
        } else {
            List<Path> set = FileSet.isPattern(file) ? new FileSet(timetable, file).files() : List.of();
            for (Path one : set) {
                claim(one);
            }
            TimetableFiles.write(timetable, file);
            return "Wrote " + (FileSet.isPattern(file) ? Words.count(set.size(), "file") + " as " : "") + file + ".";
        }
        return "Wrote " + file + ".";
    }

    private void check(@Nullable Path file, String extension, String remedy) throws BadInputException {
        if (file != null) {
            if (!FileNames.extension(file).matches(extension)) {
                throw BadInputException.of(file, "", remedy);
            }
            claim(file);
            AtomicFile.checkWritable(file);
        }
    }

    private void claim(Path file) throws BadInputException {
        for (Map.Entry<Path, String> input : inputs.entrySet()) {
            Overwriting.refuse(file, input.getKey(), input.getValue());
        }
        if (!taken.add(file.toAbsolutePath().normalize())) {
            throw BadInputException.of(file, "", "two outputs would share this file. Give one another name or folder.");
        }
    }

    /** JSON records every result, for scripts. A page says that there is no schedule, but must not replace a published one. */
    private static boolean isWorthWritingEmpty(Path output) {
        String name = output.toString().toLowerCase(Locale.ROOT);
        return !FileSet.isPattern(output)
                && ((name.endsWith(".json") && !name.endsWith(".frab.json"))
                        || (name.endsWith(".html") && !Files.exists(output)));
    }
}
