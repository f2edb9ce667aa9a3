package unruly;

import java.util.ArrayList;
import java.util.List;
import org.lectern.conformance.Enumeration;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;
import org.lectern.solver.SolverOption;

/** A plugin that does to its process what its option says. It lies outside org.lectern, as a stranger's would. */
public final class Unruly implements Solver {
    public Unruly() {}

    @Override
    public String name() {
        return "unruly";
    }

    @Override
    public String summary() {
        return "Misbehaves.";
    }

    @Override
    public List<SolverOption> options() {
        return List.of(SolverOption.choice("act", "What to do.", "prove", "crash", "throw", "lie", "hoard"));
    }

    @Override
    public void solve(Run run) {
        Enumeration truth = Enumeration.of(run.seminar());
        String act = run.option("act");
        if (act.equals("lie")) {
            run.offerBound(truth.leastCost().orElseThrow() + 1);
            return;
        }
        run.offer(truth.best().orElseThrow());
        if (act.equals("crash")) {
            System.out.println("last words");
            Runtime.getRuntime().halt(9);
        }
        if (act.equals("throw")) {
            throw new IllegalStateException("no luck");
        }
        for (List<long[]> hoard = new ArrayList<>(); act.equals("hoard") && hoard.size() < 100; ) {
            hoard.add(new long[20_000_000]);
        }
        run.offerBound(truth.leastCost().orElseThrow());
    }
}
