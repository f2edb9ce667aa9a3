package org.lectern.io.event;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.text.Nearest;

/** The weeks of a term in which a lecture meets, as they were typed: {@code odd}, {@code even}, or {@code 1-7; 9}. */
public record Weeks(String text) {
    private static final int MOST = 999;
    private static final Pattern RANGE = Pattern.compile("(\\d{1,3})(?: ?(?:[-–—]|\\.\\.) ?(\\d{1,3}))?");

    /** Refuses a text that names no weeks with an {@link IllegalArgumentException}. */
    public Weeks {
        numbers(text);
    }

    /** Returns whether the lecture meets in this week. The first is 1. */
    public boolean contains(int week) {
        return numbers(text).get(week);
    }

    private static BitSet numbers(String text) {
        BitSet weeks = new BitSet();
        for (String part : text.split("[;,\\n]", -1)) {
            String item = part.strip()
                    .toLowerCase(Locale.ROOT)
                    .replace('ё', 'е')
                    .replaceAll("^(weeks?|wochen?|недел[ия]) | (weeks?|wochen?|недел[ия])$", "");
            Matcher range = RANGE.matcher(item);
            boolean odd = item.matches("odd|ungerade|нечет(н(ые|ая))?");
            boolean even = item.matches("even|gerade|чет(н(ые|ая))?");
            if (odd || even || item.matches("all|every|weekly|alle|все")) {
                for (int week = even ? 2 : 1; week <= MOST; week += odd || even ? 2 : 1) {
                    weeks.set(week);
                }
            } else if (range.matches()) {
                int first = Integer.parseInt(range.group(1));
                int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
                if (first < 1 || last < first) {
                    throw new IllegalArgumentException(
                            "\"" + item + "\" names no weeks. The first week is 1, and a range goes upwards.");
                }
                weeks.set(first, last + 1);
            } else if (!item.isEmpty() || text.matches("[;,\\s]*")) {
                throw new IllegalArgumentException("\"" + item + "\" names no weeks."
                        + Nearest.hint(item, List.of("odd", "even"))
                        + " Type odd, even, or numbers such as 1-7; 9.");
            }
        }
        return weeks;
    }
}
