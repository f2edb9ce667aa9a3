package org.lectern.exact.sat;

import java.util.Arrays;
import org.lectern.exact.sat.Clauses.Clause;
import org.lectern.exact.sat.Knapsacks.Knapsack;
import org.lectern.numeric.IntList;

/** Traces a conflict back through the reasons: to the first unique implication point, or to the assumptions. */
final class ConflictAnalysis {
    private static final byte SEEN = 1;
    private static final byte NEEDED = 2;
    private static final int DEEPEST = 12;

    long work;

    private final Trail trail;
    private final Knapsacks knapsacks;
    private final VariableOrder order;
    private final IntList reasons = new IntList(64);
    private final IntList marked = new IntList(64);
    private final IntList learnt = new IntList(64);
    private byte[] mark = new byte[0];
    private boolean[] hasLevel = new boolean[0];

    ConflictAnalysis(Trail trail, Knapsacks knapsacks, VariableOrder order) {
        this.trail = trail;
        this.knapsacks = knapsacks;
        this.order = order;
    }

    /** Returns a false clause that follows. Only its first literal is of this level, and its second is of the next. */
    int[] learn(Object conflict) {
        begin();
        learnt.add(0);
        int open = 0;
        int at = trail.size;
        int literal = -1;
        do {
            reasons.clear();
            explain(literal < 0 ? conflict : trail.reason[literal >> 1], literal);
            for (int n = 0; n < reasons.size(); n++) {
                int variable = reasons.get(n) >> 1;
                if (see(variable)) {
                    order.bump(variable);
                    if (trail.level[variable] == trail.depth()) {
                        open++;
                    } else {
                        learnt.add(reasons.get(n));
                    }
                }
            }
            do {
                literal = trail.literals[--at];
            } while (mark[literal >> 1] == 0);
        } while (--open > 0);
        order.decay();
        return minimised(literal ^ 1);
    }

    /** Returns the number of levels in a clause. */
    int glue(int[] clause) {
        int levels = 0;
        for (int literal : clause) {
            levels += hasLevel[trail.level[literal >> 1]] ? 0 : 1;
            hasLevel[trail.level[literal >> 1]] = true;
        }
        for (int literal : clause) {
            hasLevel[trail.level[literal >> 1]] = false;
        }
        return levels;
    }

    /** Returns the assumptions behind a conflict among them. */
    int[] unsat(Object conflict) {
        begin();
        seeReasons(conflict, -1);
        return assumptionsSeen();
    }

    /** Returns an assumption that is false, with those that make it so. */
    int[] unsatAround(int assumption) {
        begin();
        learnt.add(assumption);
        see(assumption >> 1);
        return assumptionsSeen();
    }

    private int[] assumptionsSeen() {
        for (int at = trail.size - 1; at >= trail.endOf(0); at--) {
            int literal = trail.literals[at];
            if (mark[literal >> 1] != 0) {
                if (trail.reason[literal >> 1] == Trail.DECIDED) {
                    learnt.add(literal);
                } else {
                    seeReasons(trail.reason[literal >> 1], literal);
                }
            }
        }
        return learnt.toArray();
    }

    private void seeReasons(Object reason, int implied) {
        reasons.clear();
        explain(reason, implied);
        for (int n = 0; n < reasons.size(); n++) {
            see(reasons.get(n) >> 1);
        }
    }

    private int[] minimised(int asserting) {
        int[] clause = learnt.toArray();
        clause[0] = asserting;
        int kept = 1;
        for (int n = 1; n < clause.length; n++) {
            int literal = clause[n];
            if (!isImplied(literal, 0)) {
                boolean latest = kept > 1 && trail.level[literal >> 1] > trail.level[clause[1] >> 1];
                clause[kept++] = latest ? clause[1] : literal;
                clause[1] = latest ? literal : clause[1];
            }
        }
        return Arrays.copyOf(clause, kept);
    }

    /** Returns whether a literal is false just because others of the learnt clause are. */
    private boolean isImplied(int literal, int depth) {
        Object reason = trail.reason[literal >> 1];
        if (reason == Trail.DECIDED || depth > DEEPEST) {
            return false;
        }
        int from = reasons.size();
        explain(reason, literal ^ 1);
        boolean implied = true;
        for (int n = from, end = reasons.size(); implied && n < end; n++) {
            int variable = reasons.get(n) >> 1;
            if (mark[variable] == 0 && trail.level[variable] > 0) {
                mark[variable] = isImplied(reasons.get(n), depth + 1) ? SEEN : NEEDED;
                marked.add(variable);
            }
            implied = mark[variable] != NEEDED;
        }
        reasons.truncate(from);
        return implied;
    }

    private void explain(Object reason, int implied) {
        if (reason instanceof Clause clause) {
            clause.used = true;
            work += 2L * clause.literals.length;
            for (int literal : clause.literals) {
                if (literal != implied) {
                    reasons.add(literal);
                }
            }
        } else {
            knapsacks.explain((Knapsack) reason, implied, reasons);
        }
    }

    private boolean see(int variable) {
        if (mark[variable] != 0 || trail.level[variable] == 0) {
            return false;
        }
        mark[variable] = SEEN;
        marked.add(variable);
        return true;
    }

    private void begin() {
        for (int n = 0; n < marked.size(); n++) {
            mark[marked.get(n)] = 0;
        }
        marked.clear();
        learnt.clear();
        if (mark.length < trail.level.length) {
            mark = new byte[trail.level.length];
            hasLevel = new boolean[mark.length + 2];
        }
    }
}
