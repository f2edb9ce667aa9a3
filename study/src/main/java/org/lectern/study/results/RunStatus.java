package org.lectern.study.results;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The status of a run: that of its result, or why it has none. */
public enum RunStatus {
    OPTIMAL,
    FEASIBLE,
    INFEASIBLE,
    UNKNOWN,
    /** The solver does not take the seminar. */
    DECLINED,
    /** The solver threw, offered an invalid schedule or refuted its own claim. */
    FAULT,
    /** The process ended without a result. */
    CRASHED,
    /** The process outlasted its time, and was ended. */
    KILLED,
    /** The heap ran out, or the process outgrew its cap and was ended. */
    OUT_OF_MEMORY;

    /** Returns the status with this word, if there is one. */
    public static Optional<RunStatus> of(String word) {
        return Arrays.stream(values())
                .filter(ending -> ending.word().equals(word))
                .findFirst();
    }

    /** Returns the word in the results. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns whether something went wrong, so that the run's bounds count for nothing. */
    public boolean isFailure() {
        return compareTo(FAULT) >= 0;
    }
}
