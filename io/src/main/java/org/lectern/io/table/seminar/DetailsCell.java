package org.lectern.io.table.seminar;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lectern.io.event.EventData;
import org.lectern.io.json.JsonTree;
import org.lectern.io.table.Cell;
import org.lectern.io.table.Table;
import org.lectern.json.JsonObject;

/** The details of a seminar, a room, a person or a lecture, as a JSON object in one cell. */
public final class DetailsCell {
    private DetailsCell() {}

    public static Cell write(Map<String, Object> details) {
        return details.isEmpty() ? Cell.EMPTY : Cell.text(JsonObject.value(details));
    }

    /** The check throws where Lectern's own part of the details is unsound. */
    static Map<String, Object> read(Table.Row row, String column, Consumer<Map<String, Object>> check) {
        String text = row.text(column).orElse("");
        if (!text.startsWith("{")) {
            if (!text.isEmpty()) {
                row.note(column, "this is not JSON in { }, so it is taken for your own notes.");
            }
            return Map.of();
        }
        Optional<Map<String, Object>> details = JsonTree.objectIn(text);
        if (details.isEmpty()) {
            row.report(column, "the JSON in this cell is damaged or cut off. Undo the last change to it, or clear it.");
        }
        try {
            details.ifPresent(check);
        } catch (IllegalArgumentException e) {
            row.report(column, "in \"" + EventData.KEY + "\": " + e.getMessage());
            return Map.of();
        }
        return details.orElse(Map.of());
    }
}
