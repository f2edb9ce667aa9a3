package org.lectern;

import java.time.Duration;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Seminar;
import org.lectern.plan.PlanSettings;
import org.lectern.plan.Planner;
import org.lectern.text.Nearest;

/** Answers "why is this lecture not there?" by solving with and without the pin. */
final class Question {
    private final PlanSettings settings;
    private final Seminar seminar;
    private final String lecture;
    private final Axis axis;
    private final String id;

    Question(PlanSettings settings, Seminar seminar, String lecture, Axis axis, String id) {
        this.settings = settings;
        this.seminar = seminar;
        this.lecture = lecture;
        this.axis = axis;
        this.id = id;
        if (axis == Axis.LECTURE) {
            throw new RequestException("A lecture can be pinned to a slot, a room or a lecturer, not to a lecture.");
        }
        requireKnown(Axis.LECTURE, lecture);
        requireKnown(axis, id);
    }

    Why answer() {
        Result base = new Planner(settings, seminar, settings.timeLimit.dividedBy(2), null).plan(null);
        Why unchanged = new Why(lecture, axis, id, base, base);
        if (unchanged.isAlreadyThere()) {
            return unchanged;
        }
        Seminar pinned = seminar.toBuilder().changeLectures(this::pin).build();
        Duration left = settings.timeLimit.minus(base.elapsed());
        Planner planner = new Planner(settings, pinned, left.isNegative() ? Duration.ZERO : left, lecture);
        return new Why(lecture, axis, id, base, planner.plan(base.schedule().orElse(null)));
    }

    private Lecture pin(Lecture one) {
        if (!one.id().equals(lecture)) {
            return one;
        }
        return switch (axis) {
            case SLOT -> one.toBuilder().pinSlot(id).build();
            case ROOM -> one.toBuilder().pinRoom(id).build();
            default -> one.toBuilder().pinLecturer(id).build();
        };
    }

    private void requireKnown(Axis on, String name) {
        if (seminar.indexOf(on, name) < 0) {
            throw new RequestException(
                    "There is no " + on.word() + " \"" + name + "\"." + Nearest.hint(name, seminar.ids(on)));
        }
    }
}
