package org.lectern.study.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalDouble;

/** Numbers and names as the results and the report write them, whatever the locale. */
final class Figures {
    private static final int LONGEST_SLUG = 60;

    private Figures() {}

    /** Returns a number to six decimals, without an exponent or trailing zeros. */
    static String precise(double value) {
        return BigDecimal.valueOf(value)
                .setScale(6, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String precise(OptionalDouble value) {
        return value.isPresent() ? precise(value.getAsDouble()) : "";
    }

    static String exact(Optional<BigDecimal> value) {
        return value.map(BigDecimal::toPlainString).orElse("");
    }

    /** Returns the shortest decimal that reads back as the same number. */
    static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Returns three digits, or all those before the point. Only zero reads as zero. */
    static String rounded(double value) {
        if (value == 0 || Math.abs(value) >= 100) {
            return Long.toString(Math.round(value));
        }
        BigDecimal digits = BigDecimal.valueOf(value).round(new MathContext(3));
        return digits.setScale(digits.scale() + 3 - digits.precision(), RoundingMode.UNNECESSARY)
                .toPlainString();
    }

    static String percent(double share) {
        return rounded(100 * share) + "%";
    }

    static String slug(String name) {
        String slug = name.replaceAll("[^A-Za-z0-9-]+", "_");
        return slug.substring(0, Math.min(slug.length(), LONGEST_SLUG));
    }
}
