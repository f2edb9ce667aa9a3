package org.lectern.io.talks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lectern.io.ReadOptions.DateOrder;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.CellText;
import org.lectern.io.table.Table;
import org.lectern.io.table.seminar.SeminarTablesReader;
import org.lectern.io.table.seminar.States;
import org.lectern.io.table.typed.TypedHours;

/** Picks the rows of a talk list that are talks to schedule, and says what it leaves out. */
final class TalkRows {
    private TalkRows() {}

    /** Returns the rows of each talk. Sessionize repeats a talk's row for each of its speakers. */
    static List<List<Table.Row>> of(Table table, Consumer<String> notes) {
        Map<Object, List<Table.Row>> talks = new LinkedHashMap<>();
        List<Table.Row> rows = table.rows();
        for (int n = 0; n < rows.size(); n++) {
            Table.Row row = rows.get(n);
            boolean isSetOff = n > 0
                    && n == rows.size() - 1
                    && row.number() > rows.get(n - 1).number() + 1
                    && row.filled() == 1
                    && rows.get(n - 1).filled() > 1;
            int label = Math.max(0, row.glance("title").isEmpty() ? 0 : table.column("title"));
            boolean isTotal = SeminarTablesReader.isTotal(row.peek(label))
                    && (label == table.column("speakers")
                            || row.glance("speakers").isEmpty());
            boolean isHeading = row.filled() == 1
                    && (row.glance("title").isEmpty()
                            ? !row.peek(0).isEmpty() && table.column("speakers") != 0 && table.column("id") != 0
                            : n + 1 < rows.size() && rows.get(n + 1).filled() > 1 && namesDay(row.glance("title")));
            if (row.isBanner() || isSetOff || isTotal || isHeading) {
                row.note(
                        label,
                        InputProblems.quote(row.peek(label).read()) + " is taken for "
                                + (isTotal ? "a row of sums" : "a remark") + ", and left out.");
            } else {
                talks.computeIfAbsent(
                                row.glance("id").isEmpty()
                                        ? row.number()
                                        : List.of(row.glance("id"), row.glance("title")),
                                unused -> new ArrayList<>())
                        .add(row);
            }
        }
        return States.accepted(List.copyOf(talks.values()), table, true, notes);
    }

    private static boolean namesDay(String title) {
        String text = CellText.fold(title).replaceFirst(",? (morning|afternoon|evening|vormittag|nachmittag)$", "");
        TypedHours day = new TypedHours(text, List.of());
        return text.matches("(day|tag|день) \\d")
                || day.namesTime()
                || !day.dates(Optional.of(DateOrder.DMY)).isEmpty();
    }
}
