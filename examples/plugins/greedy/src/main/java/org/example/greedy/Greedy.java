package org.example.greedy;

import java.util.Random;
import java.util.Set;
import org.lectern.solver.Evaluator;
import org.lectern.solver.Feature;
import org.lectern.solver.IndexedSeminar;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;

/** Takes a few lectures out, puts each back into its best place, and keeps the result unless it is worse. */
public final class Greedy implements Solver {
    @Override
    public String name() {
        return "greedy";
    }

    @Override
    public String summary() {
        return "Puts a few lectures at a time into their best places.";
    }

    @Override
    public Set<Feature> features() {
        return Evaluator.FEATURES;
    }

    @Override
    public void solve(Run run) {
        IndexedSeminar seminar = run.indexed();
        Random random = new Random(run.seed());
        Evaluator evaluator = new Evaluator(seminar, run.terms());
        while (!run.shouldStop()) {
            long own = evaluator.broken() == 0 ? evaluator.cost() : Long.MAX_VALUE;
            long best = run.bestCost().orElse(Long.MAX_VALUE);
            if (own < best) {
                run.offer(evaluator.schedule());
            } else if (best < own) {
                evaluator = new Evaluator(seminar, run.terms(), run.best().orElseThrow());
            }
            int[] few = random.ints(6, 0, seminar.lectures()).distinct().toArray();
            for (int lecture : few) {
                evaluator.lift(lecture);
            }
            for (int lecture : few) {
                placeBest(lecture, evaluator, run, random);
            }
            // Until there is a schedule, a step back now and then leads out of a dead end.
            boolean searching = own == Long.MAX_VALUE;
            boolean noWorse = evaluator.brokenChange() <= 0 && (searching || evaluator.costChange() <= 0);
            if (noWorse || (searching && random.nextInt(20) == 0)) {
                evaluator.commit();
            } else {
                evaluator.undo();
            }
        }
    }

    /** The best place breaks least, and among those costs least. Ties go to the first after a random slot. */
    private static void placeBest(int lecture, Evaluator evaluator, Run run, Random random) {
        IndexedSeminar seminar = run.indexed();
        long broken = Long.MAX_VALUE;
        long cost = Long.MAX_VALUE;
        int[] best = {};
        int first = random.nextInt(Math.max(1, seminar.slots()));
        for (int step = 0; step < seminar.slots() && !run.shouldStop(); step++) {
            int slot = (first + step) % seminar.slots();
            for (int lecturer : seminar.candidates(lecture)) {
                for (int room : seminar.allowedRooms(lecture)) {
                    if (!evaluator.allows(lecture, lecturer, room, slot)) {
                        continue;
                    }
                    evaluator.place(lecture, lecturer, room, slot);
                    if (evaluator.broken() < broken || (evaluator.broken() == broken && evaluator.cost() < cost)) {
                        broken = evaluator.broken();
                        cost = evaluator.cost();
                        best = new int[] {lecturer, room, slot};
                    }
                }
            }
        }
        if (best.length > 0) {
            evaluator.place(lecture, best[0], best[1], best[2]);
        }
    }
}
