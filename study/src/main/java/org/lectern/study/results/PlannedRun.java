package org.lectern.study.results;

/** One run of a study. Its number is its place in the whole study, from 1. */
public record PlannedRun(int number, String instance, String solver, long seed) {
    /** Returns the words that messages use. */
    public String describe() {
        return solver + " on " + instance + " (seed " + seed + ")";
    }

    /** Returns a name that no other run has, and that any file system takes. */
    String fileName() {
        return number + "-" + Figures.slug(instance) + "-" + Figures.slug(solver) + "-" + seed;
    }
}
