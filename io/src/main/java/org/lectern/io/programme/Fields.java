package org.lectern.io.programme;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The texts of a conference, a day, a talk or a person, by the names in the file. Abstracts and the like are dropped. */
final class Fields {
    private static final List<String> KEPT = List.of(
            "id",
            "guid",
            "code",
            "slug",
            "name",
            "public_name",
            "title",
            "track",
            "room",
            "date",
            "start",
            "end",
            "duration",
            "day_start",
            "day_end",
            "day_change",
            "time_zone_name");

    private final @Nullable String[] texts = new String[KEPT.size()];
    private final int line;

    Fields(int line) {
        this.line = line;
    }

    static boolean keeps(String key) {
        return KEPT.contains(key);
    }

    /** Drops the spaces around a text, non-breaking ones too. */
    static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isSpace(char letter) {
        return Character.isWhitespace(letter) || Character.isSpaceChar(letter);
    }

    /** Returns false, and changes nothing, where the key already has another text. */
    boolean put(String key, String text) {
        int index = KEPT.indexOf(key);
        String value = trim(text);
        if (index < 0 || value.isEmpty()) {
            return true;
        }
        if (texts[index] == null) {
            texts[index] = value;
        }
        return value.equals(texts[index]);
    }

    /** Returns the text of the first of these keys that has one, or else an empty text. */
    String get(String... keys) {
        for (String key : keys) {
            String text = texts[KEPT.indexOf(key)];
            if (text != null) {
                return text;
            }
        }
        return "";
    }

    int line() {
        return line;
    }
}
