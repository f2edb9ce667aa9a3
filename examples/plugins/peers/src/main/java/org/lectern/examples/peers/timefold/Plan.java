package org.lectern.examples.peers.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lectern.model.Apart;
import org.lectern.model.Axis;
import org.lectern.model.Before;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.solver.IndexedSeminar;

/** The talks, and the rules between them as facts. */
@PlanningSolution
@SuppressWarnings("NullAway.Init") // Timefold sets the score.
public class Plan {
    /** A limit on one person's lectures. */
    public record Load(int person, int most) {}

    /** A limit on the lectures in one slot. */
    public record Parallel(int slot, int most) {}

    /** Lectures to keep apart: by a hard rule, or at a penalty for each one too many in a slot. */
    public record Group(int number, boolean hard, long penalty) {}

    /** One lecture of a group. */
    public record Member(int lecture, Group group) {}

    /** Two lectures in a fixed order. */
    public record Order(int number, int first, int second) {}

    @PlanningEntityCollectionProperty
    private List<Talk> talks = new ArrayList<>();

    @ProblemFactCollectionProperty
    private List<Load> loads = new ArrayList<>();

    @ProblemFactCollectionProperty
    private List<Parallel> parallel = new ArrayList<>();

    @ProblemFactCollectionProperty
    private List<Member> members = new ArrayList<>();

    @ProblemFactCollectionProperty
    private List<Order> orders = new ArrayList<>();

    @PlanningScore
    private HardSoftLongScore score;

    /** For Timefold's clones. */
    public Plan() {}

    Plan(IndexedSeminar indexed) {
        for (int lecture = 0; lecture < indexed.lectures(); lecture++) {
            talks.add(new Talk(indexed, lecture));
        }
        // First fit then places the hardest talks first.
        talks.sort(Comparator.comparingLong(Talk::choices));
        for (int person = 0; person < indexed.lecturers(); person++) {
            if (indexed.maxLectures(person) < indexed.lectures()) {
                loads.add(new Load(person, indexed.maxLectures(person)));
            }
        }
        for (int slot = 0; slot < indexed.slots(); slot++) {
            if (indexed.maxParallel(slot) < indexed.rooms()) {
                parallel.add(new Parallel(slot, indexed.maxParallel(slot)));
            }
        }
        addRules(indexed.seminar());
    }

    private void addRules(Seminar seminar) {
        for (Apart apart : seminar.apart()) {
            long penalty = apart.penalty().map(seminar::toUnits).orElse(0L);
            Group group = new Group(members.size(), apart.penalty().isEmpty(), penalty);
            apart.lectures().forEach(id -> members.add(new Member(seminar.indexOf(Axis.LECTURE, id), group)));
        }
        for (Before rule : seminar.before()) {
            orders.add(new Order(
                    orders.size(),
                    seminar.indexOf(Axis.LECTURE, rule.first()),
                    seminar.indexOf(Axis.LECTURE, rule.second())));
        }
    }

    boolean isValid() {
        return score.isFeasible();
    }

    List<Talk> talks() {
        return talks;
    }

    Schedule schedule() {
        return Schedule.of(talks.stream().map(Talk::placement).toList());
    }
}
