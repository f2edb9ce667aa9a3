package org.lectern;

import java.util.Optional;

/**
 * Something that a solver did wrong. Its bounds and claims are then void; schedules that passed the checker stay.
 *
 * @param solver the solver's name
 * @param kind what it did
 * @param message a sentence that names the solver and the evidence
 * @param cause what it threw
 */
public record Fault(String solver, Kind kind, String message, Optional<Throwable> cause) {
    /** What a solver did wrong. Later releases may add kinds. */
    public enum Kind {
        /** It offered a schedule that breaks a rule. */
        INVALID_SCHEDULE,
        /** It claimed a bound above the cost of a valid schedule. */
        FALSE_BOUND,
        /** It claimed that there is no schedule, and there is one. */
        FALSE_INFEASIBILITY,
        /** It threw. */
        THREW,
        /** It did not return when asked to, and was left behind. Its bounds stand, as nothing shows them false. */
        OVERRAN
    }
}
