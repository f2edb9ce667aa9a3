package org.lectern.state;

import java.util.List;
import org.lectern.presolve.LectureDomains;
import org.lectern.presolve.PlacementTable;
import org.lectern.rule.Grouping;
import org.lectern.solver.Terms;

/** A schedule's cost in units: its placements, its wishes, and the prices of the terms. */
final class CostTotal extends Total {
    private final PlacementTable table;
    private final EarlierPlaces earlier;
    private final long unplacedCost;
    private final long moveCost;

    CostTotal(LectureDomains domains, List<Grouping> wishes, Terms terms, EarlierPlaces earlier) {
        super(domains, wishes);
        this.earlier = earlier;
        table = domains.table();
        unplacedCost = terms.unplacedCost();
        moveCost = terms.moveCost();
        value += domains.length.length * unplacedCost;
    }

    @Override
    long countPlace(int lecture, int candidacy, int room, int start, int end, int sign) {
        long moving = moveCost > 0 && earlier.isMove(lecture, candidacy, room, start) ? moveCost : 0;
        return sign * (table.cost(candidacy, room, start) + moving - unplacedCost);
    }
}
