package org.lectern.state;

import java.util.Arrays;
import org.lectern.index.Candidacies;
import org.lectern.model.Axis;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/** Where each lecture was in an earlier schedule. */
final class EarlierPlaces {
    /** The candidacy, room and start, of which any is -1 where it is gone; or empty where the lecture had no place. */
    private final int[][] places;

    EarlierPlaces(Candidacies candidacies, Schedule previous) {
        Seminar seminar = candidacies.seminar;
        places = new int[seminar.lectures().size()][];
        Arrays.setAll(
                places,
                lecture -> previous.placement(seminar.lectures().get(lecture).id())
                        .map(was -> new int[] {
                            candidacies.of(lecture, seminar.indexOf(Axis.LECTURER, was.lecturer())),
                            seminar.indexOf(Axis.ROOM, was.room()),
                            seminar.indexOf(Axis.SLOT, was.slot())
                        })
                        .orElse(new int[0]));
    }

    boolean isMove(int lecture, int candidacy, int room, int start) {
        int[] was = places[lecture];
        return was.length > 0 && (was[0] != candidacy || was[1] != room || was[2] != start);
    }
}
