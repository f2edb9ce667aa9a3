package org.example.greedy;

import java.util.Comparator;
import java.util.Random;
import java.util.Set;
import org.lectern.solver.Draft;
import org.lectern.solver.Feature;
import org.lectern.solver.IndexedSeminar;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;

/** Places the lectures in a random order, and starts again at a dead end. */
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
        Random random = new Random(run.seed());
        int count = seminar.lectures();
        for (int attempt = 0; attempt < 100 && run.best().isEmpty(); attempt++) {
            Draft draft = new Draft(seminar);
            int[] order = random.ints(0, count).distinct().limit(count).toArray();
            for (int n = 0; n < count && !run.shouldStop(); n++) {
                seminar.placements(order[n]).stream()
                        .filter(draft::fits)
                        .min(Comparator.comparingLong(seminar::cost))
                        .ifPresent(draft::add);
            }
            if (draft.isComplete()) {
                run.offer(draft.schedule());
            }
        }
    }
}
