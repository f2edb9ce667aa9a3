package org.lectern;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;

/** The share of a cost that is not proved necessary. */
final class Gap {
    private Gap() {}

    static OptionalDouble between(Optional<BigDecimal> cost, Optional<BigDecimal> bound) {
        if (cost.isEmpty() || bound.isEmpty()) {
            return OptionalDouble.empty();
        }
        BigDecimal open = cost.get().subtract(bound.get());
        double size = cost.get().abs().max(bound.get().abs()).doubleValue();
        return OptionalDouble.of(open.signum() <= 0 ? 0 : open.doubleValue() / size);
    }
}
