package org.lectern.solver;

import java.util.List;
import org.lectern.index.Candidacies;
import org.lectern.rule.Grouping;

/** A schedule's cost in units: its placements, its wishes, and the prices of the terms. */
final class CostTotal extends Total {
    private final OwnRules own;
    private final long unplacedCost;
    private final long moveCost;

    CostTotal(Candidacies candidacies, OwnRules own, int lectures, List<Grouping> wishes, Terms terms) {
        super(candidacies, lectures, wishes);
        this.own = own;
        unplacedCost = terms.unplacedCost();
        moveCost = terms.moveCost();
        value += lectures * unplacedCost;
    }

    @Override
    long countPlace(int lecture, int candidacy, int room, int start, int end, int sign) {
        long moving = moveCost > 0 && own.isMove(lecture, candidacy, room, start) ? moveCost : 0;
        return sign * (own.cost(candidacy, room, start) + moving - unplacedCost);
    }
}
