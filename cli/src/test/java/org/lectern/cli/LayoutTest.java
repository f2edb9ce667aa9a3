package org.lectern.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds every module's sources to what docs/architecture.md says of them. */
class LayoutTest {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([a-z.]+);");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?(org\\.lectern[a-z.]*)\\.[A-Z]");

    private record SourceFile(String name, String home, Set<String> imports) {}

    private static final List<SourceFile> SOURCES = new ArrayList<>();

    @BeforeAll
    static void readSources() throws IOException {
        for (String module :
                List.of("core", "relaxation", "flow", "heuristic", "exact", "io", "editor", "study", "cli")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main", "java"))) {
                for (Path file : files.filter(
                                one -> one.getFileName().toString().matches("[A-Z]\\w*\\.java"))
                        .toList()) {
                    String text = Files.readString(file);
                    SOURCES.add(new SourceFile(
                            file.getFileName().toString(),
                            PACKAGE.matcher(text)
                                    .results()
                                    .findFirst()
                                    .orElseThrow()
                                    .group(1),
                            IMPORT.matcher(text)
                                    .results()
                                    .map(found -> found.group(1))
                                    .collect(Collectors.toSet())));
                }
            }
        }
        assertTrue(SOURCES.size() > 300);
    }

    @Test
    void noTwoClassesShareAName() {
        Set<String> seen = new HashSet<>();
        assertEquals(
                List.of(),
                SOURCES.stream()
                        .map(SourceFile::name)
                        .filter(name -> !seen.add(name))
                        .toList());
    }

    @Test
    void noPackageHasMoreThan30Classes() {
        Map<String, Long> sizes =
                SOURCES.stream().collect(Collectors.groupingBy(SourceFile::home, Collectors.counting()));
        sizes.values().removeIf(size -> size <= 30);
        assertEquals(Map.of(), sizes);
    }

    @Test
    void packagesImportOneWay() {
        Map<String, Set<String>> imports = new TreeMap<>();
        SOURCES.forEach(file ->
                imports.computeIfAbsent(file.home(), unused -> new TreeSet<>()).addAll(file.imports()));
        imports.forEach((home, others) -> others.remove(home));
        // These hold both the way in and the types that come out, so what lies behind them may import them.
        imports.get("org.lectern").clear();
        imports.get("org.lectern.solver").clear();
        imports.get("org.lectern.io").clear();
        while (imports.values().removeIf(Set::isEmpty)) {
            imports.values().forEach(others -> others.retainAll(imports.keySet()));
        }
        assertEquals(Map.of(), imports);
    }
}
