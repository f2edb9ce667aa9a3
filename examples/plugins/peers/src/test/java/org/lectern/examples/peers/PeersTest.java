package org.lectern.examples.peers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.Lectern;
import org.lectern.Result;
import org.lectern.Solvers;
import org.lectern.conformance.Conformance;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;
import org.lectern.model.Seminar;

class PeersTest {
    @ParameterizedTest
    @ValueSource(strings = {"cp-sat", "scip", "highs", "timefold"})
    void eachPeerConforms(String name) {
        Conformance.verify(Solvers.installed().named(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cp-sat", "scip", "highs"})
    void roundingABoundSafelyStillProvesTheOptimum(String name) {
        Seminar seminar = Seminar.builder()
                .slots("early", "late")
                .rooms("Aula")
                .lecturers("Chen")
                .lecture("flows", lecture -> lecture.lecturers("Chen"))
                .lecture("cuts", lecture -> lecture.lecturers("Chen"))
                .costs(CostTable.over(Axis.LECTURE, Axis.SLOT)
                        .entry(-70_001, "flows", "early")
                        .entry(-70_000, "cuts", "early")
                        .build())
                .build();

        Result result = Lectern.request(seminar).solver(name).solve();

        assertEquals(Result.Status.OPTIMAL, result.status());
        assertEquals(-70_001, result.cost().orElseThrow().longValueExact());
    }
}
