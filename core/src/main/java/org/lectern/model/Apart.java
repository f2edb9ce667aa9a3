package org.lectern.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lectures of which at most one should run in any slot: a rule, or with a penalty a wish. */
public final class Apart {
    private final List<String> lectures;
    private final @Nullable BigDecimal penalty;

    private Apart(List<String> lectures, @Nullable BigDecimal penalty) {
        this.lectures = List.copyOf(lectures);
        this.penalty = penalty;
    }

    /** Returns the rule that these lectures never overlap. */
    public static Apart rule(List<String> lectures) {
        return new Apart(lectures, null);
    }

    /** Returns the wish that these lectures do not overlap. Each slot costs the penalty for every one too many. */
    public static Apart wish(List<String> lectures, BigDecimal penalty) {
        return new Apart(lectures, penalty);
    }

    /** Returns the ids of the lectures. */
    public List<String> lectures() {
        return lectures;
    }

    /** Returns the penalty of a wish, or nothing for a rule. */
    public Optional<BigDecimal> penalty() {
        return Optional.ofNullable(penalty);
    }

    @Override
    public String toString() {
        return "apart " + lectures + (penalty == null ? "" : " or " + penalty.toPlainString());
    }
}
