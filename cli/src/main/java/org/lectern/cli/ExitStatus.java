package org.lectern.cli;

/** What the process tells the shell. */
final class ExitStatus {
    static final int DONE = 0;

    /** {@code check} or {@code --verify} found a fault. */
    static final int FOUND_FAULT = 1;

    /** Bad input or usage, or a solver that does not apply. */
    static final int BAD_INPUT = 2;

    /** Proved infeasible, or an unbounded network. */
    static final int INFEASIBLE = 3;

    /** Stopped with no schedule. */
    static final int NO_SCHEDULE = 4;

    /** A fault in Lectern or a plugin. */
    static final int FAULT = 70;

    private ExitStatus() {}
}
