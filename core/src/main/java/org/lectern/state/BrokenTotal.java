package org.lectern.state;

import java.util.List;
import org.lectern.presolve.LectureDomains;
import org.lectern.presolve.PlacementTable;
import org.lectern.rule.Grouping;
import org.lectern.solver.Terms;

/** By how much a schedule breaks what must hold: rules, each lecture's own, and the limits of the seminar and terms. */
final class BrokenTotal extends Total {
    final Occupancy occupancy;
    private final PlacementTable table;
    private final EarlierPlaces earlier;
    private final int leastPlaced;
    private final int maxMoves;

    /** The indices of two counters. */
    private final int placed;

    private final int moves;

    BrokenTotal(LectureDomains domains, List<Grouping> rules, Terms terms, EarlierPlaces earlier) {
        super(domains, rules);
        this.earlier = earlier;
        table = domains.table();
        occupancy = new Occupancy(domains, counters);
        leastPlaced = Math.max(0, domains.length.length - terms.maxUnplaced());
        maxMoves = terms.maxMoves();
        placed = counters.allocate(1);
        moves = counters.allocate(1);
        value += leastPlaced;
    }

    @Override
    long countPlace(int lecture, int candidacy, int room, int start, int end, int sign) {
        long excess =
                (table.allows(candidacy, room, start) ? 0L : sign) + counters.addOver(placed, leastPlaced, sign) - sign;
        excess += occupancy.count(lecture, candidacy, room, start, end, sign);
        return excess + (earlier.isMove(lecture, candidacy, room, start) ? counters.addOver(moves, maxMoves, sign) : 0);
    }
}
