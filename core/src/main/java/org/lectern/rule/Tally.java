package org.lectern.rule;

import org.lectern.index.Counters;
import org.lectern.index.Places;

/** The incremental form of a rule: how its excess changes as one lecture comes or goes. */
public abstract class Tally {
    public final Grouping grouping;
    final Places places;
    final Counters counters;

    Tally(Grouping grouping, Counters counters) {
        this.grouping = grouping;
        this.counters = counters;
        places = grouping.places;
    }

    /**
     * Adds a lecture, or with a sign of -1 removes it, and returns the change in excess. It does not read the lecture's
     * own place from the counters, so that may be the old or the new.
     *
     * @param bases the first group of each family that the candidacy is in
     */
    public long change(int[] bases, int candidacy, int room, int start, int end, int sign) {
        int place = places.of(room, start, end);
        if (place < 0) {
            return 0;
        }
        if (!places.bySlot) {
            return changeAt(bases, place, candidacy, room, start, end, sign);
        }
        long change = 0;
        for (int slot = start; slot < end; slot++) {
            if (places.ofSlot(slot) >= 0) {
                change += changeAt(bases, place + places.ofSlot(slot), candidacy, room, start, end, sign);
            }
        }
        return change;
    }

    /** Does that for the groups {@code base + place}. */
    abstract long changeAt(int[] bases, int place, int candidacy, int room, int start, int end, int sign);

    /** Returns whether a member of a family is placed, and in that family's group for this place. */
    final boolean isAt(int member, int place) {
        int lecture = grouping.candidacies.lecture(member);
        return counters.candidacy(lecture) == member
                && places.isAt(place, counters.room(lecture), counters.start(lecture), counters.end(lecture));
    }

    /** Returns the excess of a group with no lecture. */
    public long excessWhenEmpty(int group) {
        return 0;
    }

    /** Returns whether {@link #change} takes all of a candidacy's families at once, and multiplies by their weights. */
    public boolean weighsFamilies() {
        return false;
    }

    /** Returns whether a lecture that keeps all but its room can change the excess. */
    public boolean usesRoom() {
        return places.useRoom();
    }

    /** Returns whether a lecture that keeps all but its start can change the excess. */
    public boolean usesTime() {
        return true;
    }

    /** Returns whether lectures in none of the groups can change the excess. They come with no bases. */
    public boolean usesOutsiders() {
        return false;
    }
}
