package org.lectern.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lectern.index.Counters;
import org.lectern.index.Placed;
import org.lectern.model.Rule;

/** For each lecture of the group, the others in the whole seminar that overlap it. */
final class Plenary implements Measure {
    @Override
    public List<Breach> breaches(Group group) {
        List<Breach> breaches = new ArrayList<>();
        for (Placed one : group.members()) {
            List<Placed> running = new ArrayList<>(List.of(one));
            group.everything().stream()
                    .filter(other -> other.overlaps(one) && !other.lecture().equals(one.lecture()))
                    .forEach(running::add);
            if (running.size() > 1) {
                breaches.add(new Breach(running, running.size() - 1, () -> "overlap, but the first is to run alone"));
            }
        }
        return breaches;
    }

    @Override
    public String demand(Rule rule) {
        return "have nothing running beside them";
    }

    @Override
    public String remedy(Rule rule) {
        return "make fewer lectures plenary";
    }

    @Override
    public int mostAtOnce(Rule rule) {
        return 1;
    }

    @Override
    public boolean runsAlone() {
        return true;
    }

    @Override
    public Tally tally(Grouping grouping, Counters counters) {
        return new Overlaps(grouping, counters);
    }

    /** Looks at where the others are: plenary lectures are few, so most moves look at few. */
    private static final class Overlaps extends Tally {
        private final int[] plenaries;
        /** For each of those, the weights of its families together. */
        private final long[] weights;

        Overlaps(Grouping grouping, Counters counters) {
            super(grouping, counters);
            plenaries = IntStream.range(0, grouping.candidacies.size())
                    .filter(candidacy -> grouping.bases(candidacy).length > 0)
                    .toArray();
            weights = Arrays.stream(plenaries)
                    .mapToLong(candidacy -> weightOf(grouping.bases(candidacy)))
                    .toArray();
        }

        @Override
        public boolean weighsFamilies() {
            return true;
        }

        private long weightOf(int[] bases) {
            return Arrays.stream(bases)
                    .mapToLong(base -> grouping.familyOf(base).weight())
                    .sum();
        }

        @Override
        public long change(int[] bases, int candidacy, int room, int start, int end, int sign) {
            int lecture = grouping.candidacies.lecture(candidacy);
            long overlaps = 0;
            for (int n = 0; n < plenaries.length; n++) {
                int other = grouping.candidacies.lecture(plenaries[n]);
                if (overlaps(other, start, end) && other != lecture && counters.candidacy(other) == plenaries[n]) {
                    overlaps += weights[n]
                            * places.all(counters.room(other), counters.start(other), counters.end(other)).length;
                }
            }
            return sign * overlaps + (bases.length == 0 ? 0 : super.change(bases, candidacy, room, start, end, sign));
        }

        @Override
        long changeAt(int[] bases, int place, int candidacy, int room, int start, int end, int sign) {
            int lecture = grouping.candidacies.lecture(candidacy);
            int overlaps = 0;
            for (int other = grouping.seminar.lectures().size() - 1; other >= 0; other--) {
                overlaps += other != lecture && overlaps(other, start, end) ? 1 : 0;
            }
            return sign * weightOf(bases) * overlaps;
        }

        @Override
        public boolean usesOutsiders() {
            return true;
        }

        private boolean overlaps(int other, int start, int end) {
            return counters.start(other) < end && start < counters.end(other);
        }
    }
}
