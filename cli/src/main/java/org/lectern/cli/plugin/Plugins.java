package org.lectern.cli.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lectern.Solvers;
import org.lectern.solver.Solver;
import org.slf4j.LoggerFactory;

/** Adds the solvers of plugins to a set. Whatever is wrong with one plugin is a warning, and leaves the rest working. */
public final class Plugins {
    /** The file in which a plain jar names its solvers. */
    public static final String SERVICES = "META-INF/services/org.lectern.solver.Solver";

    private final Duration patience;
    private final Consumer<String> warnings;
    private final Set<String> said = new HashSet<>();
    private final Set<Path> loaded = new HashSet<>();
    private Solvers solvers;

    /** Starts from these solvers, which keep their names. */
    public Plugins(Solvers solvers, Consumer<String> warnings) {
        this(solvers, warnings, Duration.ofSeconds(15));
    }

    Plugins(Solvers solvers, Consumer<String> warnings, Duration patience) {
        this.solvers = solvers;
        this.warnings = warnings;
        this.patience = patience;
    }

    /** Returns the jar or folder that a solver came from, or {@code built in}. */
    public static String origin(Solver solver) {
        return fileOf(solver).map(Path::toString).orElse("built in");
    }

    /** Returns the jar or folder that a solver came from, or nothing when it is built in. */
    public static Optional<Path> fileOf(Solver solver) {
        return solver instanceof PluginSolver plugin ? Optional.of(plugin.origin()) : Optional.empty();
    }

    /** Returns the solvers so far. */
    public Solvers solvers() {
        return solvers;
    }

    /** Loads a jar, a folder of classes, or a folder of jars and of folders of jars. Returns false if it has none. */
    public boolean add(Path place) {
        if (!Files.isDirectory(place) || Archive.isFolderOfClasses(place)) {
            return addArchive(place);
        }
        try (Stream<Path> entries = Files.list(place)) {
            List<Path> jars = new ArrayList<>(Archive.jarsIn(place));
            for (Path folder : entries.filter(Files::isDirectory).sorted().toList()) {
                jars.addAll(Archive.jarsIn(folder));
            }
            boolean found = false;
            for (Path jar : jars) {
                found |= addArchive(jar);
            }
            return found;
        } catch (IOException e) {
            warn(place, "the folder cannot be read. Check its permissions.");
            return true;
        }
    }

    private boolean addArchive(Path path) {
        try {
            Archive archive = Archive.read(path);
            if (!archive.providers().isEmpty() && loaded.add(path.toRealPath())) {
                PluginLayer layer = PluginLayer.of(archive);
                for (String provider : archive.providers()) {
                    addSolver(path, provider, () -> PluginSolver.of(layer, provider, path));
                }
            }
            return !archive.providers().isEmpty();
        } catch (IOException | RuntimeException | LinkageError e) {
            LoggerFactory.getLogger(Plugins.class).debug("{} did not load", path, e);
            warn(path, LoadFailures.ofArchive(e));
            return true;
        }
    }

    private void addSolver(Path path, String provider, Callable<Solver> maker) {
        FutureTask<Solver> making = new FutureTask<>(maker);
        Thread thread = new Thread(making, "lectern-plugin");
        thread.setDaemon(true);
        thread.start();
        try {
            keep(path, making.get(patience.toMillis(), TimeUnit.MILLISECONDS));
        } catch (ExecutionException e) {
            LoggerFactory.getLogger(Plugins.class).debug("{} did not start", provider, e.getCause());
            warn(path, LoadFailures.ofProvider(provider, e));
        } catch (TimeoutException e) {
            making.cancel(true);
            warn(path, provider + " did not start within " + patience.toSeconds() + " s, and is left out.");
        } catch (InterruptedException e) {
            making.cancel(true);
            Thread.currentThread().interrupt();
        }
    }

    private void keep(Path path, Solver solver) {
        Optional<Solver> holder = solvers.find(solver.name());
        if (holder.isPresent()) {
            warn(
                    path,
                    "the name \"" + solver.name() + "\" is already taken (" + origin(holder.get())
                            + "), so this solver is left out. Rename or remove one of the two.");
        } else {
            solvers = solvers.with(solver);
        }
    }

    private void warn(Path path, String problem) {
        String line = path + ": " + problem;
        if (said.add(line)) {
            warnings.accept(line);
        }
    }
}
