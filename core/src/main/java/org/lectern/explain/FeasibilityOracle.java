package org.lectern.explain;

import org.lectern.RequestException;
import org.lectern.engine.Deadline;
import org.lectern.engine.Outcome;
import org.lectern.model.Seminar;
import org.lectern.solver.Terms;

/** The solvers, as an explanation needs them. */
public interface FeasibilityOracle {
    /** Solves a seminar in which no schedule costs less than 0, or throws {@link RequestException} where no solver takes it. */
    Outcome decide(Seminar seminar, Terms terms, Deadline deadline);
}
