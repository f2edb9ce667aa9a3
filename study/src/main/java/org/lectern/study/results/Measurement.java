package org.lectern.study.results;

import java.util.OptionalDouble;

/** What a run showed. A failed run keeps its costs, which the checker vouches for, and loses its bounds. */
public record Measurement(
        PlannedRun trial, RunStatus ending, Trace trace, double seconds, OptionalDouble peakMegabytes, String note) {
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
