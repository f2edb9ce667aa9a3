package org.lectern.editor.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lectern.check.Checker;
import org.lectern.check.Verdict;
import org.lectern.conformance.Enumeration;
import org.lectern.conformance.TinySeminars;
import org.lectern.editor.session.Drop;
import org.lectern.editor.work.Arrangement;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Rule;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.solver.Feature;

class PlaceRatingsTest {
    /** From a valid schedule, a place or a swap is forbidden just when the checker says so, and costs what it says. */
    @Test
    void ratingsAgreeWithTheChecker() {
        int allowed = 0;
        for (int seed = 0; seed < 400; seed++) {
            Seminar seminar = TinySeminars.generate(seed, 4, EnumSet.allOf(Feature.class));
            Schedule schedule = Enumeration.of(seminar).best().orElse(Schedule.of(List.of()));
            PlaceRatings ratings = new PlaceRatings(seminar);
            for (Placement home : schedule.placements()) {
                PlaceRatings.Ratings rated = ratings.of(schedule, seminar.indexOf(Axis.LECTURE, home.lecture()));
                for (int room = 0; room < seminar.rooms().size(); room++) {
                    for (PlaceRatings.Starts run : rated.rooms().get(room)) {
                        for (String slot : seminar.ids(Axis.SLOT).subList(run.first(), run.last() + 1)) {
                            allowed += agree(
                                    seminar,
                                    schedule,
                                    new Drop(
                                            new Placement(
                                                    home.lecture(),
                                                    home.lecturer(),
                                                    seminar.rooms().get(room).id(),
                                                    slot),
                                            null,
                                            false),
                                    run);
                        }
                    }
                }
                for (Placement other : schedule.placements()) {
                    if (!other.equals(home)) {
                        agree(
                                seminar,
                                schedule,
                                new Drop(
                                        new Placement(home.lecture(), home.lecturer(), other.room(), other.slot()),
                                        other.lecture(),
                                        false),
                                rated.swaps().get(seminar.indexOf(Axis.LECTURE, other.lecture())));
                    }
                }
            }
        }
        assertTrue(allowed > 300, allowed + " allowed");
    }

    @Test
    void aRuleIsNamedWithThoseInTheWay() {
        Seminar seminar = Seminar.builder()
                .slots("a", "b")
                .rooms("Aula", "Lab")
                .lecturers("Ann", "Bob")
                .lecture("flows", one -> one.lecturers("Ann"))
                .lecture("cuts", one -> one.lecturers("Bob"))
                .rule(Rule.plenary().among("flows").named("Keynote"))
                .build();
        String rated = new PlaceRatings(seminar)
                .of(Schedule.of(List.of(new Placement("flows", "Ann", "Aula", "a"))), 1)
                .toString();
        assertTrue(rated.contains("Keynote (with \"flows\")"), rated);
    }

    private static int agree(Seminar seminar, Schedule schedule, Drop drop, PlaceRatings.Starts rating) {
        Verdict after = Checker.check(
                seminar,
                drop.appliedTo(Arrangement.of(schedule, List.of()), seminar).in(seminar));
        String what = seminar.name() + " " + drop + " " + rating + after.violations();
        assertEquals(after.isValid(), rating.reason() == null, what);
        if (after.isValid()) {
            assertEquals(
                    0,
                    after.cost()
                            .subtract(Checker.check(seminar, schedule).cost())
                            .compareTo(rating.extra()),
                    what);
        }
        return after.isValid() ? 1 : 0;
    }
}
