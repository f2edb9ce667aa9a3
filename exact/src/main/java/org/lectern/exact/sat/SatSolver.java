package org.lectern.exact.sat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lectern.exact.sat.Knapsacks.Knapsack;
import org.lectern.numeric.IntList;

/**
 * Conflict-driven clause learning on clauses and knapsacks, under assumptions, after Eén and Sörensson. All assumptions
 * share the first decision level, so that thousands of them are not set again after each backjump.
 */
final class SatSolver {
    /** How a solve ended. */
    enum SatStatus {
        SATISFIED,
        /** See {@link #unsat}. */
        REFUTED,
        UNDECIDED
    }

    /** A literal that always holds. */
    static final int TRUE = 0;

    private static final long WORK_A_LOOK = 300_000;
    private static final int CONFLICTS_A_RESTART = 60;

    private final Trail trail = new Trail();
    private final Clauses clauses = new Clauses(trail);
    private final Knapsacks knapsacks = new Knapsacks(trail);
    private final VariableOrder order = new VariableOrder();
    private final ConflictAnalysis analysis = new ConflictAnalysis(trail, knapsacks, order);
    private final BooleanSupplier stop;
    private int propagated;
    private boolean contradictory;
    private int[] unsat = {};
    private byte[] model = {};
    private int mostLearnt = 4000;
    private long work;
    private long nextLook;
    private long conflicts;

    SatSolver(BooleanSupplier stop) {
        this.stop = stop;
        addClause(newLiteral());
    }

    int newLiteral() {
        int variable = trail.addVariable();
        clauses.makeRoom();
        knapsacks.makeRoom();
        order.add(variable);
        return 2 * variable;
    }

    /** Requires one of these different literals. */
    void addClause(int... literals) {
        IntList open = new IntList(literals.length);
        for (int literal : literals) {
            if (trail.value[literal] > 0) {
                return;
            }
            if (trail.value[literal] == 0) {
                open.add(literal);
            }
        }
        if (open.size() > 1) {
            clauses.add(open.toArray(), 0);
        } else if (open.size() == 1) {
            trail.assign(open.get(0), Trail.DECIDED);
            contradictory |= propagate() != null;
        } else {
            contradictory = true;
        }
    }

    /** Requires that the true literals weigh at most the limit. Weights are positive, and a variable may repeat. */
    void addAtMost(int[] literals, int[] weights, int limit) {
        Map<Integer, Integer> net = new TreeMap<>();
        int left = limit;
        for (int n = 0; n < literals.length; n++) {
            int literal = literals[n];
            if (trail.value[literal] == 0) {
                net.merge(literal & ~1, (literal & 1) == 0 ? weights[n] : -weights[n], Integer::sum);
            }
            left -= trail.value[literal] > 0 || (trail.value[literal] == 0 && (literal & 1) == 1) ? weights[n] : 0;
        }
        int[][] terms = new int[net.size()][];
        int count = 0;
        for (Map.Entry<Integer, Integer> term : net.entrySet()) {
            int weight = term.getValue();
            terms[count++] = new int[] {weight > 0 ? term.getKey() : term.getKey() ^ 1, Math.abs(weight)};
            left -= Math.min(0, weight);
        }
        Arrays.sort(terms, Comparator.comparingInt(term -> -term[1]));
        addSorted(terms, left);
    }

    private void addSorted(int[][] terms, int limit) {
        IntList literals = new IntList(terms.length);
        IntList weights = new IntList(terms.length);
        long total = 0;
        for (int[] term : terms) {
            if (term[1] > 0 && term[1] <= limit) {
                literals.add(term[0]);
                weights.add(term[1]);
                total += term[1];
            }
        }
        if (limit < 0) {
            contradictory = true;
        } else if (total > limit && total - weights.get(weights.size() - 1) <= limit) {
            addClause(Arrays.stream(literals.toArray())
                    .map(literal -> literal ^ 1)
                    .toArray());
        } else if (total > limit) {
            knapsacks.add(new Knapsack(literals.toArray(), weights.toArray(), limit));
        }
        for (int n = 0; n < terms.length && terms[n][1] > limit; n++) {
            addClause(terms[n][0] ^ 1);
        }
    }

    /** Searches for values that meet the assumptions, for about this much work or this many conflicts. */
    SatStatus solve(int[] assumptions, long mostWork, long mostConflicts) {
        SatStatus status = search(assumptions, work() + mostWork, conflicts + mostConflicts);
        if (status == SatStatus.SATISFIED) {
            model = trail.value.clone();
        }
        backtrack(0);
        return status;
    }

    /** Returns assumptions of the latest refuted solve that cannot all hold: none where nothing satisfies the rest. */
    int[] unsat() {
        return contradictory ? new int[0] : unsat;
    }

    /** Returns a literal's value in the latest satisfied solve. */
    boolean wasTrue(int literal) {
        return model[literal] > 0;
    }

    /** Returns a count of elementary steps. */
    long work() {
        return work + clauses.work + knapsacks.work + analysis.work;
    }

    long conflicts() {
        return conflicts;
    }

    private SatStatus search(int[] assumptions, long workLimit, long conflictLimit) {
        // Work alone ends nothing, or a problem too large to be assigned within the limit would never get on.
        long enough = conflicts + CONFLICTS_A_RESTART;
        long nextRestart = enough;
        int restarts = 0;
        while (!contradictory) {
            Object conflict = propagate();
            if (conflict != null) {
                if (!resolve(conflict)) {
                    break;
                }
            } else if (trail.depth() == 0) {
                if (!assume(assumptions)) {
                    break;
                }
            } else if (conflicts >= nextRestart) {
                nextRestart = conflicts + CONFLICTS_A_RESTART * luby(++restarts);
                backtrack(1);
            } else if ((work() > workLimit && conflicts > enough) || conflicts > conflictLimit || shouldStop()) {
                return SatStatus.UNDECIDED;
            } else if (!decide()) {
                return SatStatus.SATISFIED;
            }
        }
        return SatStatus.REFUTED;
    }

    private boolean assume(int[] assumptions) {
        trail.openLevel();
        for (int assumption : assumptions) {
            if (trail.value[assumption] < 0) {
                unsat = analysis.unsatAround(assumption);
                return false;
            }
            if (trail.value[assumption] == 0) {
                trail.assign(assumption, Trail.DECIDED);
                Object conflict = propagate();
                if (conflict != null) {
                    return resolve(conflict);
                }
            }
        }
        return true;
    }

    private boolean decide() {
        int literal = order.next(trail.value);
        if (literal >= 0) {
            trail.openLevel();
            trail.assign(literal, Trail.DECIDED);
        }
        return literal >= 0;
    }

    /** Learns from a conflict and jumps back. Returns false where it rests on no decision. */
    private boolean resolve(Object conflict) {
        conflicts++;
        if (trail.depth() <= 1) {
            contradictory = trail.depth() == 0;
            unsat = contradictory ? unsat : analysis.unsat(conflict);
            return false;
        }
        int[] learnt = analysis.learn(conflict);
        int glue = analysis.glue(learnt);
        backtrack(learnt.length == 1 ? 0 : trail.level[learnt[1] >> 1]);
        trail.assign(learnt[0], learnt.length == 1 ? Trail.DECIDED : clauses.add(learnt, glue));
        if (clauses.learntCount() > mostLearnt) {
            clauses.reduce();
            mostLearnt = Math.min(30_000, mostLearnt + 300);
        }
        return true;
    }

    private @Nullable Object propagate() {
        Object conflict = null;
        while (conflict == null && propagated < trail.size) {
            int literal = trail.literals[propagated++];
            work += 20;
            conflict = knapsacks.propagate(literal);
            conflict = conflict == null ? clauses.propagate(literal ^ 1) : conflict;
        }
        return conflict;
    }

    private void backtrack(int level) {
        if (trail.depth() > level) {
            for (int at = trail.size - 1; at >= trail.endOf(level); at--) {
                if (at < propagated) {
                    knapsacks.undo(trail.literals[at]);
                }
                order.release(trail.literals[at]);
            }
            trail.backtrack(level);
            propagated = Math.min(propagated, trail.size);
        }
    }

    private boolean shouldStop() {
        if (work() < nextLook) {
            return false;
        }
        boolean stopped = stop.getAsBoolean();
        nextLook = stopped ? 0 : work() + WORK_A_LOOK;
        return stopped;
    }

    /** Returns a term of the sequence 1, 1, 2, 1, 1, 2, 4, …, counted from 1. */
    private static long luby(int nth) {
        int power = Integer.highestOneBit(nth);
        return nth == 2 * power - 1 ? power : luby(nth - power + 1);
    }
}
