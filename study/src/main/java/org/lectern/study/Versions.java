package org.lectern.study;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lectern.Solvers;
import org.lectern.engine.Combination;
import org.lectern.solver.Solver;
import org.lectern.study.results.Study.Versioned;

/**
 * Which code a study ran. A version number alone misses a solver that was changed and built again.
 *
 * @param pluginFile gives the jar or folder that a solver came from, or nothing where it is built in
 */
public record Versions(Function<Solver, Optional<Path>> pluginFile) {
    /** Returns Lectern's version, with the checksum of the core and of the built-in solvers. */
    public Versioned ofLectern(String version) throws IOException {
        Set<Path> code = new LinkedHashSet<>();
        for (Solver solver : Solvers.installed().all()) {
            code.add(codeOf(solver));
        }
        return new Versioned(version, Checksums.of(code));
    }

    /** Returns a solver's name, with the checksum of the jars that it comes from. */
    public Versioned of(ConfiguredSolver contestant) throws IOException {
        Set<Path> code = new LinkedHashSet<>();
        for (Solver part : Combination.partsOf(contestant.solver())) {
            code.add(codeOf(part));
        }
        return new Versioned(contestant.name(), Checksums.of(code));
    }

    /** Returns the names of the plugins' jars and of those beside them, which show the versions of their libraries. */
    public String pluginJars(List<ConfiguredSolver> contestants) throws IOException {
        Set<String> names = new TreeSet<>();
        for (Solver solver : contestants.stream()
                .flatMap(one -> Combination.partsOf(one.solver()).stream())
                .toList()) {
            Optional<Path> folder =
                    pluginFile.apply(solver).map(jar -> jar.toAbsolutePath().getParent());
            if (folder.isPresent()) {
                try (Stream<Path> files = Files.list(folder.get())) {
                    files.map(file -> String.valueOf(file.getFileName()))
                            .filter(name -> name.endsWith(".jar"))
                            .forEach(names::add);
                }
            }
        }
        return String.join(" ", names);
    }

    private Path codeOf(Solver solver) throws IOException {
        Optional<Path> plugin = pluginFile.apply(solver);
        if (plugin.isPresent()) {
            return plugin.get();
        }
        try {
            return Path.of(solver.getClass()
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException("The code of solver " + solver.name() + " cannot be found.", e);
        }
    }
}
