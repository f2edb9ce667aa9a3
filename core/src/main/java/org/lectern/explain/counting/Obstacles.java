package org.lectern.explain.counting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.lectern.Conflict;
import org.lectern.explain.words.Names;
import org.lectern.numeric.Bits;
import org.lectern.presolve.LectureDomains;

/** The causes of infeasibility that show without a search. Finding none takes time in step with the seminar's size. */
public final class Obstacles {
    private static final int MOST_TOLD = 100;

    private final LectureDomains domains;
    private final List<Obstacle> found = new ArrayList<>();

    /** Looks at these lectures as if there were no others. */
    public Obstacles(LectureDomains domains, BitSet lectures) {
        this.domains = domains;
        BitSet fitting = Bits.copy(lectures);
        for (int lecture : Bits.toArray(lectures)) {
            if (domains.isUnplaceable(lecture)) {
                fitting.clear(lecture);
                found.add(new Obstacle(Bits.of(lecture), 1, new UnplaceableWords(domains, lecture).message()));
            }
        }
        if (!domains.hasOrder()) {
            found.addAll(shortages(domains.starts, fitting));
        } else {
            addWithOrder(fitting);
        }
    }

    /** Narrower windows show every shortage, so a seminar that fits is counted once. Plain ones are simpler to tell. */
    private void addWithOrder(BitSet lectures) {
        PrecedenceChains chains = new PrecedenceChains(domains, lectures);
        found.addAll(chains.obstacles());
        if (!found.isEmpty()) {
            found.addAll(shortages(domains.starts, lectures));
            return;
        }
        TimeWindows windows = new TimeWindows(domains, chains.inOrder());
        List<Obstacle> narrow = shortages(windows.starts, lectures);
        if (!narrow.isEmpty()) {
            found.addAll(shortages(domains.starts, lectures));
        }
        if (found.isEmpty()) {
            for (Obstacle shortage : narrow) {
                found.add(windows.withCauses(shortage));
            }
        }
    }

    private List<Obstacle> shortages(BitSet[] starts, BitSet lectures) {
        return new Shortages(domains, starts, lectures).obstacles();
    }

    public static Obstacles in(LectureDomains domains) {
        return new Obstacles(domains, domains.everyLecture());
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    /** Returns each obstacle as it stands. */
    public List<Conflict> conflicts() {
        List<Conflict> conflicts = new ArrayList<>();
        for (Obstacle obstacle : found) {
            conflicts.add(conflict(obstacle.lectures(), obstacle.message()));
        }
        return List.copyOf(conflicts);
    }

    /** Returns the smallest obstacle as it stands, with the words of all. */
    public Conflict unshrunk() {
        return conflict(smallest(), message(""));
    }

    /** Unplaceable lectures are in no other obstacle, so only a rule can keep an obstacle of two from being minimal. */
    private Conflict conflict(BitSet lectures, String message) {
        return Conflict.of(
                domains.ids(lectures),
                message,
                lectures.cardinality() == 1
                        || (lectures.cardinality() == 2
                                && domains.seminar.rules().isEmpty()));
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
    public BitSet smallest() {
        return Bits.copy(smallestObstacle().lectures());
    }

    private Obstacle smallestObstacle() {
        Obstacle smallest = found.get(0);
        for (Obstacle obstacle : found) {
            if (obstacle.lectures().cardinality() < smallest.lectures().cardinality()) {
                smallest = obstacle;
            }
        }
        return smallest;
    }

    /** Returns every obstacle, a line each. The smallest comes first, as the conflict is its own, and has an addendum. */
    public String message(String addendum) {
        List<Obstacle> others = new ArrayList<>(found);
        others.remove(smallestObstacle());
        StringBuilder lines = new StringBuilder(smallestObstacle().message()).append(addendum);
        for (Obstacle obstacle : others.subList(0, Math.min(others.size(), MOST_TOLD - 1))) {
            lines.append('\n').append(obstacle.message());
        }
        if (found.size() > MOST_TOLD) {
            lines.append("\nChecking the seminar lists " + Names.count(found.size() - MOST_TOLD, "more cause") + ".");
        }
        return lines.toString();
    }
}
