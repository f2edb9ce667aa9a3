package org.lectern.rule;

import java.util.List;
import java.util.stream.LongStream;
import org.lectern.index.Counters;
import org.lectern.index.FreeWindow;
import org.lectern.index.RuleFamily;
import org.lectern.model.Rule;
import org.lectern.text.Words;

/** One for each day on which a group's lectures leave no free stretch of the minutes within the window. */
final class Free implements Measure {
    @Override
    public List<String> implied(Rule rule) {
        return List.of("day");
    }

    @Override
    public List<Breach> breaches(Group group) {
        FreeWindow window = group.freeWindow();
        long[] times = group.members().stream()
                .flatMapToLong(one -> LongStream.of(
                        window.seconds.start(one.start()), window.seconds.end(one.lecture(), one.start(), one.end())))
                .toArray();
        return Breach.ifAny(
                group,
                window.isLeft(group.members().get(0).start(), times, times.length) ? 0 : 1,
                () -> (times.length == 2 ? "leaves" : "leave") + " no " + stretch(group.rule));
    }

    @Override
    public String demand(Rule rule) {
        return "leave " + stretch(rule) + " each day";
    }

    private static String stretch(Rule rule) {
        return Words.count(rule.minutes().orElseThrow(), "free minute") + " in a row";
    }

    @Override
    public String remedy(Rule rule) {
        return "lower its minutes from " + rule.minutes().orElseThrow() + " or widen its window";
    }

    @Override
    public Tally tally(Grouping grouping, Counters counters) {
        return new Recount(grouping, counters);
    }

    /** Looks at where the others of the family are. */
    private static final class Recount extends Tally {
        private final FreeWindow window;
        private final long[] times;

        Recount(Grouping grouping, Counters counters) {
            super(grouping, counters);
            window = new FreeWindow(grouping.seminar, grouping.rule);
            times = new long
                    [2
                            * grouping.families.stream()
                                    .mapToInt(RuleFamily::lectures)
                                    .max()
                                    .orElse(0)];
        }

        @Override
        long changeAt(int[] bases, int place, int candidacy, int room, int start, int end, int sign) {
            int lecture = grouping.candidacies.lecture(candidacy);
            long change = 0;
            for (int base : bases) {
                int size = 0;
                for (int member : grouping.familyOf(base).members()) {
                    int other = grouping.candidacies.lecture(member);
                    if (other != lecture && isAt(member, place)) {
                        size = add(size, other, counters.start(other), counters.end(other));
                    }
                }
                boolean met = size == 0 || window.isLeft(start, times, size);
                change += met && !window.isLeft(start, times, add(size, lecture, start, end)) ? 1 : 0;
            }
            return sign * change;
        }

        private int add(int size, int lecture, int start, int end) {
            times[size] = window.seconds.start(start);
            times[size + 1] = window.seconds.end(grouping.seminar.lectures().get(lecture), start, end);
            return size + 2;
        }
    }
}
