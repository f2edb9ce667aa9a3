package org.lectern.exact.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The objective, as a proved bound plus the weights of the assumptions that fail. An unsatisfiable set moves weight from its
 * assumptions into the bound, and becomes a soft limit on how many of them fail: the OLL method of Andres, Kaufmann,
 * Matheis and Schaub.
 */
final class SoftConstraints {
    /** Each unit by which the true literals weigh more than the limit costs the penalty. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and nobody changes the arrays.
    private record SoftLimit(int[] literals, int[] weights, int limit, long penalty) {}

    private final SatSolver solver;
    private final Map<Integer, Long> weights = new LinkedHashMap<>();
    /** The limit that takes over when an assumption first fails. */
    private final Map<Integer, SoftLimit> successors = new HashMap<>();
    /** These wait until the other assumptions can be met, which keeps the unsatisfiable sets disjoint and small. */
    private final List<SoftLimit> waiting = new ArrayList<>();

    private long bound;

    SoftConstraints(SatSolver solver) {
        this.solver = solver;
    }

    long bound() {
        return bound;
    }

    void addConstant(long cost) {
        bound += cost;
    }

    void charge(int literal, long cost) {
        if (cost > 0) {
            weights.merge(literal ^ 1, cost, Long::sum);
        }
    }

    void addSoftLimit(int[] literals, int[] amounts, int limit, long penalty) {
        bound += Math.max(0, -limit) * penalty;
        add(new SoftLimit(literals, amounts, Math.max(0, limit), penalty));
    }

    /** Returns the assumptions of at least this weight. */
    int[] assumptions(long least) {
        return weights.entrySet().stream()
                .filter(entry -> entry.getValue() >= least)
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }

    /** Returns the greatest weight under this one, or 0. */
    long heaviestBelow(long weight) {
        long heaviest = 0;
        for (long other : weights.values()) {
            heaviest = other < weight ? Math.max(heaviest, other) : heaviest;
        }
        return heaviest;
    }

    long weight(int assumption) {
        return Objects.requireNonNull(weights.get(assumption));
    }

    /** Takes assumptions that cannot all hold. */
    void relax(int[] unsat) {
        long least = Arrays.stream(unsat).mapToLong(this::weight).min().orElseThrow();
        bound += least;
        for (int assumption : unsat) {
            weights.put(assumption, weight(assumption) - least);
            weights.remove(assumption, 0L);
            SoftLimit successor = successors.remove(assumption);
            if (successor != null) {
                waiting.add(successor);
            }
        }
        int[] failures = Arrays.stream(unsat).map(assumption -> assumption ^ 1).toArray();
        int[] ones = new int[unsat.length];
        Arrays.fill(ones, 1);
        solver.addClause(failures);
        waiting.add(new SoftLimit(failures, ones, 1, least));
    }

    /** Adds the limits that unsatisfiable sets have left, and returns whether there were any. */
    boolean addWaiting() {
        boolean any = !waiting.isEmpty();
        waiting.forEach(this::add);
        waiting.clear();
        return any;
    }

    /** Requires the assumptions whose failure alone would pass the cutoff. */
    void harden(long cutoff) {
        for (int assumption : assumptions(cutoff - bound + 1)) {
            solver.addClause(assumption);
            weights.remove(assumption);
        }
    }

    private void add(SoftLimit soft) {
        int total = Arrays.stream(soft.weights).sum();
        if (total <= soft.limit || soft.penalty == 0) {
            return;
        }
        int holds = solver.newLiteral();
        int[] literals = Arrays.copyOf(soft.literals, soft.literals.length + 1);
        int[] amounts = Arrays.copyOf(soft.weights, literals.length);
        literals[literals.length - 1] = holds;
        amounts[literals.length - 1] = total - soft.limit;
        solver.addAtMost(literals, amounts, total);
        weights.put(holds, soft.penalty);
        successors.put(holds, new SoftLimit(soft.literals, soft.weights, soft.limit + 1, soft.penalty));
    }
}
