package org.lectern.heuristic.anneal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lectern.check.Checker;
import org.lectern.check.Verdict;
import org.lectern.conformance.TinySeminars;
import org.lectern.generate.Families;
import org.lectern.heuristic.gain.GainModel;
import org.lectern.model.Rule;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.presolve.CompiledSeminar;
import org.lectern.solver.Feature;
import org.lectern.solver.Terms;

class SearchStateTest {
    /** The checker is the naive twin of the gain tables, on every kind of rule that they take or leave. */
    @Test
    void aValidScheduleCostsWhatTheCheckerSaysAndNoOtherIsTakenForValid() {
        int inPatterns = 0;
        int allInTables = 0;
        for (int seed = 0; seed < Integer.getInteger("lectern.seeds", 1200); seed++) {
            Seminar seminar = withCliques(
                    TinySeminars.generate(seed, 5, EnumSet.of(Feature.RULES, Feature.BEFORE, Feature.WISHES)),
                    new Random(seed));
            SearchState state = stateOf(seminar);
            MarkovChain chain = new MarkovChain(state, seed);
            FirstSchedule.complete(chain, () -> false);
            for (int move = 0; move < 60; move++) {
                if (chain.neighbourhoods.propose(chain.operators.draw(chain.random))) {
                    state.evaluate();
                    if (state.brokenChange() > 0 && move % 8 != 0) {
                        state.reject();
                    } else {
                        state.accept();
                    }
                }
                Verdict verdict = Checker.check(seminar, scheduleOf(state));
                assertEquals(verdict.isValid(), state.broken() == 0, "seed " + seed);
                assertTrue(!verdict.isValid() || seminar.toUnits(verdict.cost()) == state.cost(), "seed " + seed);
            }
            GainModel gains = state.relations.gains;
            inPatterns += gains != null && Arrays.stream(gains.patterns.rows).anyMatch(rows -> rows.length > 0) ? 1 : 0;
            allInTables += state.relations.allInTables ? 1 : 0;
        }
        assertTrue(
                inPatterns > 60 && allInTables > 20, inPatterns + " with patterns, " + allInTables + " all in tables");
    }

    @Test
    void readingTheTablesPricesAMoveOrASwapAsMakingItDoes() {
        SearchState state = stateOf(Families.generate("courses", 80, 1));
        MarkovChain chain = new MarkovChain(state, 1);
        FirstSchedule.complete(chain, () -> false);
        while (state.broken() > 0) {
            chain.repair(2);
        }
        int priced = 0;
        for (int move = 0; move < 3000; move++) {
            if (chain.neighbourhoods.propose(Neighbourhoods.Operator.PRICED_IN_OTHER_PLACE)
                    && state.newClashes() == 0) {
                double estimate = state.estimate(state.gains);
                state.evaluate();
                assertEquals((double) state.costChange(), estimate);
                state.accept();
                priced++;
            }
        }
        assertTrue(priced > 1000, priced + " priced");
    }

    static SearchState stateOf(Seminar seminar) {
        CompiledSeminar compiled = CompiledSeminar.of(seminar, Terms.PLAIN);
        Geometry geometry = new Geometry(compiled, Terms.PLAIN);
        return new SearchState(geometry, new Relations(compiled, geometry, Terms.PLAIN), Terms.PLAIN);
    }

    static Schedule scheduleOf(SearchState state) {
        return Snapshots.schedule(state.geometry, Snapshots.of(state));
    }

    /** Keeps each group's lectures apart, and makes the drawn rules wishes of those groups. */
    private static Seminar withCliques(Seminar drawn, Random random) {
        Seminar.Builder seminar = drawn.toBuilder()
                .changeLectures(
                        one -> one.toBuilder().lecturers(one.lecturers().get(0)).build())
                .removeRules(rule -> true)
                .rule(Rule.apart().forEach("group"));
        for (Rule rule : drawn.rules()) {
            List<String> each = random.nextBoolean() ? List.of("group") : List.of("group", "day");
            seminar.rule(rule.forEach(each).penalty(1 + random.nextInt(5)));
        }
        return seminar.build();
    }
}
