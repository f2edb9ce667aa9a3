package org.lectern.io.session;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lectern.io.event.EventData;
import org.lectern.io.event.LectureData;
import org.lectern.io.session.PaperTerms.Phrase;
import org.lectern.io.table.CellText;
import org.lectern.io.text.Resources;
import org.lectern.io.view.Wording;
import org.lectern.model.Lecture;

/** Names sessions after the phrases that their papers share and the others lack. */
final class Titles {
    private static final int MOST_WORDS = 3;
    private static final double IN_ABSTRACT_ONLY = 0.5;

    /** A second phrase is added where it tells this much of the papers that the first leaves out. */
    private static final double WORTH_ADDING = 0.4;

    /** A phrase that could be a title, with how much each paper of the session has it. */
    private record Candidate(Phrase phrase, List<Double> support, double rarity) {
        double score(List<Double> covered) {
            double all = support.stream().mapToDouble(some -> some).sum();
            double fresh = IntStream.range(0, support.size())
                    .mapToDouble(n -> support.get(n) * (1 - 0.75 * covered.get(n)))
                    .sum();
            // One word is easily shared by chance, so it must be in two titles or lists of keywords.
            boolean shared = phrase.words() == 1 ? Collections.frequency(support, 1.0) > 1 : all > 1;
            return (shared ? fresh : fresh / 4) * rarity;
        }
    }

    private final PaperTerms phrases;
    private final int papers;
    private final Map<String, Integer> papersWith = new HashMap<>();
    private final Map<Lecture, Map<String, Double>> supports = new HashMap<>();
    private final Set<String> vague = new HashSet<>();
    private final Set<String> taken = new HashSet<>();
    private final Set<String> leading = new HashSet<>();

    Titles(List<Lecture> lectures, Collection<String> taken) {
        phrases = new PaperTerms(lectures);
        papers = lectures.size();
        taken.forEach(title -> this.taken.add(CellText.fold(title)));
        for (String language : EventData.LANGUAGES) {
            phrases.of(Resources.text("session/vague-words.txt"), language, 1).forEach(word -> vague.add(word.stems()));
        }
        lectures.forEach(paper -> candidates(paper).forEach(phrase -> papersWith.put(phrase.stems(), 0)));
        for (Lecture paper : lectures) {
            String language = phrases.language(paper);
            Map<String, Double> support = new HashMap<>();
            phrases.of(PaperTerms.abstractOf(paper), language, MOST_WORDS)
                    .forEach(phrase -> support.put(phrase.stems(), IN_ABSTRACT_ONLY));
            phrases.of(String.join(". ", PaperTerms.headings(paper)), language, MOST_WORDS)
                    .forEach(phrase -> support.put(phrase.stems(), 1.0));
            support.keySet().retainAll(papersWith.keySet());
            support.keySet().forEach(stems -> papersWith.merge(stems, 1, Integer::sum));
            supports.put(paper, support);
        }
    }

    /** Returns a title that no other session has: the organiser's theme, or else one or two phrases. */
    String of(List<Lecture> session) {
        String title = session.stream()
                .flatMap(paper -> Papers.theme(paper).stream())
                .findFirst()
                .orElseGet(() -> session.size() == 1 && session.get(0).label().length() < 50
                        ? session.get(0).label()
                        : coin(session));
        String unique = title;
        for (int n = 2; !taken.add(CellText.fold(unique)); n++) {
            unique = title + " " + n;
        }
        return unique;
    }

    private String coin(List<Lecture> session) {
        Map<String, Candidate> candidates = new LinkedHashMap<>();
        Set<String> keywords = new HashSet<>();
        session.forEach(paper -> keywords.addAll(LectureData.of(paper).keywords()));
        // Keywords come first, as they have the form in which a dictionary would list them.
        session.stream()
                .flatMap(paper -> candidates(paper).stream())
                .sorted(Comparator.comparing(phrase -> !keywords.contains(phrase.written())))
                .forEach(phrase -> candidates.computeIfAbsent(
                        phrase.stems(),
                        stems -> new Candidate(
                                phrase,
                                session.stream()
                                        .map(paper -> supports.getOrDefault(paper, Map.of())
                                                .getOrDefault(stems, 0.0))
                                        .toList(),
                                Math.log((papers + 1.0) / (session.size() / 2.0 + papersWith.getOrDefault(stems, 1))
                                                + 0.5)
                                        * (phrase.words() == 1 ? 1 : 1.5))));
        List<Double> none = Collections.nCopies(session.size(), 0.0);
        Candidate first = candidates.values().stream()
                .max(Comparator.comparingDouble(one -> one.score(none)))
                .orElse(null);
        if (first == null) {
            return session.get(0).label();
        }
        String language = phrases.language(session.get(0));
        String title = written(first, language, true);
        boolean needsMore = !leading.add(first.phrase().stems()) || taken.contains(CellText.fold(title));
        double enough = needsMore
                ? 0
                : first.score(none) * WORTH_ADDING * (first.phrase().words() == 1 ? 0.5 : 1);
        List<String> said = List.of(first.phrase().stems().split(" "));
        String and = new Wording(language, false).text("and");
        return candidates.values().stream()
                .filter(one ->
                        Collections.disjoint(said, List.of(one.phrase().stems().split(" ")))
                                && one.score(first.support()) > enough)
                .sorted(Comparator.comparingDouble(one -> -one.score(first.support())))
                .map(second -> title + " " + and + " " + written(second, language, false))
                .filter(both -> !taken.contains(CellText.fold(both)))
                .findFirst()
                .orElse(title);
    }

    private List<Phrase> candidates(Lecture paper) {
        return phrases.of(String.join(". ", PaperTerms.headings(paper)), phrases.language(paper), MOST_WORDS).stream()
                .filter(phrase -> phrase.ends()
                        && !vague.containsAll(List.of(phrase.stems().split(" "))))
                .toList();
    }

    /** English titles capitalise every word, the others only their first. Abbreviations stay as they are. */
    private static String written(Candidate candidate, String language, boolean opens) {
        return Pattern.compile("[\\p{L}\\p{N}]+")
                .matcher(candidate.phrase().written())
                .replaceAll(found -> {
                    String word = found.group();
                    String rest = word.substring(1);
                    boolean capital = language.equals("en") || (opens && found.start() == 0);
                    if (!rest.equals(rest.toLowerCase(Locale.ROOT)) || (!capital && language.equals("de"))) {
                        return word;
                    }
                    return capital ? Character.toUpperCase(word.charAt(0)) + rest : word.toLowerCase(Locale.ROOT);
                });
    }
}
