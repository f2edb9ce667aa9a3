package org.lectern.text;

import java.util.ArrayList;
import java.util.List;

/** Lists and counts as a sentence has them. */
public final class Words {
    private static final int MOST_NAMES = 8;

    private Words() {}

    /** Returns {@code a, b and c}. A long list ends in {@code and 7 more}. */
    public static String and(List<String> names) {
        return join(names, "and");
    }

    /** Returns {@code a, b or c}. A long list ends in {@code or 7 more}. */
    public static String or(List<String> names) {
        return join(names, "or");
    }

    /** Returns {@code 1 slot} or {@code 3 slots}, for a noun whose plural adds an s. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String join(List<String> names, String conjunction) {
        List<String> shown = new ArrayList<>(names.size() > MOST_NAMES ? names.subList(0, MOST_NAMES - 2) : names);
        if (shown.size() < names.size()) {
            shown.add((names.size() - shown.size()) + " more");
        }
        if (shown.size() < 2) {
            return String.join("", shown);
        }
        String last = shown.remove(shown.size() - 1);
        return String.join(", ", shown) + " " + conjunction + " " + last;
    }
}
