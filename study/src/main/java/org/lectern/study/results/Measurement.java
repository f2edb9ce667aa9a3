package org.lectern.study.results;

import java.util.OptionalDouble;

/**
 * What a run showed.
 *
 * @param trial the run
 * @param ending its status
 * @param trace its costs and bounds. A failed run keeps its costs, which the checker vouches for, and loses its bounds.
 * @param seconds its solve time
 * @param peakMegabytes the most memory that its process held, where the system tells
 * @param note what went wrong, or nothing
 */
public record Measurement(
        PlannedRun trial, RunStatus ending, Trace trace, double seconds, OptionalDouble peakMegabytes, String note) {
    /** Strikes the bounds of a failed run. */
    public Measurement {
        trace = ending.isFailure() ? trace.withoutBounds() : trace;
    }

    /** Returns a line such as {@code exact on paper-8-1 (seed 1): optimal, cost 2, 0.051 s}. */
    public String describe() {
        return trial.describe() + ": " + ending.word()
                + trace.cost().map(cost -> ", cost " + cost.toPlainString()).orElse("") + ", "
                + Figures.rounded(seconds) + " s" + (note.isEmpty() ? "" : ". " + note);
    }
}
