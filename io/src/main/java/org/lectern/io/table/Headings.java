package org.lectern.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.lectern.text.Nearest;

/** What headings may mean in one layout: by their name, by another spelling, or by their words. */
final class Headings {
    /** A column that a heading may name. The lower the distance, the likelier it is; its own name is at 0. */
    record Meaning(String column, int distance, boolean isRecent) {}

    static final int WITH_UNIT = 1000;
    static final int BY_WORDS = 2000;

    private static final int LONGEST_NAME = 60;
    /** The end of "Duration (min)", "Speaker(s)" or "Referent/in". */
    private static final Pattern UNIT = Pattern.compile(
            "(?iu)\\s*(?:[(\\[][^()]*[)\\]]|, ?\\p{L}{1,7}\\.?|[/*:_]-?in(?:nen)?| in min\\p{L}*\\.?)$");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})");
    /** Words that change nothing, as in "Your name" or "Names of the speakers". */
    private static final Set<String> FILLERS = Set.of(
            "what",
            "is",
            "your",
            "of",
            "the",
            "for",
            "s",
            "full",
            "name",
            "names",
            "main",
            "primary",
            "planned",
            "requested",
            "des",
            "der");
    /** Words that only say what a row is, as in "Talk length" or "event_start". */
    private static final Set<String> SUBJECTS = Set.of(
            "talk",
            "session",
            "proposal",
            "submission",
            "paper",
            "presentation",
            "contribution",
            "event",
            "lecture",
            "course",
            "workshop",
            "poster");

    private final Layout layout;
    private final Map<String, Meaning> meanings = new LinkedHashMap<>();

    Headings(Layout layout) {
        this.layout = layout;
        layout.names().forEach(name -> meanings.put(CellText.foldName(name), meaning(name, Layout.RECENT + name, 0)));
        for (String name : layout.names()) {
            List<String> others = layout.spellings().getOrDefault(name, List.of());
            for (int n = 0; n < others.size(); n++) {
                meanings.putIfAbsent(
                        CellText.foldName(others.get(n).replace(Layout.RECENT, "")),
                        meaning(name, others.get(n), n + 1));
            }
        }
    }

    /** Whether authors are recent depends on the other headings. */
    private Meaning meaning(String column, String spelling, int distance) {
        boolean isRecentColumn = !layout.foreign() && layout.mild().test(column) && !column.endsWith("authors");
        return new Meaning(
                column,
                distance,
                isRecentColumn
                        || (spelling.startsWith(Layout.RECENT)
                                && layout.spellings()
                                        .getOrDefault(column, List.of())
                                        .contains(spelling)));
    }

    Optional<Meaning> of(String heading) {
        if (heading.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        if (layout.spellings().isEmpty()) {
            return spelled(heading, 0);
        }
        String bare = UNIT.matcher(heading).replaceFirst("");
        return spelled(heading, 0).or(() -> spelled(bare, WITH_UNIT)).or(() -> byWords(bare));
    }

    /** Returns a column that one of a heading's words names, as "track" in "Which track fits best?". */
    Optional<String> mentionedIn(String heading) {
        return words(heading).stream()
                .filter(word -> word.length() > 3 && !SUBJECTS.contains(word) && !FILLERS.contains(word))
                .flatMap(word -> spelled(word, 0).stream())
                .map(Meaning::column)
                .findFirst();
    }

    /** Returns the column whose name the heading misses by a slip. */
    Optional<Meaning> nearMiss(String heading, List<String> missing) {
        String name = CellText.foldName(heading);
        // Too many words are one letter away from "id" or "end".
        List<String> telling = meanings.entrySet().stream()
                .filter(known ->
                        known.getValue().distance() == 0 || known.getKey().length() >= 7)
                .filter(known -> known.getKey().length() > 3
                        || name.startsWith(known.getKey())
                        || missing.contains(known.getValue().column()))
                .filter(known -> !layout.onRequest().contains(known.getValue().column()))
                .map(Map.Entry::getKey)
                .toList();
        return name.length() > LONGEST_NAME
                ? Optional.empty()
                : Nearest.within(name, telling, name.length() >= 8 ? 2 : 1).map(meanings::get);
    }

    /** A wrong id would refuse the file or merge its rows, so none is guessed. */
    private Optional<Meaning> byWords(String heading) {
        List<String> words = new ArrayList<>(words(heading));
        boolean isName = words.contains("name");
        words.removeAll(FILLERS);
        Optional<Meaning> meaning = spelled(words.isEmpty() && isName ? "name" : String.join("", words), BY_WORDS);
        words.removeAll(SUBJECTS);
        return meaning.or(() -> spelled(String.join("", words), BY_WORDS))
                .filter(found -> !found.column().equals("id"));
    }

    private Optional<Meaning> spelled(String heading, int further) {
        return Optional.ofNullable(meanings.get(CellText.foldName(heading)))
                .map(meaning -> new Meaning(
                        meaning.column(), meaning.distance() + further, meaning.isRecent() || further >= BY_WORDS));
    }

    private static List<String> words(String heading) {
        return BETWEEN_WORDS
                .splitAsStream(heading)
                .map(CellText::fold)
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
