package org.lectern.generate;

import java.util.Map;
import java.util.Objects;

/** The value of each option of a family, given or by default. */
record Densities(Map<String, Double> values) {
    double share(String option) {
        return Objects.requireNonNull(values.get(option), option);
    }

    int count(String option) {
        return (int) share(option);
    }
}
