package org.lectern.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.check.Violation.Kind;
import org.lectern.index.Placed;
import org.lectern.index.SlotWords;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Placement;
import org.lectern.model.Seminar;
import org.lectern.rule.RuleWords;
import org.lectern.text.Nearest;
import org.lectern.text.Words;

/** Words each broken rule that the checker finds. */
final class Findings {
    // A suggestion compares the id with every known one.
    private static final int MOST_SUGGESTIONS = 100;

    private final Seminar seminar;
    private final List<Violation> violations = new ArrayList<>();

    Findings(Seminar seminar) {
        this.seminar = seminar;
    }

    List<Violation> violations() {
        return violations;
    }

    void unknownId(Placement placement, Axis axis) {
        String id = placement.id(axis);
        String hint = violations.size() < MOST_SUGGESTIONS ? Nearest.hint(id, seminar.ids(axis)) : "";
        String where = axis == Axis.LECTURE ? "" : " for \"" + placement.lecture() + "\"";
        add(Kind.UNKNOWN_ID, placement, "The seminar has no " + axis.word() + " \"" + id + "\"" + where + "." + hint);
    }

    void placedTwice(Placement again) {
        add(Kind.PLACED_TWICE, again, Phrases.of(seminar.lecture(again.lecture())) + " is placed more than once.");
    }

    void notPlaced(Lecture lecture) {
        violations.add(new Violation(
                Kind.NOT_PLACED,
                List.of(lecture.id()),
                null,
                null,
                List.of(),
                Phrases.of(lecture) + " is not placed."));
    }

    void notACandidate(Placed one) {
        add(
                Kind.NOT_A_CANDIDATE,
                one.placement(),
                person(one.placement().lecturer()) + " is not among the lecturers of " + Phrases.of(one.lecture())
                        + ".");
    }

    void roomNotAllowed(Placed one) {
        add(
                Kind.ROOM_NOT_ALLOWED,
                one.placement(),
                one.room().label() + " is not among the rooms of " + Phrases.of(one.lecture()) + ".");
    }

    void roomUnsuitable(Placed one) {
        add(Kind.ROOM_UNSUITABLE, one.placement(), Phrases.unsuitable(one.lecture(), one.room()));
    }

    void pinBroken(Placed one, Axis axis, String pin) {
        add(
                Kind.PIN_BROKEN,
                one.placement(),
                Phrases.of(one.lecture()) + " is pinned to " + axis.word() + " " + pin + ", but has "
                        + one.placement().id(axis) + ".");
    }

    void doesNotFit(Placed one) {
        Lecture lecture = one.lecture();
        String need =
                lecture.minutes().isPresent() ? lecture.minutes().getAsInt() + " minutes" : lecture.length() + " slots";
        add(
                Kind.DOES_NOT_FIT,
                one.placement(),
                Phrases.of(one.lecture()) + " needs " + need + " in a row, but from "
                        + one.placement().slot()
                        + " a break or the end comes after " + seminar.longestFrom(one.start())
                        + (lecture.minutes().isPresent() ? " of the slots." : "."));
    }

    void lectureUnavailable(Placed one, List<String> slots) {
        add(
                Kind.LECTURE_UNAVAILABLE,
                List.of(one),
                null,
                null,
                slots,
                Phrases.of(one.lecture()) + " may not run in " + Words.and(slots) + ".");
    }

    void roomUnavailable(Placed one, List<String> slots) {
        add(
                Kind.ROOM_UNAVAILABLE,
                List.of(one),
                null,
                one.room().id(),
                slots,
                one.room().label() + " is not available in " + Words.and(slots) + ", but holds "
                        + Phrases.of(one.lecture()) + ".");
    }

    void personUnavailable(Placed one, String person, List<String> slots) {
        add(
                Kind.PERSON_UNAVAILABLE,
                List.of(one),
                person,
                null,
                slots,
                person(person) + " is not available in " + Words.and(slots) + ", but has " + Phrases.of(one.lecture())
                        + ".");
    }

    void roomClash(String room, Crowd crowd) {
        add(
                Kind.ROOM_CLASH,
                crowd.lectures(),
                null,
                room,
                slots(crowd),
                "Room clash: " + seminar.room(room).label() + " holds " + atOnce(crowd) + ".");
    }

    void personClash(String person, Crowd crowd) {
        add(
                Kind.PERSON_CLASH,
                crowd.lectures(),
                person,
                null,
                slots(crowd),
                "Person clash: " + person(person) + " has " + atOnce(crowd) + ".");
    }

    void overloaded(String person, List<Placed> lectures, int limit) {
        add(
                Kind.OVERLOADED,
                lectures,
                person,
                null,
                List.of(),
                person(person) + " has " + Words.count(lectures.size(), "lecture") + ", over the limit of " + limit
                        + ": " + Phrases.of(lectures) + ".");
    }

    void tooParallel(Crowd crowd, int limit) {
        add(
                Kind.TOO_PARALLEL,
                crowd.lectures(),
                null,
                null,
                slots(crowd),
                "Slot " + slots(crowd).get(0) + " has "
                        + Words.count(crowd.lectures().size(), "lecture") + ", over the limit of " + limit + ": "
                        + Phrases.of(crowd.lectures()) + ".");
    }

    void notApart(Crowd crowd) {
        add(
                Kind.NOT_APART,
                crowd.lectures(),
                null,
                null,
                slots(crowd),
                Phrases.of(crowd.lectures()) + " must be apart, but overlap " + SlotWords.during(seminar, slots(crowd))
                        + ".");
    }

    void outOfOrder(Placed first, Placed second) {
        List<String> starts =
                List.of(first.placement().slot(), second.placement().slot());
        add(
                Kind.OUT_OF_ORDER,
                List.of(first, second),
                null,
                null,
                starts,
                Phrases.of(first.lecture()) + " must end before " + Phrases.of(second.lecture())
                        + " starts, but they start in " + Words.and(starts) + ".");
    }

    void ruleBroken(Unmet unmet) {
        violations.add(new Violation(
                Kind.RULE_BROKEN,
                unmet.ids(),
                unmet.group.get("lecturer"),
                unmet.group.get("room"),
                unmet.slots(),
                "Broken rule: " + Phrases.sentence(RuleWords.label(seminar, unmet.rule)) + " " + unmet.account(seminar)
                        + " Move a lecture, " + RuleWords.remedy(unmet.rule) + ".",
                unmet.rule));
    }

    private String atOnce(Crowd crowd) {
        return Phrases.of(crowd.lectures()) + " at once, " + SlotWords.during(seminar, slots(crowd));
    }

    private List<String> slots(Crowd crowd) {
        return seminar.ids(Axis.SLOT).subList(crowd.start(), crowd.end());
    }

    private String person(String id) {
        return seminar.lecturer(id).label();
    }

    private void add(Kind kind, Placement at, String message) {
        violations.add(
                new Violation(kind, List.of(at.lecture()), at.lecturer(), at.room(), List.of(at.slot()), message));
    }

    private void add(
            Kind kind,
            List<Placed> lectures,
            @Nullable String person,
            @Nullable String room,
            List<String> slots,
            String message) {
        violations.add(new Violation(kind, Crowd.ids(lectures), person, room, slots, message));
    }
}
