package org.lectern.heuristic.gain;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.index.Places;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.presolve.LectureDomains;
import org.lectern.presolve.SubSeminar;
import org.lectern.rule.Grouping;
import org.lectern.state.ScheduleState;

/**
 * What one wish charges one family for each set of filled slots of a day, at a weight of 1. It knows no kind of rule: it
 * states the wish for a seminar of stand-ins, and walks those through every set in the order of a Gray code.
 */
final class PatternPrices {
    private final Grouping grouping;
    private final int[] day;
    private final int width;
    private final int[][] byDay;
    private @Nullable ScheduleState standIns;

    PatternPrices(Grouping grouping, int[] day, int days, int width) {
        this.grouping = grouping;
        this.day = day;
        this.width = width;
        byDay = new int[days][0];
    }

    long whenEmpty() {
        return standIns().cost();
    }

    /** Returns by mask what a day adds to that. */
    int[] of(int ofDay) {
        if (byDay[ofDay].length == 0) {
            int[] slots = IntStream.range(0, day.length)
                    .filter(slot -> day[slot] == ofDay)
                    .toArray();
            ScheduleState state = standIns();
            long empty = state.cost();
            byDay[ofDay] = new int[1 << width];
            boolean picked = Arrays.stream(slots).anyMatch(slot -> grouping.places.timesPicked(slot, slot + 1) > 0);
            for (int step = 1; picked && step <= 1 << slots.length; step++) {
                // The last step takes the last lecture out again.
                int lecture = Math.min(slots.length - 1, Integer.numberOfTrailingZeros(step));
                if (state.start(lecture) < 0) {
                    state.place(lecture, 0, 0, slots[lecture]);
                } else {
                    state.lift(lecture);
                }
                state.commit();
                byDay[ofDay][step == 1 << slots.length ? 0 : step ^ (step >> 1)] =
                        (int) Math.min(Integer.MAX_VALUE, state.cost() - empty);
            }
        }
        return byDay[ofDay];
    }

    private ScheduleState standIns() {
        if (standIns == null) {
            Seminar whole = grouping.seminar;
            Seminar.Builder copy = SubSeminar.settingsOf(whole)
                    .room(whole.rooms().get(0))
                    .lecturers("person")
                    .rule(forAnyLecture(whole, grouping.rule));
            whole.slots().forEach(copy::slot);
            OptionalInt minutes = whole.lectures().get(0).minutes();
            boolean ofDurations =
                    grouping.rule.minutes().isPresent() || grouping.measure.countsEmptyGroups(grouping.rule);
            for (int n = 0; n < width; n++) {
                copy.lecture(
                        "k" + n,
                        one -> (ofDurations && minutes.isPresent() ? one.minutes(minutes.getAsInt()) : one)
                                .lecturers("person"));
            }
            standIns = ScheduleState.of(LectureDomains.of(copy.build()));
        }
        return standIns;
    }

    private static Rule forAnyLecture(Seminar seminar, Rule rule) {
        Rule plain = Rule.ofKind(rule.kind())
                .forEach(Grouping.splitBy(seminar, rule))
                .penalty(1);
        for (Map.Entry<String, List<String>> wanted :
                Places.pickedBy(seminar, rule).entrySet()) {
            plain = plain.where(wanted.getKey(), wanted.getValue());
        }
        plain = rule.of().isPresent() ? plain.of(rule.of().get()) : plain;
        plain = rule.count().isPresent() ? plain.count(rule.count().getAsInt()) : plain;
        plain = rule.minutes().isPresent() ? plain.minutes(rule.minutes().getAsInt()) : plain;
        return rule.isOrNone() ? plain.orNone() : plain;
    }
}
