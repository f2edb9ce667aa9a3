package org.lectern.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the known word that a mistyped one was probably meant to be. */
public final class Nearest {
    private static final int LONGEST = 80;

    private Nearest() {}

    /** Returns a sentence such as {@code Did you mean "room"?} after a space, or nothing when no word is near. */
    public static String hint(String word, Collection<String> known) {
        return to(word, known).map(near -> " Did you mean \"" + near + "\"?").orElse("");
    }

    /** Returns the nearest known word that is at most about half its letters away, or that starts with the word. */
    public static Optional<String> to(String word, Collection<String> known) {
        int length = Math.min(word.length(), LONGEST);
        // A word that shares no letter is no suggestion, however short.
        return within(word, known, Math.min(length - 1, Math.max(2, length / 2)))
                .or(() -> startingWith(word, known));
    }

    /** Returns the nearest known word that at most this many slips of the hand turn the word into, ignoring case. */
    public static Optional<String> within(String word, Collection<String> known, int slips) {
        String typed = folded(word);
        String nearest = null;
        int least = slips + 1;
        for (String candidate : known) {
            String other = folded(candidate);
            if (Math.abs(other.length() - typed.length()) < least) {
                int distance = distance(typed, other);
                if (distance < least) {
                    least = distance;
                    nearest = candidate;
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    private static Optional<String> startingWith(String word, Collection<String> known) {
        String typed = folded(word);
        return known.stream()
                .filter(other -> !typed.isEmpty() && folded(other).startsWith(typed))
                .findFirst();
    }

    private static String folded(String word) {
        return word.substring(0, Math.min(word.length(), LONGEST)).toLowerCase(Locale.ROOT);
    }

    /** Counts the insertions, deletions, changes and swaps of neighbours between two words. */
    private static int distance(String a, String b) {
        int[] twoBack = new int[b.length() + 1];
        int[] last = new int[b.length() + 1];
        int[] row = new int[b.length() + 1];
        for (int j = 0; j <= b.length(); j++) {
            last[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                row[j] = Math.min(last[j - 1] + change, Math.min(last[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
            }
            int[] spare = twoBack;
            twoBack = last;
            last = row;
            row = spare;
        }
        return last[b.length()];
    }
}
