package org.lectern.study.results;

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
import org.lectern.study.results.Study.Versioned;
import org.lectern.text.Words;

/** The file {@code study.csv}: all that must be the same for runs to share a table, and the folder's shard. */
record PlanFile(Study study, Shard shard) {
    static final String NAME = "study.csv";
    private static final String FORMAT = "lectern-study/1";
    private static final CsvSchema SHEET = new CsvSchema("setting", "value", "checksum");

    static boolean isIn(Path folder) {
        return Files.exists(folder.resolve(NAME));
    }

    static PlanFile read(Path folder) throws BadInputException {
        Path file = folder.resolve(NAME);
        Map<String, List<CsvSchema.CsvLine>> rows = new LinkedHashMap<>();
        for (CsvSchema.CsvLine row : SHEET.read(file)) {
            rows.computeIfAbsent(row.text("setting"), any -> new ArrayList<>()).add(row);
        }
        PlanValues settings = new PlanValues(file, rows);
        String format = settings.one("format").text("value");
        if (!format.equals(FORMAT)) {
            throw BadInputException.of(
                    file, "format", "\"" + format + "\" is not " + FORMAT + ". Use the Lectern that wrote it.");
        }
        Study.RunLimits terms = new Study.RunLimits(
                settings.one("time-limit").number("value").doubleValue(),
                settings.one("gap").number("value").doubleValue(),
                settings.one("threads").number("value").intValue(),
                settings.one("memory").number("value").longValue());
        List<Long> seeds = new ArrayList<>();
        for (CsvSchema.CsvLine row : settings.all("seed")) {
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
        Map<String, List<Versioned>> wanted = settingsOf(other);
        for (Map.Entry<String, List<Versioned>> setting : settingsOf(study).entrySet()) {
            List<Versioned> ours = setting.getValue();
            List<Versioned> theirs = Objects.requireNonNull(wanted.get(setting.getKey()));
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

    private static Map<String, List<Versioned>> settingsOf(Study study) {
        Map<String, List<Versioned>> settings = new LinkedHashMap<>();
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

    private static Versioned plain(Object value) {
        return new Versioned(value.toString(), "");
    }

    private static List<String> names(List<Versioned> entries) {
        return entries.stream().map(Versioned::name).toList();
    }

    private record PlanValues(Path file, Map<String, List<CsvSchema.CsvLine>> rows) {
        List<CsvSchema.CsvLine> all(String setting) throws BadInputException {
            List<CsvSchema.CsvLine> found = rows.get(setting);
            if (found == null) {
                throw CsvSchema.damaged(file, "", "the setting " + setting + " is missing.");
            }
            return found;
        }

        CsvSchema.CsvLine one(String setting) throws BadInputException {
            return all(setting).get(0);
        }

        List<Versioned> entries(String setting) throws BadInputException {
            return all(setting).stream()
                    .map(row -> new Versioned(row.text("value"), row.text("checksum")))
                    .toList();
        }
    }
}
