package org.lectern.io.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lectern.io.event.LectureData;
import org.lectern.io.session.PaperTerms.Phrase;
import org.lectern.model.Lecture;
import org.lectern.model.SimilarPair;

/**
 * Finds each paper's nearest papers in two rounds: by the cosine of TF-IDF vectors over stemmed words, pairs of words and authors,
 * and then by the neighbours that they share, which agrees better with real committees. Each term leads only to the papers
 * in which it weighs most, so the time grows with the number of papers, and not with its square.
 */
final class Similarity {
    private static final int NEAREST = 12;
    private static final int PAPERS_OF_A_TERM = 100;
    private static final double HEADING_WEIGHT = 2;
    private static final double WORD_PAIR_WEIGHT = 0.5;

    /** Each repetition of a term tells less than the one before. */
    private static final double DAMPING = 0.75;

    private record Posting(int paper, double weight) {}

    private Similarity() {}

    /** Returns each pair once, with its cosine in hundredths as its strength. */
    static List<SimilarPair> pairs(List<Lecture> papers) {
        List<Map<Integer, Double>> neighbours = nearest(vectors(papers));
        for (int paper = 0; paper < papers.size(); paper++) {
            Map<Integer, Double> own = neighbours.get(paper);
            own.put(paper, own.values().stream().max(Double::compare).orElse(1.0));
        }
        List<SimilarPair> pairs = new ArrayList<>();
        List<Map<Integer, Double>> alike = nearest(neighbours);
        for (int paper = 0; paper < papers.size(); paper++) {
            String id = papers.get(paper).id();
            new TreeMap<>(alike.get(paper))
                    .tailMap(paper)
                    .forEach((other, cosine) -> pairs.add(
                            new SimilarPair(id, papers.get(other).id(), (int) Math.max(1, Math.round(100 * cosine)))));
        }
        return pairs;
    }

    /** Returns for each vector its cosines with its nearest, and with those that it is among the nearest of. */
    private static <T> List<Map<Integer, Double>> nearest(List<Map<T, Double>> vectors) {
        Map<T, List<Posting>> index = new HashMap<>();
        List<Map<Integer, Double>> nearest = new ArrayList<>();
        for (Map<T, Double> vector : vectors) {
            double length = Math.sqrt(vector.values().stream()
                    .mapToDouble(weight -> weight * weight)
                    .sum());
            vector.replaceAll((term, weight) -> weight / length);
            vector.forEach((term, weight) ->
                    index.computeIfAbsent(term, unused -> new ArrayList<>()).add(new Posting(nearest.size(), weight)));
            nearest.add(new HashMap<>());
        }
        Comparator<Posting> lightestFirst = Comparator.comparingDouble(Posting::weight);
        index.replaceAll((term, postings) -> postings.size() <= PAPERS_OF_A_TERM
                ? postings
                : new ArrayList<>(postings.stream()
                        .sorted(lightestFirst.reversed())
                        .limit(PAPERS_OF_A_TERM)
                        .toList()));
        double[] cosine = new double[vectors.size()];
        int[] reached = new int[vectors.size()];
        for (int paper = 0; paper < vectors.size(); paper++) {
            int count = 0;
            for (Map.Entry<T, Double> term : vectors.get(paper).entrySet()) {
                double weight = term.getValue();
                for (Posting other : index.getOrDefault(term.getKey(), List.of())) {
                    if (cosine[other.paper()] == 0) {
                        reached[count++] = other.paper();
                    }
                    cosine[other.paper()] += weight * other.weight();
                }
            }
            PriorityQueue<Posting> best = new PriorityQueue<>(lightestFirst);
            for (int n = 0; n < count; n++) {
                int other = reached[n];
                if (other != paper
                        && (best.size() < NEAREST
                                || cosine[other] > best.element().weight())) {
                    best.add(new Posting(other, cosine[other]));
                }
                if (best.size() > NEAREST) {
                    best.remove();
                }
                cosine[other] = 0;
            }
            for (Posting other : best) {
                nearest.get(paper).put(other.paper(), other.weight());
                nearest.get(other.paper()).put(paper, other.weight());
            }
        }
        return nearest;
    }

    /** Returns the weights of terms, without the terms that only one paper has. */
    private static List<Map<String, Double>> vectors(List<Lecture> papers) {
        PaperTerms phrases = new PaperTerms(papers);
        Map<String, Integer> papersWith = new HashMap<>();
        List<Map<String, Double>> vectors = new ArrayList<>();
        for (Lecture paper : papers) {
            Map<String, Double> counts = new HashMap<>();
            String language = phrases.language(paper);
            for (Phrase phrase : phrases.of(String.join(". ", PaperTerms.headings(paper)), language, 2)) {
                counts.merge(phrase.stems(), HEADING_WEIGHT, Double::sum);
            }
            phrases.of(PaperTerms.abstractOf(paper), language, 2)
                    .forEach(phrase -> counts.merge(phrase.stems(), 1.0, Double::sum));
            Stream.of(
                            paper.lecturers(),
                            paper.coPresenters(),
                            LectureData.of(paper).authors())
                    .flatMap(List::stream)
                    .forEach(author -> counts.put("@" + author.replace(" ", ""), HEADING_WEIGHT));
            counts.keySet().forEach(term -> papersWith.merge(term, 1, Integer::sum));
            vectors.add(counts);
        }
        for (Map<String, Double> vector : vectors) {
            vector.keySet().removeIf(term -> papersWith.getOrDefault(term, 0) < 2);
            vector.replaceAll((term, count) -> Math.pow(count, DAMPING)
                    * (term.contains(" ") ? WORD_PAIR_WEIGHT : 1)
                    * Math.log((papers.size() + 1.0) / papersWith.getOrDefault(term, 1)));
        }
        return vectors;
    }
}
