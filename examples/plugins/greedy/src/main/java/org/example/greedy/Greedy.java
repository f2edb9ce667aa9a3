package org.example.greedy;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.lectern.solver.Draft;
import org.lectern.solver.Feature;
import org.lectern.solver.IndexedSeminar;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;

/** Places one lecture after the other. Those that find no place go first in the next attempt. */
public final class Greedy implements Solver {
    @Override
    public String name() {
        return "greedy";
    }

    @Override
    public String summary() {
        return "Gives each lecture in turn the cheapest place that is left.";
    }

    @Override
    public Set<Feature> features() {
        return Draft.FEATURES;
    }

    @Override
    public void solve(Run run) {
        IndexedSeminar seminar = run.indexed();
        Deque<Integer> order = new ArrayDeque<>();
        IntStream.range(0, seminar.lectures()).forEach(order::add);
        for (int attempt = 0; attempt < 100 && run.best().isEmpty(); attempt++) {
            Draft draft = new Draft(seminar);
            for (Integer lecture : List.copyOf(order)) {
                if (run.shouldStop()) {
                    return;
                }
                seminar.placements(lecture).stream()
                        .filter(draft::fits)
                        .min(Comparator.comparingLong(seminar::cost))
                        .ifPresentOrElse(draft::add, () -> {
                            order.remove(lecture);
                            order.addFirst(lecture);
                        });
            }
            if (draft.isComplete()) {
                run.offer(draft.schedule());
            }
        }
    }
}
