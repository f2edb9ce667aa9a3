package org.example.late;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.lectern.check.Checker;
import org.lectern.check.Verdict;
import org.lectern.conformance.Conformance;
import org.lectern.conformance.TinySeminars;
import org.lectern.model.Seminar;
import org.lectern.solver.Evaluator;
import org.lectern.solver.IndexedSeminar;
import org.lectern.solver.Terms;

class LateAcceptanceTest {
    @Test
    void keepsThePromisesOfASolver() {
        Conformance.verify(new LateAcceptance());
    }

    @Test
    void theCheckerAgreesWithEachPredictedChange() {
        for (int seed = 0; seed < 200; seed++) {
            Seminar seminar = TinySeminars.generate(seed, 3, Evaluator.FEATURES);
            IndexedSeminar indexed = IndexedSeminar.of(seminar);
            Evaluator evaluator = new Evaluator(indexed, Terms.PLAIN);
            SplittableRandom random = new SplittableRandom(seed);
            long cost = evaluator.cost();
            for (int move = 0; move < 40; move++) {
                LateAcceptance.change(move % 3, indexed, evaluator, random);
                Verdict verdict = Checker.check(seminar, evaluator.schedule());
                cost += evaluator.costChange();
                assertEquals(seminar.toUnits(verdict.cost()), cost);
                assertEquals(verdict.isValid(), evaluator.broken() == 0);
                evaluator.commit();
            }
        }
    }
}
