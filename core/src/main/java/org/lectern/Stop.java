package org.lectern;

/** Why a solve ended, which is apart from what it found. Later releases may add reasons. */
public enum Stop {
    /** The answer is proved. */
    PROVED,
    /** The solver had nothing more to try. */
    FINISHED,
    /** The gap became as small as was asked. */
    GAP_REACHED,
    /** The time was up. */
    TIME_LIMIT,
    /** The solve was cancelled, or its thread interrupted. */
    CANCELLED,
    /** The memory ran out. */
    OUT_OF_MEMORY,
    /** The solver was at fault: see {@link Result#faults()}. */
    FAULT
}
