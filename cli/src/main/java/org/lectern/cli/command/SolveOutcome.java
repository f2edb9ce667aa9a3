package org.lectern.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lectern.Fault;
import org.lectern.Result;
import org.lectern.Solvers;
import org.lectern.Stop;
import org.lectern.cli.failure.Failures;
import org.lectern.cli.terminal.ExitStatus;
import org.lectern.cli.terminal.Terminal;
import org.lectern.io.BadInputException;
import org.lectern.io.Timetable;

/** The end of a solve: its files, what standard error says of it, and its exit status. */
public final class SolveOutcome {
    private final Invocation invocation;
    private final Result result;
    private final Set<Fault> faults;
    private final List<String> news = new ArrayList<>();
    private final List<Throwable> failures = new ArrayList<>();

    public SolveOutcome(Invocation invocation, Result result) {
        this.invocation = invocation;
        this.result = result;
        faults = new LinkedHashSet<>(result.faults());
    }

    /** A file that fails does not stop the others, nor the printing: the search may have taken long. */
    public void write(Timetable timetable, Outputs outputs) {
        for (Path output : outputs.all()) {
            try {
                news.add(outputs.write(timetable, output));
            } catch (BadInputException | IOException | RuntimeException | OutOfMemoryError failure) {
                failures.add(failure);
            }
        }
    }

    void addFaults(List<Fault> more) {
        faults.addAll(more);
    }

    public int report() {
        Terminal terminal = invocation.terminal();
        news.forEach(terminal::tell);
        if (result.stop() == Stop.OUT_OF_MEMORY) {
            terminal.tell("lectern: " + Failures.memoryAdvice());
        }
        int status = statusOf(result);
        for (Throwable failure : failures) {
            status = invocation.failures().report(failure);
        }
        for (Fault fault : faults) {
            if (isHarmless(fault)) {
                terminal.tell("warning: " + fault.message());
            } else {
                terminal.tell("lectern: " + fault.message());
                fault.cause().ifPresent(invocation.failures()::trace);
                status = ExitStatus.FAULT;
            }
        }
        return status;
    }

    /** A busy machine can make any solver late, and nothing that it had proved is in doubt. */
    private static boolean isHarmless(Fault fault) {
        return fault.kind() == Fault.Kind.OVERRAN
                && Solvers.installed().find(fault.solver()).isPresent();
    }

    private static int statusOf(Result result) {
        return switch (result.status()) {
            case OPTIMAL, FEASIBLE -> ExitStatus.DONE;
            case INFEASIBLE -> ExitStatus.INFEASIBLE;
            case UNKNOWN -> result.schedule().isPresent() ? ExitStatus.INFEASIBLE : ExitStatus.NO_SCHEDULE;
        };
    }
}
