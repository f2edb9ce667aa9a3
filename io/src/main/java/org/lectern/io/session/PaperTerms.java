package org.lectern.io.session;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.de.GermanAnalyzer;
import org.apache.lucene.analysis.ru.RussianAnalyzer;
import org.lectern.io.event.LectureData;
import org.lectern.io.json.JsonTree;
import org.lectern.io.text.Resources;
import org.lectern.io.view.Abstract;
import org.lectern.model.Lecture;
import org.tartarus.snowball.SnowballStemmer;
import org.tartarus.snowball.ext.EnglishStemmer;
import org.tartarus.snowball.ext.GermanStemmer;
import org.tartarus.snowball.ext.RussianStemmer;

/** Cuts English, German or Russian text into runs of words that no stop word or punctuation parts, and stems them. */
final class PaperTerms {
    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}\\p{M}]+|[^\\s\\u00a0-]| - ");
    private static final Set<String> STOP =
            Set.copyOf(List.of(Resources.text("session/stop-words.txt").split("\\s+")));

    /**
     * Words that follow each other.
     *
     * @param stems what its spellings and inflections share
     * @param ends whether its run ends with it, as a run does with its noun
     */
    record Phrase(String stems, String written, int words, boolean ends) {}

    private record Word(String stem, int from, int to) {}

    private final Map<String, SnowballStemmer> stemmers =
            Map.of("en", new EnglishStemmer(), "de", new GermanStemmer(), "ru", new RussianStemmer());
    private final Map<String, String> stems = new HashMap<>();
    private final String usualLanguage;

    /** A text that is too short to show its language is taken to be in that of these lectures' titles. */
    PaperTerms(List<Lecture> lectures) {
        usualLanguage = language(lectures.stream().map(Lecture::label).collect(Collectors.joining(" ")), "en");
    }

    /** Returns a paper's title, each of its keywords and its track. */
    static List<String> headings(Lecture paper) {
        List<String> headings = new ArrayList<>(List.of(paper.label()));
        headings.addAll(LectureData.of(paper).keywords());
        paper.track().ifPresent(headings::add);
        return headings;
    }

    static String abstractOf(Lecture paper) {
        Abstract about = Abstract.of(paper);
        return about == null ? "" : String.join(". ", about.paragraphs());
    }

    String language(Lecture paper) {
        return language(paper.label() + " " + JsonTree.text(paper.details().get("abstract")), usualLanguage);
    }

    /** Returns a text's phrases of up to so many words. */
    List<Phrase> of(String text, String language, int longest) {
        List<Phrase> phrases = new ArrayList<>();
        List<Word> run = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(text + "."); token.find(); ) {
            String word = token.group().toLowerCase(Locale.ROOT).replace('ё', 'е');
            if (word.length() > 1
                    && (Character.isLetter(word.charAt(0)) || Character.isLetter(word.charAt(word.length() - 1)))
                    && !isStop(word, language)) {
                run.add(new Word(stem(word, language), token.start(), token.end()));
                continue;
            }
            for (int first = 0; first < run.size(); first++) {
                String key = "";
                for (int last = first; last < Math.min(run.size(), first + longest); last++) {
                    key = last == first
                            ? run.get(last).stem()
                            : key + " " + run.get(last).stem();
                    int from = run.get(first).from();
                    boolean whole = last == run.size() - 1
                            && !text.startsWith("-", from - 1)
                            && !text.startsWith("-", run.get(last).to());
                    phrases.add(
                            new Phrase(key, text.substring(from, run.get(last).to()), last - first + 1, whole));
                }
            }
            run.clear();
        }
        return phrases;
    }

    private String stem(String word, String language) {
        String own = Character.UnicodeScript.of(word.codePointAt(0)) == Character.UnicodeScript.CYRILLIC
                ? "ru"
                : language.replace("ru", "en");
        return stems.computeIfAbsent(own + word, unused -> {
            SnowballStemmer stemmer = Objects.requireNonNull(stemmers.get(own));
            stemmer.setCurrent(own.equals("en") ? word.replaceAll("(?<=...)is(?=ation|e[ds]?$|ing$)", "iz") : word);
            stemmer.stem();
            return stemmer.getCurrent();
        });
    }

    private static boolean isStop(String word, String language) {
        return STOP.contains(word)
                || (language.equals("de") && GermanAnalyzer.getDefaultStopSet().contains(word))
                || (language.equals("ru") && RussianAnalyzer.getDefaultStopSet().contains(word));
    }

    private static String language(String text, String otherwise) {
        Map<String, Integer> votes = new HashMap<>(Map.of(otherwise, 1));
        for (String word : text.toLowerCase(Locale.ROOT).split(" ", -1)) {
            switch (word) {
                case "the", "of", "and", "for", "with", "to" -> votes.merge("en", 2, Integer::sum);
                case "der", "die", "das", "und", "für", "mit", "von", "im", "zur", "eine" ->
                    votes.merge("de", 2, Integer::sum);
                default ->
                    votes.merge(
                            "ru",
                            !word.isEmpty() && word.charAt(0) >= 'а' && word.charAt(0) <= 'я' ? 2 : 0,
                            Integer::sum);
            }
        }
        return Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
}
