package org.lectern.plan;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.lectern.RequestException;
import org.lectern.model.Amounts;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;
import org.lectern.model.InvalidSeminarException;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.solver.Terms;

/**
 * What one stage has a solver minimise. Prices that the terms cannot carry become cost tables of the seminar.
 *
 * @param moveCost what each move adds to the solver's figures
 * @param offset what the solver's figures lack, for a schedule with the lecture that is insisted on
 */
record Objective(Seminar seminar, Terms terms, BigDecimal moveCost, BigDecimal offset) {
    /** Returns the cost of a seminar, with up to this many lectures left out at a whole price each. */
    static Objective of(Seminar seminar, int mostOut, long unitsEach) {
        Terms terms = mostOut == 0 ? Terms.PLAIN : Terms.PLAIN.leavingOut(mostOut, unitsEach);
        return new Objective(seminar, terms, BigDecimal.ZERO, BigDecimal.ZERO);
    }

    /** Charges for each move, in the terms where the solver reads them. */
    Objective pricingMoves(Schedule previous, BigDecimal price, boolean inTerms) {
        Seminar.Builder priced = seminar.toBuilder().minDecimals(Math.max(seminar.decimals(), Amounts.decimals(price)));
        if (!inTerms) {
            addMoveTables(priced, previous, price);
            return new Objective(build(priced), terms, price, offset);
        }
        Seminar finer = Amounts.decimals(price) > seminar.decimals() ? build(priced) : seminar;
        BigDecimal most =
                price.multiply(BigDecimal.valueOf(Math.max(1, seminar.lectures().size())));
        if (most.compareTo(finer.fromUnits(Amounts.MAX_TOTAL - finer.maxTotalUnits())) > 0) {
            throw tooLarge();
        }
        return new Objective(finer, terms.movingFrom(previous, Integer.MAX_VALUE, finer.toUnits(price)), price, offset);
    }

    /** Allows this many moves. A solver that cannot count them gets a price that no saving outweighs. */
    Objective limitingMoves(Schedule previous, int most, boolean inTerms) {
        return inTerms
                ? new Objective(seminar, terms.movingFrom(previous, most, 0), moveCost, offset)
                : pricingMoves(previous, overwhelming(), false);
    }

    /** Rewards placing a lecture so well that no schedule without it is better than one with it. */
    Objective insistingOn(String lecture) {
        BigDecimal reward = overwhelming();
        CostTable table = CostTable.over(Axis.LECTURE)
                .entry(List.of(lecture), reward.negate())
                .build();
        Seminar rewarding =
                build(seminar.toBuilder().minDecimals(seminar.decimals()).costs(table));
        return new Objective(rewarding, terms, moveCost, reward);
    }

    /** Returns what one of the solver's figures stands for. */
    BigDecimal amount(long units) {
        return tidy(seminar.fromUnits(units).add(offset));
    }

    long units(int amount) {
        return seminar.toUnits(BigDecimal.valueOf(amount).subtract(offset));
    }

    static BigDecimal tidy(BigDecimal amount) {
        return amount.setScale(Amounts.decimals(amount));
    }

    private BigDecimal overwhelming() {
        long prices =
                (terms.moveCost() + terms.unplacedCost()) * seminar.lectures().size();
        return seminar.fromUnits(2 * seminar.maxTotalUnits() + prices + 1);
    }

    /** A lecture that had a place pays the price, and gets it back in that place. */
    private void addMoveTables(Seminar.Builder priced, Schedule previous, BigDecimal price) {
        CostTable.Builder charge = CostTable.over(Axis.LECTURE);
        CostTable.Builder refund = CostTable.over(Axis.LECTURE, Axis.LECTURER, Axis.ROOM, Axis.SLOT);
        for (String lecture : seminar.ids(Axis.LECTURE)) {
            Placement old = previous.placement(lecture).orElse(null);
            if (old != null) {
                charge.entry(List.of(lecture), price);
                if (Stream.of(Axis.values()).allMatch(axis -> seminar.indexOf(axis, old.id(axis)) >= 0)) {
                    refund.entry(List.of(lecture, old.lecturer(), old.room(), old.slot()), price.negate());
                }
            }
        }
        priced.costs(charge.build()).costs(refund.build());
    }

    private static Seminar build(Seminar.Builder seminar) {
        try {
            return seminar.build();
        } catch (InvalidSeminarException overflow) {
            throw tooLarge();
        }
    }

    private static RequestException tooLarge() {
        return new RequestException("The costs, with the price of moved or missing lectures, could overflow a total."
                + " Use smaller costs, a smaller cost of a move, or fewer decimals.");
    }
}
