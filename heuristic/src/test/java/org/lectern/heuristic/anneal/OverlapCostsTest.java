package org.lectern.heuristic.anneal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.lectern.generate.Families;
import org.lectern.solver.Evaluator;
import org.lectern.solver.Terms;

class OverlapCostsTest {
    @Test
    void aMoveIsPricedExactlyAndASwapNeverTooHigh() {
        SearchState state = SearchStateTest.stateOf(Families.generate("votes", 40, 3));
        Geometry geometry = state.geometry;
        MarkovChain chain = new MarkovChain(state, 1);
        FirstSchedule.complete(chain, () -> false);
        while (state.broken() > 0) {
            chain.repair(2);
        }

        for (int round = 0; round < 300; round++) {
            chain.walk(3);
            int a = round % geometry.lectures;
            int b = chain.random.below(geometry.lectures);
            int from = state.starts[a];
            int to = state.starts[b];
            if (from != to && from >= 0 && to >= 0) {
                Evaluator evaluator = new Evaluator(geometry.seminar, Terms.PLAIN, SearchStateTest.scheduleOf(state));
                evaluator.place(a, state.lecturers[a], 0, to);
                assertEquals(evaluator.costChange(), state.overlapCosts.ofMove(a, from, to));
                evaluator.place(b, state.lecturers[b], 0, from);
                assertTrue(state.overlapCosts.ofMove(a, from, to) + state.overlapCosts.ofReturn(a, from, b, to)
                        <= evaluator.costChange());
            }
        }
    }
}
