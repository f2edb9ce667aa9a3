package org.lectern.rule;

import java.nio.IntBuffer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.index.Numbering.ValueSource;
import org.lectern.model.Lecture;
import org.lectern.model.Seminar;

/** The groups that a lecture could be in, pins and availabilities aside, and the values that it could have there. */
public final class PossibleGroups {
    private final Grouping grouping;
    private final @Nullable MeasuredValues values;
    private final @Nullable BitSet[] byGroup;

    /** Without values, it only tells the groups. */
    public PossibleGroups(Grouping grouping, @Nullable MeasuredValues values) {
        this.grouping = grouping;
        this.values = values;
        byGroup = new BitSet[grouping.groups()];
        Map<Object, BitSet[]> known = new HashMap<>();
        for (int family = 0; family < grouping.families.size(); family++) {
            Set<Object> seen = new HashSet<>();
            for (int candidacy : grouping.families.get(family).members()) {
                Lecture lecture = grouping.seminar.lectures().get(grouping.candidacies.lecture(candidacy));
                int[] own = values == null || values.source != ValueSource.CANDIDACY
                        ? new int[0]
                        : values.of(candidacy, 0, 0, 1);
                Object sort = List.of(lecture.minutes().orElse(-lecture.length()), IntBuffer.wrap(own));
                if (seen.add(sort)) {
                    add(family, known.computeIfAbsent(sort, unused -> byPlace(lecture, candidacy)));
                }
            }
        }
    }

    public boolean has(int group) {
        return byGroup[group] != null;
    }

    public int[] values(int group) {
        BitSet possible = byGroup[group];
        return possible == null ? new int[0] : possible.stream().toArray();
    }

    private void add(int family, BitSet[] byPlace) {
        for (int place = 0; place < byPlace.length; place++) {
            if (byPlace[place] != null) {
                BitSet known = byGroup[family * byPlace.length + place];
                BitSet all = known == null ? byPlace[place] : (BitSet) known.clone();
                all.or(byPlace[place]);
                byGroup[family * byPlace.length + place] = all;
            }
        }
    }

    private BitSet[] byPlace(Lecture lecture, int candidacy) {
        Seminar seminar = grouping.seminar;
        BitSet[] byPlace = new BitSet[grouping.places.count()];
        boolean byRoom = grouping.places.useRoom() || (values != null && values.source.usesRoom());
        int rooms =
                byRoom ? seminar.rooms().size() : Math.min(1, seminar.rooms().size());
        for (int start = 0; start < seminar.slots().size(); start++) {
            int length = seminar.length(lecture, start);
            for (int room = 0; room < rooms && length <= seminar.longestFrom(start); room++) {
                for (int place : grouping.places.all(room, start, start + length)) {
                    byPlace[place] = byPlace[place] == null ? new BitSet() : byPlace[place];
                    for (int value : values == null ? new int[0] : values.of(candidacy, room, start, start + length)) {
                        byPlace[place].set(value);
                    }
                }
            }
        }
        return byPlace;
    }
}
