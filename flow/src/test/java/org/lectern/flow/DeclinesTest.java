package org.lectern.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lectern.Lectern;
import org.lectern.Result;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;
import org.lectern.model.Seminar;

final class DeclinesTest {
    /** Ada gives "sets", and will be wanted for another lecture. */
    private static Seminar.Builder venue() {
        return Seminar.builder()
                .slots("mon", "tue")
                .room("Aula", room -> room.capacity(100))
                .room("Lab", room -> room.capacity(10))
                .lecturers("Ada", "Bo")
                .lecture("sets", lecture -> lecture.lecturers("Ada"));
    }

    private static Seminar.Builder shared() {
        return venue().lecture("maps", lecture -> lecture.lecturers("Ada"));
    }

    private static void assertNames(Seminar.Builder seminar, String... parts) {
        String why = new FlowSolver().declines(seminar.build()).orElseThrow();
        for (String part : parts) {
            assertTrue(why.contains(part), why);
        }
    }

    private static void assertOptimum(long cost, Seminar.Builder seminar) {
        Result result = Lectern.request(seminar.build()).solver("flow").solve();
        assertEquals(Result.Status.OPTIMAL, result.status());
        assertEquals(Optional.of(cost), result.cost().map(total -> total.longValueExact()));
    }

    @Test
    void namesTheTableTheLecturesAndTheSharedPerson() {
        assertNames(
                shared().costs(CostTable.dense(List.of(Axis.LECTURE, Axis.ROOM), new long[] {0, 1, 1, 0}, 0)),
                "the costs over lecture and room",
                "\"sets\" and \"maps\" weigh the rooms differently",
                "Ada may take part in both");
        assertNames(
                shared().costs(CostTable.over(Axis.SLOT, Axis.LECTURE)
                        .entry(2, "tue", "maps")
                        .build()),
                "the costs over slot and lecture",
                "weigh the slots differently");
    }

    @Test
    void namesTheRuleThatIsInTheWay() {
        assertNames(venue().lecture("maps", maps -> maps.lecturers("Ada").audience(50)), "unsuitable rooms");
        assertNames(venue().lecture("maps", maps -> maps.lecturers("Ada").pinSlot("mon")), "different slots", "pin");
        assertNames(venue().lecture("maps", maps -> maps.lecturers("Ada").rooms("Lab")), "different rooms");
        assertNames(venue().lecture("maps", maps -> maps.lecturers("Bo").coPresenters("Ada")), "co-presenters", "Ada");
    }

    @Test
    void takesRulesAndCostsThatChangeNothing() {
        assertOptimum(0, venue().lecture("maps", maps -> maps.lecturers("Ada").audience(5)));
        assertOptimum(1, venue().lecture("maps", maps -> maps.lecturers("Ada").audience(500)));
        assertOptimum(0, venue().lecture("maps", maps -> maps.lecturers("Ada").coPresenters("Bo")));
    }

    @Test
    void countsNoCandidateWhomAPinOrALoadOfZeroRulesOut() {
        assertOptimum(
                0,
                venue().lecture(
                                "maps",
                                maps -> maps.lecturers("Ada", "Bo")
                                        .pinLecturer("Bo")
                                        .audience(50)));
        assertOptimum(
                0,
                venue().lecturer("Cy", cy -> cy.maxLectures(0))
                        .lecturers("Di")
                        .lecture("maps", maps -> maps.lecturers("Cy", "Bo").audience(50))
                        .lecture("nets", nets -> nets.lecturers("Cy", "Di")));
    }

    @Test
    void declinesCostsWhosePathsCouldOverflow() {
        CostTable huge =
                CostTable.over(Axis.SLOT).entry(400_000_000_000_000_000L, "mon").build();
        assertNames(shared().costs(huge), "overflow");
    }
}
