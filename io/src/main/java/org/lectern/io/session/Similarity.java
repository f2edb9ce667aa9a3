package org.lectern.io.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lectern.io.session.Phrases.Phrase;
import org.lectern.model.Lecture;
import org.lectern.model.SimilarPair;

/**
 * Finds each paper's nearest papers, by the cosine of TF-IDF vectors over stemmed words and pairs of words. Each term
 * leads only to the papers in which it weighs most, so the time grows with the number of papers, and not with its square.
 */
final class Similarity {
    private static final int NEAREST = 10;
    private static final int PAPERS_OF_A_TERM = 200;
    private static final int HEADING_WEIGHT = 2;

    private record Posting(int paper, double weight) {}

    private Similarity() {}

    /** Returns each pair once, with its cosine in hundredths as its strength. */
    static List<SimilarPair> pairs(List<Lecture> papers) {
        List<Map<String, Double>> vectors = vectors(papers);
        Map<String, List<Posting>> index = new HashMap<>();
        for (int paper = 0; paper < papers.size(); paper++) {
            for (Map.Entry<String, Double> term : vectors.get(paper).entrySet()) {
                index.computeIfAbsent(term.getKey(), unused -> new ArrayList<>())
                        .add(new Posting(paper, term.getValue()));
            }
        }
        index.replaceAll((term, postings) -> postings.stream()
                .sorted(Comparator.comparingDouble(Posting::weight).reversed())
                .limit(PAPERS_OF_A_TERM)
                .toList());
        Map<List<Integer>, SimilarPair> pairs = new LinkedHashMap<>();
        double[] cosine = new double[papers.size()];
        for (int paper = 0; paper < papers.size(); paper++) {
            List<Integer> reached = new ArrayList<>();
            for (Map.Entry<String, Double> term : vectors.get(paper).entrySet()) {
                for (Posting other : index.getOrDefault(term.getKey(), List.of())) {
                    if (cosine[other.paper()] == 0) {
                        reached.add(other.paper());
                    }
                    cosine[other.paper()] += term.getValue() * other.weight();
                }
            }
            cosine[paper] = 0;
            reached.sort(Comparator.comparingDouble(other -> -cosine[other]));
            for (int other : reached.subList(0, Math.min(NEAREST, reached.size()))) {
                int strength = (int) Math.round(100 * cosine[other]);
                if (strength > 0) {
                    pairs.putIfAbsent(
                            List.of(Math.min(paper, other), Math.max(paper, other)),
                            new SimilarPair(
                                    papers.get(paper).id(), papers.get(other).id(), strength));
                }
            }
            reached.forEach(other -> cosine[other] = 0);
        }
        return List.copyOf(pairs.values());
    }

    /** Returns vectors of length 1, without the terms that only one paper has. */
    private static List<Map<String, Double>> vectors(List<Lecture> papers) {
        Phrases phrases = new Phrases(papers);
        Map<String, Integer> papersWith = new HashMap<>();
        List<Map<String, Double>> vectors = new ArrayList<>();
        for (Lecture paper : papers) {
            Map<String, Double> counts = new HashMap<>();
            String language = phrases.language(paper);
            for (Phrase phrase : phrases.of(String.join(". ", Phrases.headings(paper)), language, 2)) {
                counts.merge(phrase.stems(), (double) HEADING_WEIGHT, Double::sum);
            }
            phrases.of(Phrases.abstractOf(paper), language, 2)
                    .forEach(phrase -> counts.merge(phrase.stems(), 1.0, Double::sum));
            counts.keySet().forEach(term -> papersWith.merge(term, 1, Integer::sum));
            vectors.add(counts);
        }
        for (Map<String, Double> vector : vectors) {
            vector.keySet().removeIf(term -> papersWith.getOrDefault(term, 0) < 2);
            vector.replaceAll((term, count) ->
                    (1 + Math.log(count)) * Math.log((papers.size() + 1.0) / papersWith.getOrDefault(term, 1)));
            double length = Math.sqrt(vector.values().stream()
                    .mapToDouble(weight -> weight * weight)
                    .sum());
            vector.replaceAll((term, weight) -> weight / length);
        }
        return vectors;
    }
}
