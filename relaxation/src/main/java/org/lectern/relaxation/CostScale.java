package org.lectern.relaxation;

import java.math.BigDecimal;
import org.lectern.model.CostLookup;
import org.lectern.model.Seminar;
import org.lectern.numeric.Divisors;
import org.lectern.presolve.CompiledSeminar;
import org.lectern.rule.Grouping;
import org.lectern.solver.Terms;

/**
 * The fixed-point numbers in which prices and bounds are worked out: a <em>scaled</em> cost is a cost times a power of two.
 * Floating point only ever suggests prices. A bound is added up from fixed-point integers, so it is exact and needs no margin.
 */
public final class CostScale {
    /** All prices together stay under this, which keeps every priced option within a {@code long}. */
    public static final double MAX_PRICE_TOTAL = 0x1p58;

    private static final int COST_BITS = 54;
    private static final int MAX_SHIFT = 28;

    private final int shift;
    private final long step;
    private final long maxTotal;

    CostScale(CompiledSeminar compiled, Terms terms) {
        Seminar seminar = compiled.domains.seminar;
        maxTotal = compiled.written.seminar.maxTotalUnits()
                + seminar.lectures().size() * Math.max(terms.unplacedCost(), terms.moveCost());
        shift = Math.max(0, Math.min(MAX_SHIFT, COST_BITS - (Long.SIZE - Long.numberOfLeadingZeros(maxTotal))));
        long common = Divisors.gcd(terms.unplacedCost(), terms.moveCost());
        if (hasUnsuitableRooms(seminar)) {
            common = Divisors.gcd(
                    common, seminar.toUnits(seminar.unsuitableRoom().orElse(BigDecimal.ZERO)));
        }
        for (CostLookup table : seminar.costLookups()) {
            common = Divisors.gcd(common, table.divisor());
        }
        for (Grouping grouping : compiled.groupings) {
            for (int n = 0; !grouping.isHard() && n < grouping.families.size(); n++) {
                common = Divisors.gcd(common, grouping.families.get(n).weight());
            }
        }
        step = Math.max(1, common);
    }

    private static boolean hasUnsuitableRooms(Seminar seminar) {
        for (int k = 0; k < seminar.lectures().size(); k++) {
            if (seminar.lectures().get(k).audience().isPresent()
                    || !seminar.lectures().get(k).needs().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    int shift() {
        return shift;
    }

    public long scaled(long units) {
        return units << shift;
    }

    /** Returns the scaled cost of which every schedule's cost is a multiple. */
    public long step() {
        return step << shift;
    }

    /** Returns a scaled cost that no schedule's cost is above. */
    public long ceiling() {
        return maxTotal << shift;
    }

    /** Returns the least cost in units that a schedule can have when it costs at least this scaled cost. */
    public long boundInUnits(long scaled) {
        long within = Math.max(-ceiling(), Math.min(scaled, ceiling() + 1));
        return -Math.floorDiv(-within, step()) * step;
    }
}
