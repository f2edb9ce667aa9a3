package org.lectern.plan;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lectern.Cancellation;
import org.lectern.Progress;
import org.lectern.Solvers;
import org.lectern.engine.Auto;
import org.lectern.model.Schedule;
import org.lectern.solver.Solver;

/** Where a {@link org.lectern.Request} keeps its settings, so that the planner can read them and the API need not show them. */
public final class PlanSettings {
    public @Nullable Solvers solvers;
    public String solverName = Auto.NAME;
    public @Nullable Solver solver;
    public final Map<String, String> options = new LinkedHashMap<>();
    public Duration timeLimit = Duration.ofSeconds(30);
    public long seed = 1;
    public int threads = Runtime.getRuntime().availableProcessors();
    public double gap;
    public boolean partial;
    public boolean explain = true;
    public @Nullable Schedule previous;
    public @Nullable BigDecimal moveCost;
    public Cancellation cancellation = new Cancellation();
    public @Nullable Consumer<Progress> listener;
}
