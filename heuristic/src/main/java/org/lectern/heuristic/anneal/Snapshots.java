package org.lectern.heuristic.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;

/** A schedule in one array: each lecture's lecturer, then each one's room, then each one's start. */
final class Snapshots {
    private static final int FIELDS = 3;

    private Snapshots() {}

    static int[] empty(Geometry geometry) {
        int[] snapshot = new int[FIELDS * geometry.lectures];
        Arrays.fill(snapshot, SearchState.NONE);
        return snapshot;
    }

    static int[] of(SearchState state) {
        int[] snapshot = empty(state.geometry);
        state.save(snapshot);
        return snapshot;
    }

    static int[] of(Geometry geometry, Schedule schedule) {
        int[] snapshot = empty(geometry);
        for (Placement placement : schedule.placements()) {
            int lecture = geometry.domains.seminar.indexOf(Axis.LECTURE, placement.lecture());
            int[] at = geometry.positions(placement);
            for (int field = 0; field < FIELDS; field++) {
                snapshot[field * geometry.lectures + lecture] = at[field];
            }
        }
        return snapshot;
    }

    static Schedule schedule(Geometry geometry, int[] snapshot) {
        List<Placement> placements = new ArrayList<>();
        int count = geometry.lectures;
        for (int lecture = 0; lecture < count; lecture++) {
            if (snapshot[lecture] != SearchState.NONE) {
                placements.add(geometry.seminar.placement(
                        lecture, snapshot[lecture], snapshot[count + lecture], snapshot[2 * count + lecture]));
            }
        }
        return Schedule.of(placements);
    }
}
