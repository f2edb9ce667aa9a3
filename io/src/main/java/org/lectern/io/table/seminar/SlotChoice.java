package org.lectern.io.table.seminar;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lectern.io.BadInputException;
import org.lectern.io.table.Cell;
import org.lectern.io.table.Table;
import org.lectern.io.table.time.GridEdges;
import org.lectern.model.Axis;
import org.lectern.model.Slot;

/** Has the slots read, and chooses the step for hours that name none from all that the other tables say of times. */
record SlotChoice(
        SeminarTables tables,
        Settings settings,
        References references,
        EventTables event,
        List<ListedLecture> lectures) {
    SlotsReader read(Numbers numbers, Additions additions) throws BadInputException {
        List<Table.Row> rows = tables.rows(TableKind.SLOTS);
        if (tables.version == 1
                || rows.stream().noneMatch(row -> row.glance("id").isEmpty())) {
            references.declare(Axis.SLOT, rows);
            rows = references.rows(Axis.SLOT);
        }
        List<Integer> lengths = new ArrayList<>(
                lectures.stream().flatMap(lecture -> lecture.minutes().stream()).toList());
        SlotsReader slots = new SlotsReader(tables, settings.zone(), numbers, event);
        slots.read(
                rows,
                lengths.isEmpty() ? Optional.empty() : Optional.of(edges -> step(edges, lengths)),
                references,
                additions);
        references.index(Axis.SLOT, slots.slots.stream().map(Slot::id).toList());
        if (!lengths.isEmpty() && !slots.cutByHand.isEmpty()) {
            GridEdges edges = new GridEdges(slots.cutByHand, settings.zone(), slots.times.order());
            show(edges, lengths);
            edges.missed(settings.zone().orElse(ZoneOffset.UTC)).ifPresent(time -> {
                String remark = "The tables name the time " + time
                        + ", but no slot starts then. Clear \"every\" in the table of slots, or make it smaller.";
                tables.note(tables.path + ": " + remark);
                tables.rounding = Optional.of("The grid may be the cause, and nothing is proved. " + remark);
            });
        }
        if (!lengths.isEmpty() && slots.slots.size() > rows.size()) {
            lectures.stream()
                    .filter(lecture -> lecture.row().glance("minutes").isEmpty()
                            && lecture.minutes().isEmpty()
                            && lecture.row().glance("length").isEmpty())
                    .forEach(lecture ->
                            lecture.row().note("minutes", "the lecture has no minutes, so it fills a single slot."));
        }
        return slots;
    }

    /** Shows the grid every time that the tables name, and adds the minutes between lectures to their lengths. */
    private void show(GridEdges edges, List<Integer> lengths) {
        lengths.add(tables.isTalkList ? tables.options.talks().changeover() : 0);
        for (Table.Row row : tables.rows(TableKind.RULES)) {
            RulesReader.showGrid(row, edges, lengths);
        }
        Stream.of(
                        references.rows(Axis.ROOM).stream(),
                        references.rows(Axis.LECTURER).stream(),
                        lectures.stream().map(ListedLecture::row))
                .flatMap(rows -> rows)
                .forEach(row -> {
                    edges.times(row.peek(row.table().column("available")), true, settings.ownZone(row));
                    edges.times(row.peek(row.table().column("unavailable")), false, settings.ownZone(row));
                    edges.start(row.glance("pin slot"));
                });
        event.breaks.forEach(rest -> edges.times(Cell.text(rest.start() + "/" + rest.end()), false, Optional.empty()));
    }

    private int step(GridEdges edges, List<Integer> lengths) {
        show(edges, lengths);
        tables.starts.forEach(edges::start);
        int step = edges.step(lengths, references.rows(Axis.ROOM).size());
        lengths.stream()
                .filter(minutes -> minutes % step != 0)
                .findFirst()
                .ifPresent(minutes -> tables.rounding =
                        Optional.of("Lectures start only every " + step + " minutes, so a length such as " + minutes
                                + " takes up more than it needs. That grid may be the cause, and nothing is proved. For a finer one, "
                                + (tables.isTalkList ? "write a workbook with 'lectern convert' and " : "")
                                + "set \"every\" in the table of slots."));
        return step;
    }
}
