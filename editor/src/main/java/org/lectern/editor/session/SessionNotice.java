package org.lectern.editor.session;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something to tell the user, until they dismiss it or go on, and the lectures that it is about. */
public record SessionNotice(boolean warning, String title, List<String> lines, List<String> lectures) {
    static @Nullable SessionNotice of(String title, List<String> lines) {
        return lines.isEmpty() ? null : new SessionNotice(false, title, lines, List.of());
    }

    static SessionNotice warning(String title, String message, List<String> lectures) {
        return new SessionNotice(true, title, message.lines().toList(), lectures);
    }
}
