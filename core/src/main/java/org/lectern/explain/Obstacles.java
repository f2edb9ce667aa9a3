package org.lectern.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.lectern.Conflict;

/** The causes of infeasibility that show without a search. Finding none takes time in step with the seminar's size. */
public final class Obstacles {
    private static final int MOST_TOLD = 100;

    private final Leeway leeway;
    private final List<Obstacle> found = new ArrayList<>();

    /** Looks at these lectures as if there were no others. */
    Obstacles(Leeway leeway, BitSet lectures) {
        this.leeway = leeway;
        BitSet fitting = Bits.copy(lectures);
        for (int lecture : Bits.toArray(lectures)) {
            if (leeway.isMisfit(lecture)) {
                fitting.clear(lecture);
                found.add(new Obstacle(Bits.of(lecture), 1, new Misfit(leeway, lecture).message()));
            }
        }
        if (!leeway.seminar.before().isEmpty()) {
            found.addAll(new Chains(leeway, fitting).obstacles());
        }
        found.addAll(new Shortages(leeway, fitting).obstacles());
    }

    public static Obstacles in(Leeway leeway) {
        return new Obstacles(leeway, leeway.everyLecture());
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    /** Misfits are in no other obstacle, so an obstacle of two lectures is minimal as it stands. */
    public List<Conflict> conflicts() {
        List<Conflict> conflicts = new ArrayList<>();
        for (Obstacle obstacle : found) {
            conflicts.add(Conflict.of(
                    new Names(leeway).ids(obstacle.lectures()),
                    obstacle.message(),
                    obstacle.lectures().cardinality() <= 2));
        }
        return List.copyOf(conflicts);
    }

    /** Returns a number of lectures that every schedule leaves out, from obstacles that share no lecture. */
    public int leastOut() {
        if (found.isEmpty()) {
            return 0;
        }
        List<Obstacle> worstFirst = new ArrayList<>(found);
        worstFirst.sort(Comparator.comparingInt(Obstacle::leastOut).reversed());
        return Math.max(leastOut(found), leastOut(worstFirst));
    }

    private static int leastOut(List<Obstacle> obstacles) {
        BitSet counted = new BitSet();
        int out = 0;
        for (Obstacle obstacle : obstacles) {
            if (!counted.intersects(obstacle.lectures())) {
                counted.or(obstacle.lectures());
                out += obstacle.leastOut();
            }
        }
        return out;
    }

    /** Returns the lectures of the obstacle that has the fewest. */
    BitSet smallest() {
        BitSet smallest = found.get(0).lectures();
        for (Obstacle obstacle : found) {
            if (obstacle.lectures().cardinality() < smallest.cardinality()) {
                smallest = obstacle.lectures();
            }
        }
        return Bits.copy(smallest);
    }

    /** Returns every obstacle, a line each. */
    String message() {
        List<String> lines = new ArrayList<>();
        for (Obstacle obstacle : found.subList(0, Math.min(found.size(), MOST_TOLD))) {
            lines.add(obstacle.message());
        }
        if (found.size() > MOST_TOLD) {
            lines.add("Checking the seminar lists " + Names.count(found.size() - MOST_TOLD, "more cause") + ".");
        }
        return String.join("\n", lines);
    }
}
