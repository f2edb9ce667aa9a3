package org.lectern.generate;

import java.math.BigDecimal;
import java.util.function.IntToDoubleFunction;

/** A density of a family that users may set: a share, or a whole number. */
public final class FamilyOption {
    private final String name;
    private final String summary;
    private final Range range;
    private final String defaultValue;
    private final IntToDoubleFunction defaultForSize;

    /** The values that an option takes. */
    record Range(String least, String most, boolean whole) {
        static final Range SHARE = new Range("0", "1", false);

        boolean holds(String text) {
            return text.matches(whole ? "[0-9]{1,10}" : "[0-9]{0,9}\\.?[0-9]{1,17}")
                    && new BigDecimal(text).compareTo(new BigDecimal(least)) >= 0
                    && new BigDecimal(text).compareTo(new BigDecimal(most)) <= 0;
        }
    }

    FamilyOption(String name, String summary, Range range) {
        this(name, summary, range, range.least(), size -> Double.parseDouble(range.least()));
    }

    private FamilyOption(
            String name, String summary, Range range, String defaultValue, IntToDoubleFunction defaultForSize) {
        this.name = name;
        this.summary = summary;
        this.range = range;
        this.defaultValue = defaultValue;
        this.defaultForSize = defaultForSize;
    }

    /** Returns the name that users type. */
    public String name() {
        return name;
    }

    /** Returns one line on what the option sets. */
    public String summary() {
        return summary;
    }

    /** Returns the value when the user sets none: a number, or a formula in the size N. */
    public String defaultValue() {
        return defaultValue;
    }

    FamilyOption at(String value) {
        return at(value, size -> Double.parseDouble(value));
    }

    FamilyOption at(String formula, IntToDoubleFunction valueForSize) {
        return new FamilyOption(name, summary, range, formula, valueForSize);
    }

    double defaultFor(int size) {
        return defaultForSize.applyAsDouble(size);
    }

    double parse(String text) {
        if (!range.holds(text)) {
            throw new IllegalArgumentException("Option " + name + " takes a " + (range.whole() ? "whole " : "")
                    + "number from " + range.least() + " to " + range.most() + ", not \"" + text + "\".");
        }
        return Double.parseDouble(text);
    }
}
