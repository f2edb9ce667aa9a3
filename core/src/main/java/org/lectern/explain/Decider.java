package org.lectern.explain;

import org.lectern.RequestException;
import org.lectern.engine.Deadline;
import org.lectern.engine.Outcome;
import org.lectern.model.Seminar;

/** The solvers, as an explanation needs them. */
public interface Decider {
    /** Solves a seminar without costs, or throws {@link RequestException} where no solver at hand takes it. */
    Outcome decide(Seminar seminar, Deadline deadline);
}
