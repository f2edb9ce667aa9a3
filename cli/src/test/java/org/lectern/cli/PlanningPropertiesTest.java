package org.lectern.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.lectern.Conflict;
import org.lectern.Lectern;
import org.lectern.Request;
import org.lectern.Result;
import org.lectern.Solvers;
import org.lectern.Why;
import org.lectern.conformance.Enumeration;
import org.lectern.conformance.TinySeminars;
import org.lectern.generate.Families;
import org.lectern.model.Apart;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.presolve.Companions;
import org.lectern.solver.Feature;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;
import org.lectern.solver.Terms;

/** Explanations, partial schedules and re-plans by the built-in solvers, against enumeration. */
class PlanningPropertiesTest {
    private static final int SEEDS = Integer.getInteger("lectern.seeds", 30);
    // Each outweighs everything below it, so that one enumeration ranks schedules as the stages do.
    private static final long MOVE = 1_000_000;
    private static final long LEFT_OUT = 1000 * MOVE;
    private static final Solvers SOLVERS = Solvers.installed();

    @Test
    void aConflictDoesNotFitButDoesWithAnyOneLectureGone() {
        int conflicts = 0;
        for (int seed = 0; seed < 3 * SEEDS; seed++) {
            Seminar seminar = tiny(seed, 5);
            Result result = request(seminar).solve();
            assertEquals(fits(seminar, seminar.ids(Axis.LECTURE)), result instanceof Result.Optimal, "seed " + seed);
            for (Conflict obstacle : Lectern.obstacles(seminar)) {
                assertTrue(isConflict(seminar, obstacle), "seed " + seed + ": " + obstacle);
            }
            if (result instanceof Result.Infeasible infeasible) {
                conflicts++;
                // A rule such as "at least" gets worse without a lecture, so its conflict has them all.
                boolean demands = seminar.rules().stream().anyMatch(Companions::isDemand);
                assertTrue(infeasible.conflict().isMinimal() || demands, "seed " + seed);
                assertTrue(isConflict(seminar, infeasible.conflict()), "seed " + seed);
            }
        }
        assertTrue(conflicts > SEEDS / 2, conflicts + " conflicts");
    }

    @Test
    void aPartialScheduleIsLargestAndThenCheapest() {
        forEachSeed((seminar, previous) -> assertBest(
                seminar,
                Terms.PLAIN.leavingOut(9, LEFT_OUT),
                request(seminar).partial().solve()));
    }

    @Test
    void aReplanMovesFewestAndThenCostsLeast() {
        forEachSeed((seminar, previous) -> {
            Terms terms = Terms.PLAIN.movingFrom(previous, 9, MOVE);
            assertBest(seminar, terms, request(seminar).previous(previous).solve());
            assertBest(
                    seminar,
                    terms,
                    request(seminar).solver(new Unaware()).previous(previous).solve());
        });
    }

    @Test
    void aPartialReplanPlacesMostThenMovesFewestThenCostsLeast() {
        forEachSeed((seminar, previous) -> {
            Terms terms = Terms.PLAIN.leavingOut(9, LEFT_OUT).movingFrom(previous, 9, MOVE);
            assertBest(
                    seminar,
                    terms,
                    request(seminar).partial().previous(previous).solve());
            assertBest(
                    seminar,
                    terms,
                    request(seminar)
                            .solver(new Unaware())
                            .partial()
                            .previous(previous)
                            .solve());
        });
    }

    @Test
    void aPriceFinerThanTheCostsTradesMovesAgainstThem() {
        BigDecimal price = new BigDecimal("2.25");
        forEachSeed((seminar, previous) -> {
            Seminar finer = seminar.toBuilder().minDecimals(2).build();
            Terms terms = Terms.PLAIN.leavingOut(9, LEFT_OUT).movingFrom(previous, 9, finer.toUnits(price));
            for (Solver solver : List.of(SOLVERS.named("auto"), new Unaware())) {
                assertBest(
                        finer,
                        terms,
                        request(seminar)
                                .solver(solver)
                                .partial()
                                .previous(previous, price)
                                .solve());
            }
        });
    }

    @Test
    void anUnchangedSeminarMovesNothingEvenFromAPoorSchedule() {
        forEachSeed((seminar, unused) -> Enumeration.of(only(seminar, seminar.ids(Axis.LECTURE)))
                .best()
                .ifPresent(published -> {
                    Result result = request(seminar).previous(published).solve();
                    assertInstanceOf(Result.Optimal.class, result);
                    assertEquals(List.of(), result.moves().orElseThrow());
                }));
    }

    @Test
    void whyGivesTheBestScheduleWithThePinAndTheFewestDifferences() {
        forEachSeed((seminar, unused) -> {
            Seminar pinned = seminar.toBuilder()
                    .changeLectures(one -> one.id().equals("k0")
                            ? one.toBuilder().pinSlot("t1").build()
                            : one)
                    .minDecimals(seminar.decimals() + 1)
                    .build();
            Why why = request(seminar).why("k0", Axis.SLOT, "t1");
            assertBest(pinned, Terms.PLAIN, why.pinned());
            if (why.extraCost().isPresent()) {
                Terms near = Terms.PLAIN.movingFrom(why.base().schedule().orElseThrow(), 9, 1);
                assertEquals(
                        Enumeration.of(pinned, near).leastCost().orElseThrow(),
                        pinned.toUnits(why.base()
                                        .cost()
                                        .orElseThrow()
                                        .add(why.extraCost().get()))
                                + why.moves().size());
            }
        });
    }

    @Test
    void whyNeverLeavesOutTheLectureThatItAsksAbout() {
        forEachSeed((seminar, previous) -> {
            Result pinned = request(seminar)
                    .partial()
                    .previous(previous)
                    .why("k0", Axis.SLOT, "t1")
                    .pinned();
            pinned.schedule().ifPresent(schedule -> {
                assertEquals("t1", schedule.placement("k0").orElseThrow().slot());
                assertTrue(pinned.placesMost() && pinned.movesFewest());
                assertEquals(pinned.cost(), pinned.bound());
            });
        });
    }

    @Test
    void solvesSideBySideGiveTheSchedulesThatTheyGiveAloneAndLeaveNoThread() throws Exception {
        List<Request> requests = new ArrayList<>();
        forEachSeed(
                (seminar, previous) -> requests.add(request(seminar).partial().previous(previous)));
        requests.add(request(Families.generate("conference", 20, 1)));
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        ExecutorService callers = Executors.newFixedThreadPool(4);
        List<Future<Result>> together =
                requests.stream().map(one -> callers.submit(one::solve)).toList();
        callers.shutdown();

        for (int n = 0; n < requests.size(); n++) {
            Optional<Schedule> beside = together.get(n).get().schedule();
            assertEquals(requests.get(n).solve().schedule(), beside, "request " + n);
        }
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            assertFalse(thread.getName().startsWith("lectern-") && !before.contains(thread), thread.getName());
        }
    }

    private static void assertBest(Seminar seminar, Terms terms, Result result) {
        String name = seminar.name().orElseThrow();
        Enumeration best = Enumeration.of(seminar, terms);
        assertEquals(List.of(), result.faults(), name);
        assertEquals(best.best().isPresent(), result.schedule().isPresent(), name);
        boolean whole = result.schedule().isPresent() && result.unplaced().isEmpty();
        assertEquals(whole ? Result.Status.OPTIMAL : Result.Status.INFEASIBLE, result.status(), name);
        if (result.schedule().isPresent()) {
            long total = seminar.toUnits(result.cost().orElseThrow())
                    + result.unplaced().size() * terms.unplacedCost()
                    + result.moves().orElse(List.of()).size() * terms.moveCost();
            assertEquals(best.leastCost().orElseThrow(), total, name);
            assertEquals(result.cost(), result.bound(), name);
            assertTrue(result.placesMost(), name);
            assertFalse(terms.moveCost() == MOVE && !result.movesFewest(), name);
        }
    }

    /** The earlier schedule is a best one with some placements spoiled, lost, or tied to ids that have gone. */
    private static void forEachSeed(BiConsumer<Seminar, Schedule> property) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Seminar seminar = tiny(seed, 4);
            Random random = new Random(seed);
            Schedule valid = Enumeration.of(only(seminar, seminar.ids(Axis.LECTURE)), Terms.PLAIN.leavingOut(9, 1))
                    .best()
                    .orElse(Schedule.of(List.of()));
            List<Placement> earlier = new ArrayList<>(List.of(new Placement("cancelled", "p0", "r0", "t0")));
            for (String lecture : seminar.ids(Axis.LECTURE)) {
                Placement at = valid.placement(lecture).orElse(new Placement(lecture, "p0", "r0", "t0"));
                switch (random.nextInt(8)) {
                    case 0 -> {}
                    case 1 -> earlier.add(new Placement(lecture, at.lecturer(), "demolished", at.slot()));
                    case 2, 3, 4 ->
                        earlier.add(new Placement(lecture, at.lecturer(), at.room(), "t" + random.nextInt(3)));
                    default -> earlier.add(at);
                }
            }
            property.accept(seminar, Schedule.of(earlier));
        }
    }

    private static Seminar tiny(int seed, int lectures) {
        return TinySeminars.generate(
                seed,
                lectures,
                seed % 4 == 0
                        ? Set.of()
                        : seed % 4 == 1 ? Set.of(Feature.RULES, Feature.MINUTES) : EnumSet.allOf(Feature.class));
    }

    private static Request request(Seminar seminar) {
        return Lectern.request(seminar).solvers(SOLVERS).threads(1);
    }

    private static boolean isConflict(Seminar seminar, Conflict conflict) {
        return !fits(seminar, conflict.lectures())
                && (!conflict.isMinimal()
                        || conflict.lectures().stream()
                                .allMatch(gone -> fits(
                                        seminar,
                                        conflict.lectures().stream()
                                                .filter(id -> !id.equals(gone))
                                                .toList())));
    }

    private static boolean fits(Seminar seminar, List<String> lectures) {
        Seminar part = only(seminar, lectures);
        boolean whole = lectures.size() == seminar.lectures().size();
        return Enumeration.of(
                        whole
                                ? part
                                : part.toBuilder()
                                        .removeRules(Companions::isDemand)
                                        .build())
                .best()
                .isPresent();
    }

    /** Returns some lectures alone, without costs. */
    private static Seminar only(Seminar seminar, List<String> kept) {
        Seminar.Builder part = Seminar.builder().asExcerpt().unsuitableRoom(BigDecimal.ZERO);
        seminar.timezone().ifPresent(part::timezone);
        seminar.rules().stream().filter(rule -> rule.penalty().isEmpty()).forEach(part::rule);
        seminar.unsuitableRoom().ifPresentOrElse(cost -> {}, part::forbidUnsuitableRooms);
        seminar.maxParallel().ifPresent(part::maxParallel);
        seminar.slots().forEach(part::slot);
        seminar.rooms().forEach(part::room);
        seminar.lecturers().forEach(part::lecturer);
        seminar.lectures().stream().filter(one -> kept.contains(one.id())).forEach(part::lecture);
        seminar.similar().forEach(pair -> part.similar(pair.lecture(), pair.other(), pair.strength()));
        seminar.apart().stream()
                .filter(group -> group.penalty().isEmpty())
                .forEach(group -> part.apart(Apart.rule(
                        group.lectures().stream().filter(kept::contains).toList())));
        seminar.before().stream()
                .filter(rule -> kept.contains(rule.first()) && kept.contains(rule.second()))
                .forEach(rule -> part.before(rule.first(), rule.second()));
        return part.build();
    }

    /** An exact plugin that knows every rule, but neither moves nor partial schedules. */
    private static final class Unaware implements Solver {
        @Override
        public String name() {
            return "unaware";
        }

        @Override
        public String summary() {
            return "Enumerates.";
        }

        @Override
        public Set<Feature> features() {
            return EnumSet.complementOf(EnumSet.of(Feature.PARTIAL, Feature.REPLAN));
        }

        @Override
        public void solve(Run run) {
            Enumeration enumeration = Enumeration.of(run.seminar());
            enumeration.best().ifPresentOrElse(run::offer, run::claimInfeasible);
            enumeration.leastCost().ifPresent(run::offerBound);
        }
    }
}
