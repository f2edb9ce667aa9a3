package org.lectern.check;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lectern.model.Amounts;

/** What the checker found: the broken rules, and the cost of the placements as they are. */
public final class Verdict {
    private final List<Violation> violations;
    private final Bill bill;

    Verdict(List<Violation> violations, Bill bill) {
        this.violations = List.copyOf(violations);
        this.bill = bill;
    }

    /** Returns whether every lecture is placed and no rule is broken. */
    public boolean isValid() {
        return violations.isEmpty();
    }

    /** Returns the broken rules. */
    public List<Violation> violations() {
        return violations;
    }

    /** Returns the exact cost. */
    public BigDecimal cost() {
        return bill.total();
    }

    /** Returns each part of the cost. A table's cell of 0 is left out. */
    public List<Charge> charges() {
        return bill.charges();
    }

    /** Returns the cost under headings such as {@code unsuitable rooms} or {@code lecturer and slot costs}. */
    public Map<String, BigDecimal> costBySource() {
        Map<String, BigDecimal> sums = new LinkedHashMap<>();
        for (Charge charge : charges()) {
            sums.merge(charge.source(), charge.cost(), BigDecimal::add);
        }
        sums.replaceAll((source, sum) -> sum.setScale(Amounts.decimals(sum)));
        return Collections.unmodifiableMap(sums);
    }
}
