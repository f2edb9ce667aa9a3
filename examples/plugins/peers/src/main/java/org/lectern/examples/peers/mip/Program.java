package org.lectern.examples.peers.mip;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.solver.IndexedSeminar;

/** An integer program in no solver's dialect, and the way from its solutions back to schedules. */
final class Program {
    static final int NONE = -1;

    /** A variable from 0 to {@code most}. It fixes those parts of a lecture's placement that are not {@link #NONE}. */
    record Column(long cost, int most, int lecture, int lecturer, int room, int slot) {}

    /** A sum of columns that equals its limit, or is at most that. */
    static final class Row {
        final boolean equality;
        final int limit;
        final List<Integer> plus = new ArrayList<>();
        final List<Integer> minus = new ArrayList<>();

        private Row(boolean equality, int limit) {
            this.equality = equality;
            this.limit = limit;
        }

        boolean canBind() {
            return equality || plus.size() > limit;
        }
    }

    private final IndexedSeminar seminar;
    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    Program(IndexedSeminar seminar) {
        this.seminar = seminar;
    }

    Row exactly(int value) {
        return add(new Row(true, value));
    }

    Row atMost(int limit) {
        return add(new Row(false, limit));
    }

    /** Adds a column with a 1 in each of these rows, and returns its number. */
    int add(Column column, List<Row> uses) {
        Integer number = columns.size();
        columns.add(column);
        uses.forEach(row -> row.plus.add(number));
        return number;
    }

    List<Column> columns() {
        return columns;
    }

    List<Row> bindingRows() {
        return rows.stream().filter(Row::canBind).toList();
    }

    /** Returns whether some lecture has no column at all. */
    boolean isPlainlyInfeasible() {
        return rows.stream().anyMatch(row -> row.equality && row.plus.size() < row.limit);
    }

    Schedule schedule(IntPredicate isChosen) {
        int[] rooms = new int[seminar.lectures()];
        List<Column> starts = new ArrayList<>();
        for (int n = 0; n < columns.size(); n++) {
            Column column = columns.get(n);
            if (column.lecture() != NONE && isChosen.test(n)) {
                if (column.room() != NONE) {
                    rooms[column.lecture()] = column.room();
                }
                if (column.lecturer() != NONE) {
                    starts.add(column);
                }
            }
        }
        List<Placement> placements = new ArrayList<>();
        for (Column start : starts) {
            placements.add(seminar.placement(start.lecture(), start.lecturer(), rooms[start.lecture()], start.slot()));
        }
        return Schedule.of(placements);
    }

    /** Returns the program as the linear solvers of OR-Tools read it. */
    MPModelProto toProto() {
        MPModelProto.Builder model = MPModelProto.newBuilder();
        for (Column column : columns) {
            model.addVariable(MPVariableProto.newBuilder()
                    .setIsInteger(true)
                    .setLowerBound(0)
                    .setUpperBound(column.most())
                    .setObjectiveCoefficient((double) column.cost()));
        }
        for (Row row : bindingRows()) {
            MPConstraintProto.Builder sum = MPConstraintProto.newBuilder()
                    .setLowerBound(row.equality ? row.limit : Double.NEGATIVE_INFINITY)
                    .setUpperBound(row.limit);
            row.plus.forEach(column -> sum.addVarIndex(column).addCoefficient(1));
            row.minus.forEach(column -> sum.addVarIndex(column).addCoefficient(-1));
            model.addConstraint(sum);
        }
        return model.build();
    }

    private Row add(Row row) {
        rows.add(row);
        return row;
    }
}
