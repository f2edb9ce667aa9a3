package org.lectern.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lectern.check.Checker;
import org.lectern.conformance.Enumeration;
import org.lectern.conformance.TinySeminars;
import org.lectern.model.Axis;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.solver.Feature;

class SubSeminarTest {
    @Test
    void someLecturesCostWhatTheyDoInTheWholeSeminar() {
        int priced = 0;
        for (int seed = 0; seed < 150; seed++) {
            Seminar whole = TinySeminars.generate(seed, 4, Set.of(Feature.APART, Feature.WISHES));
            List<String> ids = whole.ids(Axis.LECTURE);
            Seminar part = SubSeminar.withCosts(whole, Set.copyOf(ids.subList(ids.size() / 2, ids.size())));
            for (Schedule best : Enumeration.of(part).best().stream().toList()) {
                BigDecimal cost = Checker.check(whole, best).cost();
                assertEquals(0, cost.compareTo(Checker.check(part, best).cost()), "seed " + seed);
                priced += Math.abs(cost.signum());
            }
        }
        assertTrue(priced > 30, priced + " had a cost");
    }
}
