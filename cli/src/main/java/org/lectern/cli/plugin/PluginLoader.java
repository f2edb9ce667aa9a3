package org.lectern.cli.plugin;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prefers a plugin's own jars to Lectern's, so that it gets the versions of libraries that it was built with. */
final class PluginLoader extends URLClassLoader {
    static final String NAME = "plugin";

    /** The plugin and Lectern must mean the same classes by these names, even if the plugin brings copies. */
    private static final List<String> SHARED =
            List.of("java.", "javax.", "jdk.", "sun.", "org.w3c.", "org.xml.", "org.lectern.", "org.slf4j.");

    static {
        registerAsParallelCapable();
    }

    private final Path plugin;

    PluginLoader(Path plugin, List<Path> neighbours) throws IOException {
        super(NAME, new URL[] {plugin.toUri().toURL()}, PluginLoader.class.getClassLoader());
        this.plugin = plugin.toRealPath();
        for (Path jar : neighbours) {
            addURL(jar.toUri().toURL());
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> own = isShared(name) ? null : ownClass(name);
            return own != null ? own : super.loadClass(name, resolve);
        }
    }

    @Override
    protected @Nullable Class<?> findClass(@Nullable String module, String name) {
        return ownClass(name);
    }

    @Override
    protected @Nullable URL findResource(@Nullable String module, String name) {
        return findResource(name);
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL own = findResource(name);
        return own != null ? own : super.getResource(name);
    }

    @Override
    protected @Nullable String findLibrary(String name) {
        Path library = plugin.resolveSibling(System.mapLibraryName(name));
        return Files.isRegularFile(library) ? library.toString() : null;
    }

    private @Nullable Class<?> ownClass(String name) {
        try {
            Class<?> known = findLoadedClass(name);
            return known != null ? known : findClass(name);
        } catch (ClassNotFoundException e) {
            return null;
        }
    }

    private static boolean isShared(String name) {
        return SHARED.stream().anyMatch(name::startsWith);
    }
}
