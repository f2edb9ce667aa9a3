package org.lectern.cli.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.lectern.solver.Solver;

/**
 * A jar or a folder of classes, and what it declares. Reading one runs none of its code.
 *
 * @param providers the names of its solver classes
 * @param isModule whether it has a module declaration
 */
record Archive(Path path, List<String> providers, boolean isModule) {
    private static final String MODULE_INFO = "module-info.class";

    private interface Entries {
        Optional<byte[]> read(String name) throws IOException;
    }

    static Archive read(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            return read(
                    path,
                    name -> Files.exists(path.resolve(name))
                            ? Optional.of(Files.readAllBytes(path.resolve(name)))
                            : Optional.empty());
        }
        try (JarFile jar = new JarFile(path.toFile(), false, JarFile.OPEN_READ, Runtime.version())) {
            return read(path, name -> entry(jar, name));
        }
    }

    private static Archive read(Path path, Entries entries) throws IOException {
        Set<String> providers = new LinkedHashSet<>();
        String services = new String(entries.read(Plugins.SERVICES).orElse(new byte[0]), UTF_8);
        services.replace("\uFEFF", "")
                .lines()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .forEach(providers::add);
        Optional<byte[]> declaration = entries.read(MODULE_INFO);
        // A library's declaration may be for a newer Java than its classes are, so only a solver's is read.
        if (declaration.isPresent() && new String(declaration.get(), UTF_8).contains("org/lectern/solver/Solver")) {
            ModuleDescriptor.read(ByteBuffer.wrap(declaration.get())).provides().stream()
                    .filter(provides -> provides.service().equals(Solver.class.getName()))
                    .forEach(provides -> providers.addAll(provides.providers()));
        }
        return new Archive(path, List.copyOf(providers), declaration.isPresent());
    }

    static boolean isFolderOfClasses(Path folder) {
        return Files.exists(folder.resolve(Plugins.SERVICES)) || Files.exists(folder.resolve(MODULE_INFO));
    }

    /** Lists a folder's jars by name, without hidden files and without the by-products of a Maven build. */
    static List<Path> jarsIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Archive::isJar).sorted().toList();
        }
    }

    /** Returns the other jars of its folder, and those of the folder {@code lib} there. */
    List<Path> neighbours() throws IOException {
        Path self = path.toRealPath();
        List<Path> jars = new ArrayList<>(jarsIn(self.resolveSibling("")));
        jars.addAll(jarsIn(self.resolveSibling("lib")));
        jars.remove(self);
        return jars;
    }

    private static boolean isJar(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.endsWith(".jar") && !name.matches("(\\.|original-).*|.*-(sources|javadoc)\\.jar");
    }

    private static Optional<byte[]> entry(JarFile jar, String name) throws IOException {
        JarEntry entry = jar.getJarEntry(name);
        if (entry == null) {
            return Optional.empty();
        }
        try (InputStream in = jar.getInputStream(entry)) {
            return Optional.of(in.readAllBytes());
        }
    }
}
