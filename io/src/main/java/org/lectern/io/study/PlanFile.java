package org.lectern.io.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lectern.io.BadInputException;
import org.lectern.io.study.Study.Entry;
import org.lectern.text.Words;

/** The file {@code study.csv}: all that must be the same for runs to share a table, and the folder's shard. */
record PlanFile(Study study, Shard shard) {
    static final String NAME = "study.csv";
    private static final String FORMAT = "lectern-study/1";
    private static final Sheet SHEET = new Sheet("setting", "value", "checksum");

    static boolean isIn(Path folder) {
        return Files.exists(folder.resolve(NAME));
    }

    static PlanFile read(Path folder) throws BadInputException {
        Path file = folder.resolve(NAME);
        Map<String, List<Sheet.Row>> rows = new LinkedHashMap<>();
        for (Sheet.Row row : SHEET.read(file)) {
            rows.computeIfAbsent(row.text("setting"), any -> new ArrayList<>()).add(row);
        }
        Settings settings = new Settings(file, rows);
        String format = settings.one("format").text("value");
        if (!format.equals(FORMAT)) {
            throw BadInputException.of(
                    file, "format", "\"" + format + "\" is not " + FORMAT + ". Use the Lectern that wrote it.");
        }
        Study.Terms terms = new Study.Terms(
                settings.one("time-limit").number("value").doubleValue(),
                settings.one("gap").number("value").doubleValue(),
                settings.one("threads").number("value").intValue(),
                settings.one("memory").number("value").longValue());
        List<Long> seeds = new ArrayList<>();
        for (Sheet.Row row : settings.all("seed")) {
            seeds.add(row.number("value").longValue());
        }
        Study study = new Study(
                settings.entries("lectern").get(0),
                terms,
                settings.entries("instance"),
                settings.entries("solver"),
                seeds);
        try {
            return new PlanFile(study, Shard.parse(settings.one("shard").text("value")));
        } catch (IllegalArgumentException e) {
            throw settings.one("shard").damaged(String.valueOf(e.getMessage()));
        }
    }

    void write(Path folder) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("format", FORMAT, ""));
        rows.add(List.of("shard", shard.toString(), ""));
        settingsOf(study).forEach((setting, entries) -> {
            entries.forEach(entry -> rows.add(List.of(setting, entry.name(), entry.checksum())));
        });
        SHEET.write(folder.resolve(NAME), rows);
    }

    /** Returns the first way in which this plan's study differs from another, such as {@code threads is 2, not 4}. */
    Optional<String> differenceFrom(Study other) {
        Map<String, List<Entry>> wanted = settingsOf(other);
        for (Map.Entry<String, List<Entry>> setting : settingsOf(study).entrySet()) {
            List<Entry> ours = setting.getValue();
            List<Entry> theirs = Objects.requireNonNull(wanted.get(setting.getKey()));
            if (!names(ours).equals(names(theirs))) {
                return Optional.of(
                        setting.getKey() + " " + Words.and(names(ours)) + ", not " + Words.and(names(theirs)));
            }
            for (int n = 0; n < ours.size(); n++) {
                if (!ours.get(n).equals(theirs.get(n))) {
                    return Optional.of("another version of " + setting.getKey() + " "
                            + ours.get(n).name());
                }
            }
        }
        return Optional.empty();
    }

    private static Map<String, List<Entry>> settingsOf(Study study) {
        Map<String, List<Entry>> settings = new LinkedHashMap<>();
        settings.put("time-limit", List.of(plain(Figures.exact(study.terms().seconds()))));
        settings.put("gap", List.of(plain(Figures.exact(study.terms().gap()))));
        settings.put("threads", List.of(plain(study.terms().threads())));
        settings.put("memory", List.of(plain(study.terms().megabytes())));
        settings.put("seed", study.seeds().stream().map(PlanFile::plain).toList());
        settings.put("lectern", List.of(study.lectern()));
        settings.put("solver", study.solvers());
        settings.put("instance", study.instances());
        return settings;
    }

    private static Entry plain(Object value) {
        return new Entry(value.toString(), "");
    }

    private static List<String> names(List<Entry> entries) {
        return entries.stream().map(Entry::name).toList();
    }

    private record Settings(Path file, Map<String, List<Sheet.Row>> rows) {
        List<Sheet.Row> all(String setting) throws BadInputException {
            List<Sheet.Row> found = rows.get(setting);
            if (found == null) {
                throw Sheet.damaged(file, "", "the setting " + setting + " is missing.");
            }
            return found;
        }

        Sheet.Row one(String setting) throws BadInputException {
            return all(setting).get(0);
        }

        List<Entry> entries(String setting) throws BadInputException {
            return all(setting).stream()
                    .map(row -> new Entry(row.text("value"), row.text("checksum")))
                    .toList();
        }
    }
}
