package org.lectern.io.table.typed;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lectern.io.table.CellText;

/** Splits a cell into people's names, and finds the names that may be one person's. */
public final class PersonNames {
    private static final Pattern STRONG = Pattern.compile("[;；\\r\\n]");
    private static final Pattern AND = Pattern.compile(",? (?:and|und|и|&|\\+|/) |、");
    // What follows a comma and is no name of its own: a suffix, a degree or initials.
    private static final Pattern COMMA = Pattern.compile(
            "[,，](?! ?(?:(?i:jr|sr|ii|iii|ph\\.? ?d|m\\.?d|m\\.?sc|mba|dr|prof)\\.?|(?:\\p{Lu}\\.[ -]?)+) ?(?:,|$))");
    private static final Pattern TITLES = Pattern.compile("(?:dr|prof|mr|mrs|ms|phd|проф)");
    private static final int DEEPEST_BRACKETS = 5;
    private static final int SHORTEST_WITH_A_SLIP = 8;
    private static final int LONGEST_WITH_A_SLIP = 40;

    private PersonNames() {}

    /** Returns whether a cell lists people as in {@code Doe, Jane; Lee, Bo}. */
    public static boolean showsSurnamesFirst(String typed) {
        List<String> parts = pieces(typed, STRONG);
        return parts.size() > 1 && parts.stream().anyMatch(PersonNames::mayBeOneName);
    }

    /** Returns whether a text such as {@code Doe, Jane} could be one person as well as two. */
    public static boolean mayBeOneName(String typed) {
        List<String> parts = pieces(typed, COMMA);
        return parts.size() == 2
                && !AND.matcher(masked(typed)).find()
                && !STRONG.matcher(masked(typed)).find()
                && parts.stream().anyMatch(part -> !bare(part).contains(" "));
    }

    /** Returns a name without the affiliation or the like that it has in brackets. */
    public static String bare(String name) {
        String bare = masked(name).replaceAll(" ?\0+", "").strip();
        return bare.isEmpty() ? name : bare;
    }

    /** Returns the names, with their escapes. A known name stays whole, and so does {@code Doe, Jane} where surnames come first. */
    public static List<String> split(String typed, Predicate<String> known, boolean surnamesFirst) {
        List<String> names = new ArrayList<>();
        for (String part : pieces(typed, STRONG)) {
            for (String name : known.test(part) ? List.of(part) : pieces(part, AND)) {
                names.addAll(
                        known.test(name) || (surnamesFirst && mayBeOneName(name))
                                ? List.of(name)
                                : pieces(name, COMMA));
            }
        }
        return names;
    }

    /** Returns pairs of names that differ only in accents, titles, the order of their words, an initial or one letter. */
    public static List<List<String>> alike(Collection<String> names) {
        Map<String, String> firstWithKey = new HashMap<>();
        Set<List<String>> pairs = new LinkedHashSet<>();
        for (String name : names) {
            for (String key : keys(words(name))) {
                String other = firstWithKey.putIfAbsent(key, name);
                if (other != null && !other.equals(name)) {
                    pairs.add(List.of(other, name));
                }
            }
        }
        for (String name : names) {
            List<String> words = words(name);
            for (int n = 0; words.size() > 1 && n < words.size(); n++) {
                String other = firstWithKey.get(sorted(abbreviated(words, n)));
                if (other != null
                        && !other.equals(name)
                        && words.get(n).length() > 1
                        && !pairs.contains(List.of(name, other))) {
                    pairs.add(List.of(other, name));
                }
            }
        }
        return List.copyOf(pairs);
    }

    /** Two names that are one slip apart become equal once each has lost at most a letter. */
    private static List<String> keys(List<String> words) {
        List<String> keys = new ArrayList<>(words.isEmpty() ? List.of() : List.of(sorted(words)));
        String joined = String.join("", words);
        if (joined.length() >= SHORTEST_WITH_A_SLIP - 1
                && joined.length() <= LONGEST_WITH_A_SLIP
                && words.stream().allMatch(word -> word.length() > 1)
                && joined.chars().noneMatch(Character::isDigit)) {
            keys.add("~" + joined);
            for (int n = 1; joined.length() >= SHORTEST_WITH_A_SLIP && n < joined.length(); n++) {
                keys.add("~" + joined.substring(0, n) + joined.substring(n + 1));
            }
        }
        return keys;
    }

    /** Returns the words with all but one cut to their initials. */
    private static List<String> abbreviated(List<String> words, int kept) {
        return IntStream.range(0, words.size())
                .mapToObj(n -> n == kept || Character.isDigit(words.get(n).charAt(0))
                        ? words.get(n)
                        : words.get(n).substring(0, 1))
                .toList();
    }

    private static String sorted(List<String> words) {
        return words.stream().sorted().collect(Collectors.joining(" "));
    }

    private static List<String> words(String name) {
        String plain = Normalizer.normalize(CellText.fold(bare(name)), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "");
        return Stream.of(plain.split("[^\\p{L}\\d]+"))
                .filter(word -> !word.isEmpty() && !TITLES.matcher(word).matches())
                .toList();
    }

    private static List<String> pieces(String typed, Pattern separator) {
        List<String> pieces = new ArrayList<>();
        int from = 0;
        for (MatchResult gap : separator.matcher(masked(typed)).results().toList()) {
            pieces.add(typed.substring(from, gap.start()));
            from = gap.end();
        }
        pieces.add(typed.substring(from));
        return pieces.stream()
                .map(CellText::tidy)
                .filter(piece -> !piece.isEmpty())
                .toList();
    }

    /** Returns the text with a filler for each character of what is in brackets, so that nothing is split there. */
    private static String masked(String typed) {
        char[] letters = typed.toCharArray();
        Deque<Integer> opened = new ArrayDeque<>();
        for (int n = 0; n < letters.length; n++) {
            if ("([（".indexOf(letters[n]) >= 0 && opened.size() < DEEPEST_BRACKETS) {
                opened.push(n);
            } else if (")]）".indexOf(letters[n]) >= 0 && !opened.isEmpty()) {
                Arrays.fill(letters, opened.pop(), n + 1, '\0');
            } else if (letters[n] == '\n') {
                opened.clear();
            }
        }
        return new String(letters);
    }
}
