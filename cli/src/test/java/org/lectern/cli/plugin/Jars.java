package org.lectern.cli.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds plugins for tests, from classes that are on no class path of the test itself. */
public final class Jars {
    private final Path classes;

    /** Compiles these sources, each under the name of its class. */
    public Jars(Path folder, Map<String, String> sources) throws IOException {
        classes = Files.createDirectories(folder.resolve("classes"));
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-d", classes.toString(), "-cp", System.getProperty("java.class.path")));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Path file = folder.resolve(source.getKey().replace('.', '/') + ".java");
            Files.createDirectories(file.getParent());
            arguments.add(Files.writeString(file, source.getValue()).toString());
        }
        ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
        assertEquals(0, javac.run(System.out, System.err, arguments.toArray(String[]::new)));
    }

    /** Returns the source of a solver class, whose name is an expression and whose {@code run} the body works on. */
    public static Map.Entry<String, String> solver(String type, String name, String body) {
        int dot = type.lastIndexOf('.');
        return Map.entry(
                type,
                (dot < 0 ? "" : "package " + type.substring(0, dot) + ";")
                        + """
                import org.lectern.solver.*;
                public class %s implements Solver {
                    public String name() { return %s; }
                    public String summary() { return "For a test."; }
                    public void solve(Run run) { %s }
                }
                """.formatted(type.substring(dot + 1), name, body));
    }

    /** Writes a jar that has these classes, and names those in the first list as solvers. */
    public Path write(Path jar, List<String> solvers, String... types) throws IOException {
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            if (!solvers.isEmpty()) {
                out.putNextEntry(new JarEntry(Plugins.SERVICES));
                out.write(("# Solvers\r\n" + String.join("\r\n", solvers)).getBytes(UTF_8));
            }
            for (String type : types) {
                out.putNextEntry(new JarEntry(type.replace('.', '/') + ".class"));
                out.write(Files.readAllBytes(classFile(type)));
            }
        }
        return jar;
    }

    /** Writes a jar of solvers alone. */
    public Path plugin(Path jar, String... solvers) throws IOException {
        return write(jar, Stream.of(solvers).toList(), solvers);
    }

    Path classFile(String type) {
        return classes.resolve(type.replace('.', File.separatorChar) + ".class");
    }
}
