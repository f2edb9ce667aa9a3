package org.lectern.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The templates and word lists in this module's jar. */
public final class Resources {
    private static final Map<String, String> READ = new ConcurrentHashMap<>();

    private Resources() {}

    /** Returns the text of a file under {@code org/lectern/io}. */
    public static String text(String name) {
        return READ.computeIfAbsent(name, unread -> {
            try (InputStream in = Resources.class.getResourceAsStream("/org/lectern/io/" + name)) {
                return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
            } catch (IOException damagedJar) {
                throw new UncheckedIOException(damagedJar);
            }
        });
    }
}
