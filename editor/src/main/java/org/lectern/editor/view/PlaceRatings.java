package org.lectern.editor.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.io.Timetable;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/** Rates every place for one lecture, and every swap: what it adds to the cost, and which rule forbids it. */
public final class PlaceRatings {
    /** All the ratings for one lecture: the slots that it fills from each start, each room's starts, and each swap. */
    public record Ratings(List<Integer> lengths, List<List<Starts>> rooms, List<@Nullable Starts> swaps) {}

    /** Starts in one room that are rated alike. The reason may lie in the room, or in the time. */
    public record Starts(
            int first,
            int last,
            int lecturer,
            BigDecimal extra,
            @Nullable String reason,
            boolean ofRoom) {}

    private record Rating(long extra, @Nullable String reason, int lecturer, boolean ofRoom) {
        boolean isBetterThan(Rating other) {
            return (reason == null) == (other.reason == null) ? extra < other.extra : reason == null;
        }
    }

    private static final int[] NOWHERE = {};

    private final Seminar seminar;
    private final ScratchSchedule scratch;
    private final BitSet dayEnds = new BitSet();

    public PlaceRatings(Seminar seminar) {
        this.seminar = seminar;
        scratch = new ScratchSchedule(seminar);
        Timetable.of(seminar, Schedule.of(List.of())).days().forEach(day -> dayEnds.set(day.lastSlot()));
    }

    public boolean isFor(Seminar other) {
        return seminar.equals(other);
    }

    /** A lecture keeps its lecturer. One that has none yet gets the best candidate of each place. */
    public Ratings of(Schedule schedule, int lecture) {
        copy(schedule);
        int[] home = scratch.at(lecture);
        List<Integer> lecturers = home.length > 0
                ? List.of(home[0])
                : SeminarView.positions(
                        seminar, Axis.LECTURER, seminar.lectures().get(lecture).lecturers());
        long cost = scratch.cost();
        long excess = scratch.mendableExcess();
        scratch.set(lecture, NOWHERE);
        excess = Math.min(excess, scratch.mendableExcess());
        Rating[][] ratings = new Rating[seminar.rooms().size()][seminar.slots().size()];
        for (int lecturer : lecturers) {
            for (int slot = 0; slot < seminar.slots().size(); slot++) {
                String time = scratch.againstTime(lecture, lecturer, slot);
                for (int room = 0; room < ratings.length; room++) {
                    String reason = time != null ? time : scratch.againstRoom(lecture, lecturer, room, slot, excess);
                    Rating rating = new Rating(
                            reason == null ? scratch.costWith(lecture, lecturer, room, slot) - cost : 0,
                            reason,
                            lecturer,
                            time == null && reason != null);
                    if (lecturer == lecturers.get(0) || rating.isBetterThan(ratings[room][slot])) {
                        ratings[room][slot] = rating;
                    }
                }
            }
        }
        List<@Nullable Starts> swaps = new ArrayList<>();
        for (int other = 0; other < seminar.lectures().size(); other++) {
            int[] theirs = scratch.at(other);
            swaps.add(
                    theirs.length == 0 || lecturers.isEmpty()
                            ? null
                            : starts(
                                    theirs[2],
                                    theirs[2],
                                    swap(lecture, ratings[theirs[1]][theirs[2]].lecturer, home, other, cost, excess)));
        }
        return new Ratings(
                IntStream.range(0, seminar.slots().size())
                        .mapToObj(slot -> scratch.indexed.length(lecture, slot))
                        .toList(),
                Arrays.stream(ratings)
                        .map(inRoom -> lecturers.isEmpty() ? List.<Starts>of() : runs(inRoom))
                        .toList(),
                swaps);
    }

    /** A lecturer who is no candidate, as a file may name one, is rated as the first who is. */
    private void copy(Schedule schedule) {
        for (int lecture = 0; lecture < seminar.lectures().size(); lecture++) {
            List<String> candidates = seminar.lectures().get(lecture).lecturers();
            Placement at =
                    schedule.placement(seminar.lectures().get(lecture).id()).orElse(null);
            int[] place = at == null || candidates.isEmpty()
                    ? NOWHERE
                    : new int[] {
                        seminar.indexOf(
                                Axis.LECTURER, candidates.contains(at.lecturer()) ? at.lecturer() : candidates.get(0)),
                        seminar.indexOf(Axis.ROOM, at.room()),
                        seminar.indexOf(Axis.SLOT, at.slot())
                    };
            if (!Arrays.equals(place, scratch.at(lecture))) {
                scratch.set(lecture, place);
            }
        }
    }

    private Rating swap(int lecture, int lecturer, int[] home, int other, long cost, long excess) {
        int[] theirs = scratch.at(other);
        int[] ours = {lecturer, theirs[1], theirs[2]};
        int[] back = home.length == 0 ? NOWHERE : new int[] {theirs[0], home[1], home[2]};
        scratch.set(other, NOWHERE);
        String theirReason = back.length == 0 ? null : against(other, back, Long.MAX_VALUE);
        scratch.set(other, back);
        String reason = against(lecture, ours, excess);
        long extra = scratch.costWith(lecture, lecturer, ours[1], ours[2]) - cost;
        scratch.set(other, theirs);
        if (ScratchSchedule.ROOM_TAKEN.equals(reason == null ? theirReason : reason)) {
            return new Rating(extra, "One would not fit", lecturer, true);
        }
        return new Rating(
                extra,
                reason != null || theirReason == null ? reason : "For this one: " + theirReason,
                lecturer,
                false);
    }

    private @Nullable String against(int lecture, int[] at, long excess) {
        String time = scratch.againstTime(lecture, at[0], at[2]);
        return time != null ? time : scratch.againstRoom(lecture, at[0], at[1], at[2], excess);
    }

    /** Joins starts that are rated alike, up to a break or the day's end. */
    private List<Starts> runs(Rating[] ratings) {
        List<Starts> runs = new ArrayList<>();
        for (int first = 0, last = 0; last < ratings.length; last++) {
            if (seminar.longestFrom(last) == 1 || !ratings[last + 1].equals(ratings[first]) || dayEnds.get(last)) {
                runs.add(starts(first, last, ratings[first]));
                first = last + 1;
            }
        }
        return runs;
    }

    private Starts starts(int first, int last, Rating rating) {
        return new Starts(first, last, rating.lecturer, seminar.fromUnits(rating.extra), rating.reason, rating.ofRoom);
    }
}
