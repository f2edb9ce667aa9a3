package org.lectern.io.table.seminar;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lectern.io.Limits;
import org.lectern.io.ReadOptions.DecimalMark;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.Table;
import org.lectern.io.table.typed.Numerals;

/**
 * A lecture as a table lists it.
 *
 * @param rows its row, and any further ones that each add a speaker
 * @param minutes its duration, where it has one
 * @param meeting which of its meetings this is, from 1
 */
public record ListedLecture(String id, List<Table.Row> rows, Optional<Integer> minutes, int meeting) {
    private static final int MOST_MEETINGS = 100;

    /** Gives each row its id or else its title, numbers the titles that repeat, and adds further meetings. A row with neither is reported. */
    public static List<ListedLecture> of(List<List<Table.Row>> groups) {
        Set<String> taken = new HashSet<>();
        groups.forEach(rows -> taken.add(CellText.fold(rows.get(0).glance("id"))));
        Map<String, Integer> repeats = new HashMap<>();
        List<ListedLecture> lectures = new ArrayList<>();
        for (List<Table.Row> rows : groups) {
            Table.Row row = rows.get(0);
            String id = row.text("id").orElse(null);
            String title = id != null
                    ? null
                    : row.required(
                                    row.table().column("title") < 0 ? "id" : "title",
                                    "Give the lecture one, or clear the row.")
                            .map(Cell::read)
                            .orElse(null);
            if (title != null) {
                id = title;
                while (!taken.add(CellText.fold(id))) {
                    id = title + " (" + (repeats.merge(title, 1, Integer::sum) + 1) + ")";
                }
                if (!id.equals(title)) {
                    row.note(
                            "title",
                            "another lecture has this title, so this one's id is " + InputProblems.quote(id) + ".");
                }
            }
            if (id != null) {
                lectures.add(new ListedLecture(id, rows, Numbers.minutes(row, "minutes"), 1));
            }
        }
        List<ListedLecture> all = new ArrayList<>();
        for (ListedLecture lecture : lectures) {
            for (int meeting = 1, meetings = meetings(lecture.row()); meeting <= meetings; meeting++) {
                String id = lecture.id() + (meeting == 1 ? "" : "-" + meeting);
                while (meeting > 1 && !taken.add(CellText.fold(id))) {
                    id += "+";
                }
                all.add(new ListedLecture(id, lecture.rows(), lecture.minutes(), meeting));
            }
        }
        return all;
    }

    private static int meetings(Table.Row row) {
        String typed = row.glance("meetings");
        String text = typed.length() > Limits.DIGITS
                ? ""
                : Numerals.read(typed.replaceFirst(" ?[x×]$", "").replace(',', '.'), DecimalMark.POINT)
                        .map(number -> number.stripTrailingZeros())
                        .filter(number -> Math.abs(number.scale()) < 3)
                        .map(BigDecimal::toPlainString)
                        .orElse("");
        if (text.matches("0+")) {
            row.note("meetings", "it has no meetings, so it is left out.");
        }
        if (text.matches("\\d{1,3}") && Integer.parseInt(text) <= MOST_MEETINGS) {
            return Integer.parseInt(text);
        }
        if (!row.cell("meetings").isEmpty()) {
            row.report("meetings", InputProblems.quote(typed) + " is not a whole number up to " + MOST_MEETINGS + ".");
        }
        return 1;
    }

    /** Returns the first row. */
    public Table.Row row() {
        return rows.get(0);
    }
}
