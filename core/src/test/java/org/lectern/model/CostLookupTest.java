package org.lectern.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Checks the lookups against a map from ids to costs. */
class CostLookupTest {
    private final Map<List<String>, BigDecimal> naive = new HashMap<>();

    @Test
    void aDenseTableGivesEachCellItsDeclaredCost() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            Seminar bare = bareSeminar(random);
            List<Axis> axes = someAxes(random);
            List<List<String>> cells = cells(bare, axes);
            int decimals = random.nextInt(4);
            long[] values = random.longs(cells.size(), -500, 500).toArray();
            for (int n = 0; n < values.length; n++) {
                naive.put(cells.get(n), BigDecimal.valueOf(values[n], decimals));
            }
            compare(bare, CostTable.dense(axes, values, decimals));
        }
    }

    @Test
    void aSparseTableGivesItsEntriesInAnyOrderAndItsDefaultElsewhere() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            Seminar bare = bareSeminar(random);
            List<Axis> axes = someAxes(random);
            List<List<String>> cells = cells(bare, axes);
            Collections.shuffle(cells, random);
            BigDecimal elsewhere = BigDecimal.valueOf(random.nextInt(3) - 1);
            CostTable.Builder table = CostTable.over(axes).defaultCost(elsewhere);
            int listed = random.nextInt(cells.size() + 1);
            for (int n = 0; n < cells.size(); n++) {
                BigDecimal cost = BigDecimal.valueOf(random.nextInt(-500, 500), random.nextInt(4));
                naive.put(cells.get(n), n < listed ? cost : elsewhere);
                if (n < listed) {
                    table.entry(cells.get(n), cost);
                }
            }
            compare(bare, table.build());
        }
    }

    private void compare(Seminar bare, CostTable table) {
        Seminar seminar = bare.toBuilder().costs(table).build();
        CostLookup lookup = seminar.costLookups().get(0);
        for (Axis axis : Axis.values()) {
            assertEquals(table.axes().contains(axis), lookup.uses(axis));
        }
        for (List<String> ids : cells(seminar, List.of(Axis.values()))) {
            Placement placement = new Placement(ids.get(0), ids.get(1), ids.get(2), ids.get(3));
            int[] at = Arrays.stream(Axis.values())
                    .mapToInt(axis -> seminar.indexOf(axis, placement.id(axis)))
                    .toArray();
            long expected = seminar.toUnits(
                    naive.get(table.axes().stream().map(placement::id).toList()));
            long[] row = new long[seminar.slots().size()];
            Arrays.fill(row, 7);
            lookup.addAlongSlots(at[0], at[1], at[2], row);
            assertEquals(expected, lookup.at(at[0], at[1], at[2], at[3]));
            assertEquals(expected + 7, row[at[3]]);
            assertTrue(lookup.least() <= expected && expected <= lookup.most());
        }
    }

    private static Seminar bareSeminar(Random random) {
        Seminar.Builder seminar = Seminar.builder()
                .minDecimals(random.nextInt(5))
                .slots(ids("slot", random))
                .rooms(ids("room", random))
                .lecturers(ids("person", random));
        for (String id : ids("lecture", random)) {
            seminar.lecture(id, lecture -> lecture.lecturers("person0"));
        }
        return seminar.build();
    }

    private static String[] ids(String stem, Random random) {
        String[] ids = new String[random.nextInt(1, 5)];
        Arrays.setAll(ids, n -> stem + n);
        return ids;
    }

    private static List<Axis> someAxes(Random random) {
        List<Axis> axes = Arrays.asList(Axis.values());
        Collections.shuffle(axes, random);
        return axes.subList(0, random.nextInt(1, 5));
    }

    /** Lists every cell, with the last axis running fastest. */
    private static List<List<String>> cells(Seminar seminar, List<Axis> axes) {
        List<List<String>> cells = List.of(List.of());
        for (Axis axis : axes) {
            List<List<String>> longer = new ArrayList<>();
            for (List<String> cell : cells) {
                for (String id : seminar.ids(axis)) {
                    List<String> next = new ArrayList<>(cell);
                    next.add(id);
                    longer.add(next);
                }
            }
            cells = longer;
        }
        return cells;
    }
}
