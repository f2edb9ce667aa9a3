package org.lectern.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lectern.RequestException;
import org.lectern.generate.Families;
import org.lectern.generate.Family;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.text.TerminalText;
import org.lectern.study.results.StudyFolder;

/** Turns the files, folders and families of a command line into instances, each with a name of its own. */
public final class Instances {
    private static final int MOST = 100_000;
    private static final Pattern RANGE = Pattern.compile("([0-9]{1,9})(?:-([0-9]{1,9}))?");
    private static final String SEMINAR_FILE = ".*\\.(json|xlsx|xml|ctt|ectt|tim)";

    private final ReadOptions options;
    private final Map<Path, Path> files = new LinkedHashMap<>();
    private final Map<String, Instance> generated = new LinkedHashMap<>();

    private Instances(ReadOptions options) {
        this.options = options;
    }

    /** Returns the instances in the order given, files first. One that is given twice counts once. */
    public static List<Instance> of(List<Path> paths, List<String> families, ReadOptions options)
            throws BadInputException, IOException {
        Instances instances = new Instances(options);
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw BadInputException.of(path, "", "there is no such file or folder.");
            }
            if (!instances.add(path)) {
                throw BadInputException.of(
                        path,
                        "",
                        "holds no seminar: no .json, .xlsx, .xml, .ctt, .ectt or .tim file, and no lectures.csv.");
            }
        }
        for (String family : families) {
            try {
                instances.generate(ColonSyntax.parse(family));
            } catch (IllegalArgumentException e) {
                throw new RequestException("--generate " + family + ": " + e.getMessage());
            }
        }
        return instances.named();
    }

    private boolean add(Path path) throws IOException {
        List<Path> inside = Files.isDirectory(path) ? entries(path) : List.of();
        if (!Files.isDirectory(path)
                || inside.stream().anyMatch(entry -> nameOf(entry).equals("lectures.csv"))) {
            files.putIfAbsent(path.toRealPath(), path.normalize());
            return true;
        }
        boolean found = false;
        for (Path entry : inside) {
            boolean wanted = Files.isDirectory(entry)
                    ? !Files.isSymbolicLink(entry) && !StudyFolder.isStudy(entry)
                    : options.format().isPresent() || nameOf(entry).matches(SEMINAR_FILE);
            found |= wanted && add(entry);
        }
        return found;
    }

    /** Leaves out hidden files, and the lock files of open workbooks. */
    private static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry ->
                            !nameOf(entry).startsWith(".") && !nameOf(entry).startsWith("~$"))
                    .sorted()
                    .toList();
        }
    }

    private static String nameOf(Path entry) {
        return String.valueOf(entry.getFileName()).toLowerCase(Locale.ROOT);
    }

    private void generate(ColonSyntax spec) {
        if (spec.words().size() != 3) {
            throw new IllegalArgumentException("Write FAMILY:SIZES:COUNT, such as paper:8,9,10:5.");
        }
        Family family = Families.named(spec.words().get(0));
        String count = spec.words().get(2);
        List<Integer> seeds = numbers(
                count.contains("-") ? count : "1-" + count, "COUNT is a number from 1, or seeds such as 11-20.");
        for (String sizes : spec.words().get(1).split(",", -1)) {
            for (int size : numbers(sizes, "SIZES are numbers or ranges with commas between, such as 8-10,13.")) {
                for (int seed : seeds) {
                    String name = family.seminarName(size, seed, spec.options());
                    generated.put(name, new Instance.Generated(name, family.name(), size, seed, spec.options()));
                }
                requireFew(generated.size());
            }
        }
    }

    private static List<Integer> numbers(String text, String form) {
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            throw new IllegalArgumentException(form);
        }
        int first = Integer.parseInt(range.group(1));
        int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
        if (last < first) {
            throw new IllegalArgumentException(form);
        }
        requireFew(last - first + 1);
        return Stream.iterate(first, n -> n <= last, n -> n + 1).toList();
    }

    private static void requireFew(int count) {
        if (count > MOST) {
            throw new IllegalArgumentException("A study has at most " + MOST + " instances.");
        }
    }

    /** A file goes by its name without the extension, or by its path where that name is not its alone. */
    private List<Instance> named() {
        Map<String, Integer> uses = new HashMap<>();
        generated.keySet().forEach(name -> uses.put(name, 1));
        files.values().forEach(path -> uses.merge(shortName(path), 1, Integer::sum));
        List<Instance> all = new ArrayList<>();
        for (Path path : files.values()) {
            String name = shortName(path);
            if (uses.getOrDefault(name, 0) > 1) {
                name = oneLine(path.toString());
                while (uses.putIfAbsent(name, 1) != null) {
                    name = "./" + name;
                }
            }
            all.add(new Instance.Stored(name, path, options));
        }
        all.addAll(generated.values());
        return all;
    }

    private static String shortName(Path path) {
        String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        return oneLine(Files.isDirectory(path) ? name : name.replaceFirst("(?<=.)\\.[^.]*$", ""));
    }

    private static String oneLine(String name) {
        return TerminalText.clean(name).replace('\n', ' ');
    }
}
