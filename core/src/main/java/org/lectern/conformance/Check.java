package org.lectern.conformance;

import java.util.Locale;

/** A promise that the conformance suite tests. Later releases may add checks. */
public enum Check {
    /** The solver takes enough of the suite's seminars to be judged, and offers something. */
    ANSWERS,
    /** It throws nothing. */
    EXCEPTIONS,
    /** Every schedule that it offers is valid. */
    SCHEDULES,
    /** No bound is above the optimum. */
    BOUNDS,
    /** A schedule that it proves best is best. */
    OPTIMALITY,
    /** The seminar, or the lectures that it blames, really cannot be placed when it says so. */
    INFEASIBILITY,
    /** It answers seminars that use each feature that it declares, and keeps the promises above on them. */
    FEATURES,
    /** It returns when the time is up. */
    DEADLINE,
    /** It returns when the run is cancelled. */
    CANCELLATION,
    /** With one thread, one seed gives one first schedule, and one last schedule where it finishes by itself. */
    REPEATABILITY;

    /** Returns the word that reports and file names use. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
