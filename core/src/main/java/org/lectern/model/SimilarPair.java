package org.lectern.model;

/**
 * Two lectures on one theme. Rules reach the pairs through the attribute {@code similar}.
 *
 * @param lecture the id of one
 * @param other the id of the other
 * @param strength how often the pair's excess counts, which is above 0
 */
public record SimilarPair(String lecture, String other, int strength) {}
