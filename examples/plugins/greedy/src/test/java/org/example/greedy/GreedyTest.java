package org.example.greedy;

import org.junit.jupiter.api.Test;
import org.lectern.conformance.Conformance;

class GreedyTest {
    @Test
    void keepsThePromisesOfASolver() {
        Conformance.verify(new Greedy());
    }
}
