package org.lectern.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lectern.model.Lecture;
import org.lectern.model.Seminar;

/** Finds a person who could be wanted by two lectures. */
final class Sharing {
    private static final int NONE = -1;

    private final Choices choices;
    private final int[] wantedBy;
    private final boolean[] coPresents;

    private Sharing(Choices choices) {
        this.choices = choices;
        wantedBy = new int[choices.seminar.lecturers()];
        coPresents = new boolean[wantedBy.length];
        Arrays.fill(wantedBy, NONE);
    }

    /** Names someone who may take part in two lectures in any role, or nobody. */
    static Optional<String> ofAnyone(Choices choices) {
        return new Sharing(choices).find(true);
    }

    /** Names someone who co-presents one lecture and may take part in another, or nobody. */
    static Optional<String> ofCoPresenter(Choices choices) {
        return new Sharing(choices).find(false);
    }

    private Optional<String> find(boolean anyRole) {
        for (int lecture = 0; lecture < choices.seminar.lectures(); lecture++) {
            int[] lecturers = choices.lecturers(lecture);
            for (int person : lecturers) {
                if (wantedBy[person] != NONE && (anyRole || coPresents[person])) {
                    return describe(person, lecture);
                }
                wantedBy[person] = lecture;
            }
            for (int person : lecturers.length > 0 ? choices.seminar.coPresenters(lecture) : lecturers) {
                if (wantedBy[person] != NONE) {
                    return describe(person, lecture);
                }
                wantedBy[person] = lecture;
                coPresents[person] = true;
            }
        }
        return Optional.empty();
    }

    private Optional<String> describe(int person, int lecture) {
        Seminar seminar = choices.seminar.seminar();
        List<Lecture> lectures = seminar.lectures();
        return Optional.of(seminar.lecturers().get(person).label() + " may take part in both \""
                + lectures.get(wantedBy[person]).label() + "\" and \""
                + lectures.get(lecture).label() + "\"");
    }
}
