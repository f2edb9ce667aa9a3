package org.lectern.io.table.schedule;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lectern.io.ReadOptions;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.IdIndex;
import org.lectern.io.table.typed.TypedTime;
import org.lectern.model.Axis;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;

/** What an organiser may type for one of a seminar's things: its id, or else a name or a start that it alone has. */
final class Aliases {

    private final Axis axis;
    private final IdIndex ids;
    private final Map<String, List<String>> idsByAlias = new HashMap<>();

    Aliases(Seminar seminar, Axis axis) {
        this.axis = axis;
        ids = new IdIndex(axis.word(), seminar.ids(axis));
        for (int n = 0; n < ids.ids().size(); n++) {
            String id = ids.ids().get(n);
            alias(seminar, n)
                    .ifPresent(alias -> idsByAlias
                            .computeIfAbsent(alias, unused -> new ArrayList<>(1))
                            .add(id));
        }
    }

    /** Returns the time in a cell. Where day and month could be either way round, just one reading must be a slot's start. */
    Optional<LocalDateTime> time(Cell cell) {
        TypedTime typed = TypedTime.of(cell.read());
        List<LocalDateTime> readings = Stream.of(ReadOptions.DateOrder.values())
                .flatMap(order -> typed.date(order).flatMap(typed::on).stream())
                .map(SlotTime::local)
                .distinct()
                .filter(time -> !typed.isAmbiguous() || idsByAlias.containsKey(time.toString()))
                .toList();
        return readings.size() == 1 ? Optional.of(readings.get(0)) : Optional.empty();
    }

    /** Returns the id that a cell means. What means none comes back as typed, for the checker to report. */
    String id(Cell cell) {
        return ids.find(cell).orElseGet(() -> {
            String alias =
                    axis == Axis.SLOT ? time(cell).map(LocalDateTime::toString).orElse("") : CellText.fold(cell.read());
            List<String> meant = idsByAlias.getOrDefault(alias, List.of());
            return meant.size() == 1 ? meant.get(0) : cell.read();
        });
    }

    /** A lecture's title is no alias, as a new lecture may well take the title of one that is gone. */
    private Optional<String> alias(Seminar seminar, int position) {
        return switch (axis) {
            case LECTURE -> Optional.empty();
            case LECTURER -> seminar.lecturers().get(position).name().map(CellText::fold);
            case ROOM -> seminar.rooms().get(position).name().map(CellText::fold);
            case SLOT -> seminar.start(position).map(start -> start.local().toString());
        };
    }
}
