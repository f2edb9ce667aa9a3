package org.lectern.io;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lectern.text.Nearest;

/** Pairs the ids of an earlier seminar with today's, one to one, by ever weaker evidence. */
final class Pairing {
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}+#]+");
    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final Pattern NUMBER = Pattern.compile("\\d+|[a-z]|[ivx]+");

    /** With more ids left than this, the two files are not versions of one event, and comparing all would take long. */
    private static final long MOST_COMPARISONS = 100_000;

    private final Set<String> earlier;
    private final Set<String> today;
    private final Map<String, String> pairs = new LinkedHashMap<>();

    Pairing(Collection<String> earlier, Collection<String> today) {
        this.earlier = new LinkedHashSet<>(earlier);
        this.today = new LinkedHashSet<>(today);
    }

    /** Pairs those with equal keys, in order. An empty key pairs with nothing. */
    Pairing byKey(UnaryOperator<String> earlierKey, UnaryOperator<String> todaysKey) {
        Map<String, Deque<String>> waiting = new HashMap<>();
        earlier.forEach(id -> waiting.computeIfAbsent(earlierKey.apply(id), key -> new ArrayDeque<>())
                .add(id));
        waiting.remove("");
        for (String id : waiting.isEmpty() ? List.<String>of() : List.copyOf(today)) {
            Deque<String> alike = waiting.get(todaysKey.apply(id));
            if (alike != null && !alike.isEmpty()) {
                pair(alike.remove(), id);
            }
        }
        return this;
    }

    /** Pairs each earlier id with the first of today's that passes the test. */
    Pairing byTest(BiPredicate<String, String> same) {
        if ((long) earlier.size() * today.size() <= MOST_COMPARISONS) {
            for (String id : List.copyOf(earlier)) {
                today.stream().filter(other -> same.test(id, other)).findFirst().ifPresent(other -> pair(id, other));
            }
        }
        return this;
    }

    /** Returns today's id for each earlier one that has one. */
    Map<String, String> pairs() {
        return pairs;
    }

    /** Returns a text's words, without case, accents or punctuation. */
    static String plain(String text) {
        String letters =
                MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
        return NOT_A_WORD
                .matcher(letters.toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    /** Returns whether one text is the other but for a slip in every fifth letter. "Part 1" is never "Part 2". */
    static boolean isRespelt(String one, String other) {
        String first = plain(one);
        String second = plain(other);
        int longest = Math.max(first.length(), second.length());
        return !first.isEmpty()
                && numbers(first).equals(numbers(second))
                && Nearest.within(first, List.of(second), Math.min(4, (longest + 1) / 5))
                        .isPresent();
    }

    /** Returns whether one text is the other respelt, or has most words of the shorter, whole or cut short. */
    static boolean isReworded(String one, String other) {
        List<String> first = List.of(plain(one).split(" "));
        List<String> second = List.of(plain(other).split(" "));
        List<String> shorter = first.size() <= second.size() ? first : second;
        List<String> longer = first.size() <= second.size() ? second : first;
        long shared = shorter.stream()
                .filter(word -> !word.isEmpty()
                        && longer.stream()
                                .anyMatch(whole ->
                                        whole.startsWith(word) || word.startsWith(whole) || isRespelt(word, whole)))
                .count();
        List<String> numbered = numbers(plain(one));
        List<String> renumbered = numbers(plain(other));
        return isRespelt(one, other)
                || (shared * 3 >= shorter.size() * 2L
                        && (numbered.isEmpty() || renumbered.isEmpty() || numbered.equals(renumbered)));
    }

    /** Returns whether two names are likely one person's: reworded, or with a word in common and two slips. */
    static boolean isRenamed(String one, String other) {
        return isReworded(one, other)
                || (Stream.of(plain(one).split(" "))
                                .anyMatch(List.of(plain(other).split(" "))::contains)
                        && numbers(plain(one)).equals(numbers(plain(other)))
                        && Nearest.within(plain(one), List.of(plain(other)), 2).isPresent());
    }

    private static List<String> numbers(String plain) {
        return Stream.of(plain.split(" |(?<=\\D)(?=\\d)|(?<=\\d)(?=\\D)"))
                .filter(NUMBER.asMatchPredicate())
                .toList();
    }

    private void pair(String before, String now) {
        earlier.remove(before);
        today.remove(now);
        pairs.put(before, now);
    }
}
