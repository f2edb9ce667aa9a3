package org.lectern.cli.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lectern.cli.plugin.Jars.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.Solvers;
import org.lectern.solver.Solver;

class PluginsTest {
    private static Jars jars;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private final Plugins plugins = new Plugins(Solvers.of(List.of()), warnings::add);

    @BeforeAll
    static void compile(@TempDir Path sources) throws IOException {
        jars = new Jars(
                sources,
                Map.ofEntries(
                        solver("a.Good", "\"good\"", ""),
                        solver("a.Auto", "\"auto\"", ""),
                        solver("a.Needy", "Helper.name()", ""),
                        solver("a.Spaced", "\"my solver\"", ""),
                        solver("a.Nameless", "null", ""),
                        solver("a.Throwing", "\"\" + Integer.parseInt(\"x\")", ""),
                        solver("a.Hanging", "new java.util.concurrent.CompletableFuture<String>().join()", ""),
                        solver("a.Future", "\"future\"", ""),
                        solver("a.Versioned", "picocli.CommandLine.own()", ""),
                        solver("Bare", "\"bare\"", ""),
                        Map.entry("a.Helper", "package a; class Helper { static String name() { return \"needy\"; } }"),
                        Map.entry("a.Picky", "package a; public class Picky extends Good { public Picky(int n) {} }"),
                        Map.entry(
                                "a.Brittle",
                                "package a; public class Brittle extends Good { int n = 1 / \"\".length(); }"),
                        Map.entry("picocli.CommandLine", """
                                package picocli;
                                public class CommandLine { public static String own() { return "own"; } }
                                """)));
        byte[] future = Files.readAllBytes(jars.classFile("a.Future"));
        future[7] = 44 + 80;
        Files.write(jars.classFile("a.Future"), future);
    }

    @Test
    void aPlainJarBecomesAModuleInALayerOfItsOwn() throws IOException {
        Path jar = jars.plugin(folder.resolve("good-1.0.jar"), "a.Good");

        assertTrue(plugins.add(jar));

        PluginSolver good = (PluginSolver) plugins.solvers().named("good");
        assertEquals("good", good.solver().getClass().getModule().getName());
        assertNotEquals(ModuleLayer.boot(), good.solver().getClass().getModule().getLayer());
        assertEquals(jar.toString(), Plugins.origin(good));
    }

    @Test
    void aJarThatCanBeNoModuleLoadsAllTheSame() throws IOException {
        plugins.add(jars.plugin(folder.resolve("1 new plugin.jar"), "Bare"));

        assertLoaded("bare");
    }

    @Test
    void aJarFindsItsDependenciesBesideItEvenInASplitPackageAndTakesNoOtherSolver() throws IOException {
        jars.write(folder.resolve("helper.jar"), List.of(), "a.Helper");
        jars.plugin(folder.resolve("good.jar"), "a.Good");
        Files.writeString(folder.resolve("broken.jar"), "no jar");

        plugins.add(jars.plugin(folder.resolve("needy.jar"), "a.Needy"));

        assertLoaded("needy");
    }

    @Test
    void aPluginGetsItsOwnVersionOfALibraryThatLecternUses() throws IOException {
        jars.write(folder.resolve("lib/picocli.jar"), List.of(), "picocli.CommandLine");

        plugins.add(jars.plugin(folder.resolve("versioned.jar"), "a.Versioned"));

        assertLoaded("own");
    }

    @Test
    void aFolderGivesItsJarsAndThoseOfItsFoldersOnce() throws IOException {
        Path jar = jars.plugin(folder.resolve("good.jar"), "a.Good");
        jars.plugin(folder.resolve("more/bare.jar"), "Bare");
        jars.write(folder.resolve("good-sources.jar"), List.of("a.Good"));

        plugins.add(folder);
        plugins.add(jar);

        assertLoaded("good", "bare");
    }

    @Test
    void aFolderOfClassesLoads() throws IOException {
        Files.createDirectories(folder.resolve(Plugins.SERVICES).getParent());
        Files.writeString(folder.resolve(Plugins.SERVICES), "Bare");
        Files.copy(jars.classFile("Bare"), folder.resolve("Bare.class"));

        plugins.add(folder);

        assertLoaded("bare");
    }

    @Test
    void aLibraryIsNoPlugin() throws IOException {
        assertFalse(plugins.add(jars.write(folder.resolve("helper.jar"), List.of(), "a.Helper")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.Auto     | the name "auto" is already taken (built in)
            a.Needy    | a.Needy needs the class a.Helper. Put the jar
            a.Spaced   | a.Spaced has the name "my solver"
            a.Nameless | a.Nameless returns null from name()
            a.Throwing | a.Throwing failed to start, and is left out: java.lang.NumberFormatException
            a.Brittle  | a.Brittle failed to start, and is left out: java.lang.ArithmeticException
            a.Picky    | a.Picky must be a public class
            a.Helper   | a.Helper does not implement
            a.Future   | it needs Java 80, and this is Java
            """)
    void aFaultySolverGetsOneLineAndTheOthersLoad(String type, String line) throws IOException {
        Path jar = jars.plugin(folder.resolve("mixed.jar"), type, "a.Good");

        plugins.add(jar);

        assertWarned(jar + ": " + line);
        assertTrue(plugins.solvers().find("good").isPresent());
    }

    @Test
    void aBrokenJarGetsOneLineAndTheOthersLoad() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.jar"), "no jar");
        jars.plugin(folder.resolve("good.jar"), "a.Good");

        plugins.add(folder);

        assertWarned(broken + ": this is not a jar, or it is damaged");
        assertTrue(plugins.solvers().find("good").isPresent());
    }

    @Test
    void aSolverThatIsNamedButMissingGetsOneLine() throws IOException {
        Path jar = jars.write(folder.resolve("typo.jar"), List.of("a.God"), "a.Good");

        plugins.add(jar);

        assertWarned(jar + ": a.God is named as a solver, but there is no such class.");
    }

    @Test
    void aSolverThatHangsAsItStartsIsLeftOut() throws IOException {
        Path jar = jars.plugin(folder.resolve("hanging.jar"), "a.Hanging");

        new Plugins(Solvers.of(List.of()), warnings::add, Duration.ofMillis(50)).add(jar);

        assertWarned(jar + ": a.Hanging did not start within");
    }

    private void assertLoaded(String... names) {
        assertEquals(List.of(), warnings);
        assertEquals(
                List.of(names),
                plugins.solvers().all().stream().skip(1).map(Solver::name).toList());
    }

    private void assertWarned(String start) {
        assertEquals(1, warnings.size(), warnings::toString);
        assertTrue(warnings.get(0).startsWith(start), warnings::toString);
    }
}
