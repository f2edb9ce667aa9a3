package org.lectern.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lectern.check.Checker;
import org.lectern.check.Violation;
import org.lectern.conformance.TinySeminars;
import org.lectern.generate.Families;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Rule;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.solver.Feature;
import org.lectern.solver.IndexedSeminar;
import org.lectern.solver.Terms;
import org.lectern.state.ScheduleState;

class CompiledSeminarTest {
    private static final int SEEDS = Integer.getInteger("lectern.seeds", 3000);

    /** The checker, on the seminar as it is written, is the naive twin of the state on what was compiled. */
    @Test
    void everyScheduleIsAsValidAndCostsAsMuchAsInTheWrittenSeminar() {
        int restated = 0;
        int valid = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Seminar seminar = withLimits(
                    TinySeminars.generate(
                            seed,
                            3,
                            EnumSet.of(Feature.RULES, Feature.MINUTES, Feature.LENGTHS, Feature.CO_PRESENTERS)),
                    random);
            Terms terms = seed % 2 == 0 ? Terms.PLAIN : Terms.PLAIN.leavingOut(3, 0);
            CompiledSeminar compiled = CompiledSeminar.of(seminar, terms);
            restated += compiled.domains.equals(compiled.written) ? 0 : 1;
            ScheduleState state = new ScheduleState(compiled.domains, compiled.groupings, terms);
            for (int draw = 0; draw < 12; draw++) {
                Schedule schedule = anySchedule(compiled.written.indexed, terms, random);
                state.adopt(schedule);
                boolean keeps = isValid(seminar, terms, schedule);
                assertEquals(keeps, state.broken() == 0, "seed " + seed);
                if (keeps) {
                    valid++;
                    assertEquals(
                            Checker.check(seminar, schedule).cost(), seminar.fromUnits(state.cost()), "seed " + seed);
                }
                for (Seminar plain : compiled.withoutRules().stream().toList()) {
                    assertEquals(keeps, isValid(plain, terms, schedule), "seed " + seed);
                    assertTrue(
                            !keeps
                                    || plain.toUnits(Checker.check(plain, schedule)
                                                    .cost())
                                            == state.cost(),
                            "seed " + seed);
                }
            }
        }
        assertTrue(restated > SEEDS / 5 && valid > SEEDS, restated + " restated, " + valid + " valid");
    }

    @Test
    void aRuleThatCannotBeBrokenLeavesNothing() {
        Seminar conference = Families.generate("conference", 40, 1);
        List<Rule> harmless = List.of(
                Rule.atMost(1000),
                Rule.atLeast(1),
                Rule.apart().forEach("room"),
                Rule.apart().forEach("lecturer").penalty(3),
                Rule.apart().count(conference.rooms().size()),
                Rule.same("room").count(conference.rooms().size()).penalty(2),
                Rule.same("room").forEach("room"),
                Rule.spread("room").count(1),
                Rule.compact().count(1000),
                Rule.even("room").count(1000),
                Rule.spaced(0),
                Rule.notAlone().penalty(0));
        int groupings = CompiledSeminar.of(conference, Terms.PLAIN).groupings.size();
        for (Rule rule : harmless) {
            CompiledSeminar compiled =
                    CompiledSeminar.of(conference.toBuilder().rule(rule).build(), Terms.PLAIN);
            assertEquals(groupings, compiled.groupings.size(), rule.toString());
            assertTrue(compiled.suitsPrices() && compiled.withoutRules().isPresent(), rule.toString());
        }
    }

    @Test
    void limitsOnSinglePlacementsBecomeDomainsLoadsAndCosts() {
        Seminar seminar = Seminar.builder()
                .slots("t1", "t2", "t3")
                .rooms("a", "b")
                .lecturers("Ann", "Bob")
                .lecture("k", one -> one.lecturers("Ann", "Bob"))
                .lecture("m", one -> one.lecturers("Ann"))
                .rule(Rule.atMost(0).where("lecturer", "Bob").where("slot", "t1"))
                .rule(Rule.atMost(0).among("m").where("room", "b"))
                .rule(Rule.atMost(1).forEach("lecturer"))
                .rule(Rule.atMost(0).where("slot", "t3").penalty(7))
                .build();

        CompiledSeminar compiled = CompiledSeminar.of(seminar, Terms.PLAIN);

        Seminar plain = compiled.domains.seminar;
        assertEquals(List.of(), compiled.groupings);
        assertEquals(Set.of("t1"), plain.lecturer("Bob").availability().unavailable());
        assertEquals(Optional.of(Set.of("a")), plain.lecture("m").rooms());
        assertEquals(OptionalInt.of(1), plain.lecturer("Ann").maxLectures());
        assertEquals(List.of(Axis.SLOT), plain.costs().get(0).axes());
    }

    /** Adds the limits that the restatement is about, which the suite draws too seldom. */
    private static Seminar withLimits(Seminar drawn, Random random) {
        Seminar.Builder seminar = drawn.toBuilder().removeRules(rule -> random.nextInt(3) > 0);
        List<String> attributes = List.of("lecturer", "room", "slot", "start", "day", "session");
        for (int rules = 1 + random.nextInt(2); rules > 0; rules--) {
            Rule rule = (random.nextBoolean() ? Rule.apart() : Rule.atMost(0)).count(random.nextInt(3) / 2);
            for (int filters = random.nextInt(3); filters > 0; filters--) {
                String attribute = attributes.get(random.nextInt(attributes.size()));
                List<String> values = List.copyOf(drawn.attributes().get(attribute));
                rule = rule.where(attribute, values.get(random.nextInt(values.size())));
            }
            rule = random.nextInt(3) == 0 ? rule.forEach(attributes.get(random.nextInt(attributes.size()))) : rule;
            rule = random.nextInt(3) == 0 ? rule.among(drawn.ids(Axis.LECTURE).get(0)) : rule;
            seminar.rule(random.nextBoolean() ? rule : rule.penalty(1 + random.nextInt(9)));
        }
        return seminar.build();
    }

    private static Schedule anySchedule(IndexedSeminar seminar, Terms terms, Random random) {
        List<Placement> placements = new ArrayList<>();
        for (int lecture = 0; lecture < seminar.lectures(); lecture++) {
            List<Placement> allowed = seminar.placements(lecture);
            if (!allowed.isEmpty() && (terms.maxUnplaced() == 0 || random.nextInt(3) > 0)) {
                placements.add(allowed.get(random.nextInt(allowed.size())));
            }
        }
        return Schedule.of(placements);
    }

    private static boolean isValid(Seminar seminar, Terms terms, Schedule schedule) {
        return Checker.check(seminar, schedule).violations().stream()
                .allMatch(broken -> broken.kind() == Violation.Kind.NOT_PLACED && terms.maxUnplaced() > 0);
    }
}
