package org.lectern.io.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lectern.io.Limits;
import org.lectern.io.source.CostValues;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;
import org.lectern.text.Words;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** The nested lists of a dense cost table, read flat, with enough of their shape to name a ragged one. */
final class NestedValues {
    private static final int SAFE_DIGITS = 18;
    private static final int MOST_SAMPLES = 20;

    /** The first value at its depth to have this size. A number has the size -1. */
    private record Sample(int depth, int size, int line, String path) {}

    private final JsonCursor json;
    private final CostValues costs = new CostValues();
    private final List<Sample> samples = new ArrayList<>();
    private final int[] lastSize = new int[Limits.NESTING + 1];
    private boolean overflowed;

    NestedValues(JsonCursor json) {
        this.json = json;
        Arrays.fill(lastSize, -2);
        read(0);
    }

    /** Returns nothing, and reports why, where the lists do not have the shape of the axes. */
    Optional<CostTable> toTable(List<Axis> over, Map<Axis, Integer> sizes) {
        boolean fits = !overflowed;
        for (Sample sample : samples) {
            Optional<String> misfit = misfit(sample, over, sizes);
            misfit.ifPresent(cause -> json.report(sample.line(), sample.path(), cause));
            fits &= misfit.isEmpty();
        }
        return fits ? Optional.of(costs.toTable(over)) : Optional.empty();
    }

    private static Optional<String> misfit(Sample sample, List<Axis> over, Map<Axis, Integer> sizes) {
        if (sample.depth() >= over.size()) {
            return sample.depth() == over.size() && sample.size() >= 0
                    ? Optional.of("expected a cost, but found a list. The values nest once for each axis of \"over\".")
                    : Optional.empty();
        }
        Axis axis = over.get(sample.depth());
        int size = sizes.getOrDefault(axis, 0);
        if (sample.size() == size) {
            return Optional.empty();
        }
        return Optional.of(
                (sample.size() < 0 ? "this is no list" : "the list has " + Words.count(sample.size(), "item"))
                        + ", but the seminar has " + Words.count(size, axis.word())
                        + ". Give a list with one item for each "
                        + axis.word() + ".");
    }

    private void read(int depth) {
        int size = -1;
        if (json.parser.hasToken(JsonToken.START_ARRAY)) {
            for (size = 0; json.nextItem(); size++) {
                read(depth + 1);
            }
        } else {
            readCost(json.parser);
        }
        if (size != lastSize[depth]) {
            lastSize[depth] = size;
            sample(depth, size);
        }
    }

    private void readCost(JsonParser parser) {
        try {
            if (parser.hasToken(JsonToken.VALUE_NUMBER_INT) && parser.getStringLength() <= SAFE_DIGITS) {
                costs.add(parser.getLongValue());
            } else {
                costs.add(json.cost().orElse(BigDecimal.ZERO));
            }
        } catch (ArithmeticException e) {
            if (!overflowed) {
                json.report(CostValues.OVERFLOW);
            }
            overflowed = true;
        }
    }

    private void sample(int depth, int size) {
        int atDepth = 0;
        for (Sample sample : samples) {
            if (sample.depth() == depth && (sample.size() == size || ++atDepth == MOST_SAMPLES)) {
                return;
            }
        }
        samples.add(new Sample(depth, size, json.line(), json.path()));
    }
}
