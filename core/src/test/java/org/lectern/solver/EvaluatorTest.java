package org.lectern.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lectern.check.Checker;
import org.lectern.check.Verdict;
import org.lectern.check.Violation;
import org.lectern.conformance.TinySeminars;
import org.lectern.model.Axis;
import org.lectern.model.Rule;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

class EvaluatorTest {
    @Test
    void everyPredictedChangeIsTheCheckers() {
        int valid = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Set<Feature> features = seed % 3 == 0 ? EnumSet.of(Feature.RULES) : Evaluator.FEATURES;
            Seminar seminar = TinySeminars.generate(seed, seed % 10 == 0 ? 16 : 5, features);
            valid += walk(seminar, new Random(seed));
        }
        assertTrue(valid > 1500, valid + " valid schedules");
    }

    @Test
    void aRuleIsBrokenByWhatItWouldCostAtAPenaltyOfOne() {
        for (int seed = 0; seed < 500; seed++) {
            Seminar drawn = TinySeminars.generate(seed, 5, Evaluator.FEATURES);
            Rule rule = drawn.rules().stream()
                    .filter(one -> one.penalty().isEmpty())
                    .findFirst()
                    .orElse(Rule.notAlone());
            Seminar bare = drawn.toBuilder().removeRules(any -> true).build();
            Evaluator without = evaluator(bare);
            Evaluator hard = evaluator(bare.toBuilder().rule(rule).build());
            Evaluator soft = evaluator(bare.toBuilder().rule(rule.penalty(1)).build());
            for (Evaluator each : List.of(without, hard, soft)) {
                Random random = new Random(seed);
                for (int move = 0; move < 12; move++) {
                    change(bare, each, random);
                }
            }
            assertEquals(
                    bare.fromUnits(soft.cost() - without.cost()).longValueExact(), hard.broken() - without.broken());
        }
    }

    @Test
    void startsFromASchedule() {
        for (int seed = 0; seed < 100; seed++) {
            Seminar seminar = TinySeminars.generate(seed, 5, Evaluator.FEATURES);
            Evaluator walked = evaluator(seminar);
            Random random = new Random(seed);
            for (int move = 0; move < 12; move++) {
                change(seminar, walked, random);
            }

            Evaluator started = new Evaluator(IndexedSeminar.of(seminar), Terms.PLAIN, walked.schedule());
            started.undo();

            assertEquals(walked.schedule().placements(), started.schedule().placements());
            assertEquals(List.of(walked.cost(), walked.broken()), List.of(started.cost(), started.broken()));
        }
    }

    @Test
    void aLecturerWhoIsNoCandidateIsRefused() {
        Seminar seminar = Seminar.builder()
                .slots("t")
                .rooms("r")
                .lecturers("A", "B")
                .lecture("k", lecture -> lecture.lecturers("A"))
                .build();
        assertThrows(IllegalArgumentException.class, () -> evaluator(seminar).place(0, 1, 0, 0));
    }

    private static Evaluator evaluator(Seminar seminar) {
        return new Evaluator(IndexedSeminar.of(seminar), Terms.PLAIN);
    }

    private static int walk(Seminar seminar, Random random) {
        Evaluator earlier = evaluator(seminar);
        for (int move = 0; move < 6; move++) {
            change(seminar, earlier, random);
        }
        Terms terms = Terms.PLAIN.leavingOut(4, 7).movingFrom(earlier.schedule(), 2, 3);
        Evaluator evaluator = new Evaluator(IndexedSeminar.of(seminar), terms);
        int valid = 0;
        for (int move = 0; move < 30; move++) {
            Schedule before = evaluator.schedule();
            long broken = evaluator.broken();
            for (int steps = 1 + random.nextInt(2); steps > 0; steps--) {
                change(seminar, evaluator, random);
            }
            Schedule after = evaluator.schedule();
            String name = seminar.name().orElseThrow();
            assertEquals(cost(seminar, terms, after), evaluator.cost(), name);
            assertEquals(evaluator.cost() - cost(seminar, terms, before), evaluator.costChange(), name);
            assertEquals(evaluator.broken() - broken, evaluator.brokenChange(), name);
            assertEquals(isValid(seminar, terms, after), evaluator.broken() == 0, name);
            valid += evaluator.broken() == 0 ? 1 : 0;
            if (random.nextInt(move < 15 ? 10 : 2) > 0 && evaluator.brokenChange() > 0) {
                evaluator.undo();
                assertEquals(before.placements(), evaluator.schedule().placements(), name);
            } else {
                evaluator.commit();
            }
        }
        return valid;
    }

    private static void change(Seminar seminar, Evaluator evaluator, Random random) {
        int lecture = random.nextInt(seminar.lectures().size());
        List<String> candidates = seminar.lectures().get(lecture).lecturers();
        if (random.nextInt(6) == 0) {
            evaluator.lift(lecture);
        } else {
            evaluator.place(
                    lecture,
                    seminar.indexOf(Axis.LECTURER, candidates.get(random.nextInt(candidates.size()))),
                    random.nextInt(seminar.rooms().size()),
                    random.nextInt(seminar.slots().size()));
        }
    }

    private static long cost(Seminar seminar, Terms terms, Schedule schedule) {
        return seminar.toUnits(Checker.check(seminar, schedule).cost())
                + terms.unplacedCost()
                        * (seminar.lectures().size() - schedule.placements().size())
                + terms.moveCost()
                        * schedule.placements().stream().filter(terms::isMove).count();
    }

    private static boolean isValid(Seminar seminar, Terms terms, Schedule schedule) {
        Verdict verdict = Checker.check(seminar, schedule);
        return verdict.violations().stream().allMatch(broken -> broken.kind() == Violation.Kind.NOT_PLACED)
                && verdict.violations().size() <= terms.maxUnplaced()
                && schedule.placements().stream().filter(terms::isMove).count() <= terms.maxMoves();
    }
}
