package org.lectern;

import java.util.List;
import org.lectern.explain.counting.Obstacles;
import org.lectern.model.Seminar;
import org.lectern.presolve.LectureDomains;

/** The way in: solves a seminar. Solves may run side by side. None prints, and only a late solver's thread outlives one. */
public final class Lectern {
    private Lectern() {}

    /** Solves a seminar with the solver {@code auto}, on all cores, for at most 30 seconds. */
    public static Result solve(Seminar seminar) {
        return request(seminar).solve();
    }

    /** Starts a solve whose solver and limits are yet to be set. */
    public static Request request(Seminar seminar) {
        return new Request(seminar);
    }

    /**
     * Returns every reason why a seminar has no schedule that shows without a search, such as a lecture that no room
     * suits, clashing pins, or more lectures than places. Each is a proof. A seminar with none may still be infeasible.
     */
    public static List<Conflict> obstacles(Seminar seminar) {
        return List.copyOf(Obstacles.in(LectureDomains.of(seminar)).conflicts());
    }
}
