package org.lectern.io.table.seminar;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lectern.io.BadInputException;
import org.lectern.io.Limits;
import org.lectern.io.source.CostValues;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.Cell;
import org.lectern.io.table.Table;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;

/** Turns sheets of costs into cost tables: in each sheet, one for each set of axes that its rows name. */
final class CostsReader {
    /** A table, and the first row that went into it. */
    record Read(CostTable table, Table.Row origin) {}

    /** A column of costs. That of a grid is for one position on one axis; the column "cost" has the axis -1. */
    private record Target(int column, int axis, int position) {}

    private static final int ANY = -1;
    private static final List<Axis> AXES = List.of(Axis.values());

    private final References references;
    private final Numbers numbers;
    private long typed;
    private long tables;
    private long values;
    private long entries;

    CostsReader(References references, Numbers numbers) {
        this.references = references;
        this.numbers = numbers;
    }

    /** Shows the costs to the reader of numbers, and counts them before any is stored. */
    void observe(Table table) throws BadInputException {
        List<Integer> columns = new ArrayList<>(table.openColumns());
        columns.add(table.column("cost"));
        for (Table.Row row : table.rows()) {
            for (int column : columns) {
                numbers.observe(row.peek(column));
                typed += row.peek(column).isEmpty() ? 0 : 1;
            }
            check(row, typed, Limits.COST_VALUES, "cost values");
        }
    }

    List<Read> read(Table table) throws BadInputException {
        if (table.column("cost") < 0 && table.openColumns().isEmpty()) {
            table.header().report(0, "the header has no column \"cost\". Add it.");
            return List.of();
        }
        List<Target> targets = targets(table);
        Map<Integer, CostSums> byAxes = new LinkedHashMap<>();
        Table.Row current = table.header();
        try {
            for (Table.Row row : table.rows()) {
                current = row;
                readRow(row, targets, byAxes);
            }
            return finish(byAxes);
        } catch (ArithmeticException e) {
            current.report("cost", CostValues.OVERFLOW);
            return List.of();
        }
    }

    private List<Target> targets(Table table) {
        List<Target> targets = new ArrayList<>(List.of(new Target(table.column("cost"), ANY, ANY)));
        for (int column : table.openColumns()) {
            String heading = table.header().peek(column).typed();
            Axis axis = CostColumn.axisOf(heading.strip()).orElse(Axis.SLOT);
            int position = references.position(table.header(), column, CostColumn.idOf(heading), axis);
            if (position >= 0) {
                targets.add(new Target(column, AXES.indexOf(axis), position));
            }
        }
        return targets;
    }

    private void readRow(Table.Row row, List<Target> targets, Map<Integer, CostSums> byAxes) {
        int[] positions = new int[AXES.size()];
        boolean known = true;
        for (int axis = 0; axis < positions.length; axis++) {
            int column = row.table().column(AXES.get(axis).word());
            Cell cell = row.cell(column);
            positions[axis] = cell.isEmpty() ? ANY : references.position(row, column, cell, AXES.get(axis));
            known &= cell.isEmpty() || positions[axis] >= 0;
        }
        if (row.table().openColumns().isEmpty()
                && row.required("cost", "Type a number, or clear the row.").isEmpty()) {
            return;
        }
        for (Target target : targets) {
            Optional<BigDecimal> cost = numbers.cost(row, target.column());
            if (cost.isEmpty() || !known) {
                continue;
            }
            int[] cell = positions.clone();
            if (target.axis() != ANY && cell[target.axis()] != ANY) {
                String axis = AXES.get(target.axis()).word();
                row.report(target.column(), "both the row and the column name a " + axis + ". Clear one of the two.");
                continue;
            }
            if (target.axis() != ANY) {
                cell[target.axis()] = target.position();
            }
            CostSums sums = byAxes.computeIfAbsent(axesOf(cell), unused -> new CostSums(references, cell, row));
            int lecture = AXES.indexOf(Axis.LECTURE);
            // A lecture's meetings follow each other.
            for (int left = cell[lecture] == ANY ? 1 : references.countMeetings(cell[lecture]); left > 0; left--) {
                sums.add(cell, cost.get());
                cell[lecture]++;
            }
        }
    }

    private static int axesOf(int[] cell) {
        return Arrays.stream(cell).reduce(0, (set, position) -> 2 * set + (position == ANY ? 0 : 1));
    }

    /** Rows that name nothing are paid by every lecture. They become the default of the sheet's first table. */
    private List<Read> finish(Map<Integer, CostSums> byAxes) throws BadInputException {
        CostSums constant = byAxes.size() > 1 ? byAxes.remove(0) : null;
        BigDecimal base = constant == null ? BigDecimal.ZERO : constant.total();
        List<Read> read = new ArrayList<>();
        for (CostSums sums : byAxes.values()) {
            if (sums.isDense()) {
                values += sums.cells();
            } else {
                entries += sums.size();
            }
            check(sums.origin, ++tables, Limits.COST_TABLES, "cost tables");
            check(sums.origin, values, Limits.COST_VALUES, "cost values");
            check(sums.origin, entries, Limits.COST_ENTRIES, "cost entries");
            read.add(new Read(sums.toTable(base), sums.origin));
            base = BigDecimal.ZERO;
        }
        return read;
    }

    private static void check(Table.Row row, long count, int limit, String things) throws BadInputException {
        if (count > limit) {
            throw row.refusal("cost", InputProblems.pastLimit(limit, things));
        }
    }
}
