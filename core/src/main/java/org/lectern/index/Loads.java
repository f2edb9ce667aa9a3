package org.lectern.index;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.model.Axis;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.text.Words;

/** What a lecture adds to a load: its minutes where the rule counts those, or else 1. */
public final class Loads {
    private final Seminar seminar;
    private final @Nullable SlotSeconds seconds;

    public Loads(Seminar seminar, Rule rule) {
        this.seminar = seminar;
        seconds = rule.minutes().isPresent() ? new SlotSeconds(seminar, true) : null;
    }

    /** Returns the count or the minutes that a rule compares a load with. */
    public static int amount(Rule rule) {
        return rule.minutes().orElse(rule.count().orElse(1));
    }

    /** Returns {@code 3 lectures} or {@code 90 minutes}. */
    public static String words(Rule rule, long load) {
        return Words.count(load, rule.minutes().isPresent() ? "minute" : "lecture");
    }

    public static String key(Rule rule) {
        return rule.minutes().isPresent() ? "minutes" : "count";
    }

    /** A minute that has begun counts. */
    public int of(int lecture, int start, int end) {
        return seconds == null
                ? 1
                : (int) ((seconds.end(seminar.lectures().get(lecture), start, end) - seconds.start(start) + 59) / 60);
    }

    public long total(List<Placed> lectures) {
        return lectures.stream()
                .mapToLong(one -> of(seminar.indexOf(Axis.LECTURE, one.lecture().id()), one.start(), one.end()))
                .sum();
    }
}
