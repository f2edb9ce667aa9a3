package org.lectern.io.talks;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lectern.io.table.CellText;
import org.lectern.io.table.Table;

/**
 * One showing of a talk.
 *
 * @param start when its source has it, on the seminar's clock
 */
record ListedTalk(String id, List<Table.Row> rows, int meeting, int minutes, Optional<ZonedDateTime> start) {
    private static final Pattern KEYNOTE =
            Pattern.compile("key[ -]?note|plenary|hauptvortrag|plenarvortrag|пленарн|ключевой доклад|кейноут");

    static boolean isKeynote(String type) {
        return KEYNOTE.matcher(CellText.fold(type)).find();
    }

    Table.Row row() {
        return rows.get(0);
    }

    /** Returns whether this is a break, a registration or the like, which stays where its source has it. */
    boolean isService() {
        return row().isSet("service");
    }

    boolean runsAlone() {
        return row().isSet("plenum") || isKeynote(row().glance("type"));
    }

    Optional<TimeSpan> span() {
        return start.map(begin -> new TimeSpan(begin, begin.plusMinutes(minutes)));
    }
}
