package org.lectern.rule;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.lectern.index.Numbering;
import org.lectern.index.Numbering.ValueSource;

/** The values of a rule's {@code of} by number, for solvers. */
public final class MeasuredValues {
    public final ValueSource source;
    private final int[][] values;
    private final int rooms;
    private final int size;

    /** Numbers the values that the rule's {@code where} lets pass. */
    public MeasuredValues(Grouping grouping) {
        this(grouping, grouping.rule.of().orElseThrow(), grouping.rule.where());
    }

    /** Numbers the values of an attribute that a {@code where} lets pass. */
    public MeasuredValues(Grouping grouping, String attribute, Map<String, List<String>> where) {
        Numbering numbering = new Numbering(grouping.candidacies, attribute, where.get(attribute));
        source = numbering.source;
        rooms = grouping.seminar.rooms().size();
        if (source == ValueSource.CANDIDACY) {
            values = new int[grouping.candidacies.size()][];
            for (int candidacy = 0; candidacy < values.length; candidacy++) {
                if (grouping.bases(candidacy).length > 0) {
                    values[candidacy] = numbering.ofCandidacy(candidacy);
                    Arrays.sort(values[candidacy]);
                }
            }
        } else {
            int[] ofPlaces = numbering.ofPlaces();
            int[][] single = new int[numbering.size() + 1][];
            Arrays.setAll(single, n -> n == 0 ? new int[0] : new int[] {n - 1});
            values =
                    Arrays.stream(ofPlaces).mapToObj(value -> single[value + 1]).toArray(int[][]::new);
        }
        size = numbering.size();
    }

    /** Returns the number of different values. */
    public int size() {
        return size;
    }

    /** Returns, in order, the values of a candidacy in a family when it fills these slots of this room. Do not change it. */
    public int[] of(int candidacy, int room, int start, int end) {
        if (source == ValueSource.ROOM) {
            return values[room];
        }
        if (source == ValueSource.SLOT && end > start + 1) {
            return Arrays.stream(values, start, end)
                    .flatMapToInt(Arrays::stream)
                    .toArray();
        }
        return values[
                source == ValueSource.CANDIDACY
                        ? candidacy
                        : source == ValueSource.SESSION ? start * rooms + room : start];
    }
}
