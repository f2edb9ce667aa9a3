package org.lectern.io.table.seminar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.CellText;
import org.lectern.io.table.Table;
import org.lectern.text.Words;

/** Picks the lectures that take place by their states, and says what it leaves out. */
public final class States {
    private static final Pattern ACCEPTED = Pattern.compile(
            "(?:conditionally |conditional )?(?:accept(?:ed)?|confirmed|approved|scheduled|angenommen|akzeptiert|bestätigt|zugesagt|(?:принят|подтвержд[её]н|одобрен)[аоы]?)(?![ _]?queue)(?:\\P{L}.*)?");
    private static final Pattern NOT_ACCEPTED = Pattern.compile(
            "(?:(?:not|nicht|не) .*|submitted|(?:desk.)?reject(?:ed)?|declined?|cancell?ed|withdrawn|deleted|draft|pending|nominated|waitlist(?:ed)?|(?:accept|decline)[ _]?queue|eingereicht|abgelehnt|abgesagt|zurückgezogen|entwurf|(?:подан|отклон[её]н|отмен[её]н|отозван)[аоы]?|черновик|на рассмотрении)(?:\\P{L}.*)?");

    private States() {}

    /** Returns whether talks in this state are read. */
    public static boolean isAccepted(String state) {
        return ACCEPTED.matcher(CellText.fold(state)).matches();
    }

    /**
     * Returns the rows of the lectures that take place. Where an export calls some accepted, it must say so of each. An
     * organiser may instead mark only those that are off. As in pretalx's own editor, a pending acceptance counts.
     */
    public static List<List<Table.Row>> accepted(
            List<List<Table.Row>> lectures, Table table, boolean isExport, Consumer<String> notes) {
        int column = stateColumn(table, isExport);
        if (column < 0) {
            return lectures;
        }
        boolean namesAccepted = table.rows().stream().anyMatch(row -> isAccepted(state(row, column)));
        List<List<Table.Row>> kept = new ArrayList<>();
        Map<String, Integer> left = new LinkedHashMap<>();
        for (List<Table.Row> rows : lectures) {
            Table.Row row = rows.get(0);
            String state = state(row, column);
            String pending = row.glance("pending state");
            boolean isIn = isAccepted(state)
                    || (!NOT_ACCEPTED.matcher(state).matches() && (!namesAccepted || (state.isEmpty() && !isExport)));
            if (!pending.isEmpty() && isIn != isAccepted(pending) && (isIn || isAccepted(pending))) {
                row.note(
                        "pending state",
                        InputProblems.quote(row.glance("title")) + " is " + state + " and about to be " + pending
                                + ". It is scheduled.");
            }
            if (isIn || isAccepted(pending)) {
                kept.add(rows);
            } else {
                left.merge(state.isEmpty() ? "without a state" : state, 1, Integer::sum);
            }
        }
        if (kept.isEmpty() && !isExport && !table.isMapped(column)) {
            table.header().note(column, "these states would leave out every lecture, so all are read.");
            return lectures;
        }
        int count = lectures.size() - kept.size();
        if (count > 0) {
            notes.accept("left out " + Words.count(count, isExport ? "talk" : "lecture") + " that "
                    + (count == 1 ? "is" : "are") + " neither accepted nor confirmed: "
                    + Words.and(left.entrySet().stream()
                            .map(state -> state.getValue() + " " + state.getKey())
                            .toList()) + ".");
        }
        return kept;
    }

    /** pretalx translates the heading into any language, but not the states, so a column of nothing else gives itself away. */
    private static int stateColumn(Table table, boolean isExport) {
        int named = table.column("state");
        if (table.rows().stream().anyMatch(row -> isState(row, named))) {
            return named;
        }
        for (int column : isExport ? table.otherColumns() : List.<Integer>of()) {
            if (!table.isMapped(column)
                    && !table.rows().isEmpty()
                    && table.rows().stream()
                            .allMatch(row ->
                                    isState(row, column) && !state(row, column).contains(" "))
                    && table.readAs(column, "state")) {
                return column;
            }
        }
        if (table.rows().stream().anyMatch(row -> !state(row, named).isEmpty())) {
            table.header().note(named, "no talk has a state such as accepted or rejected, so all are read.");
        }
        return -1;
    }

    private static boolean isState(Table.Row row, int column) {
        return isAccepted(state(row, column))
                || NOT_ACCEPTED.matcher(state(row, column)).matches();
    }

    private static String state(Table.Row row, int column) {
        String text = CellText.fold(row.peek(column).read());
        // Under "Accepted", the answer is the state.
        return column >= 0 && CellText.foldName(row.table().heading(column)).matches("accepted|selected|angenommen")
                ? text.replaceFirst("^(yes|y|true|1|x|ja|wahr)$", "accepted")
                        .replaceFirst("^(no|n|false|0|nein|falsch)$", "not accepted")
                : text;
    }
}
