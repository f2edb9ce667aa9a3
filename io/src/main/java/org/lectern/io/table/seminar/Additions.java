package org.lectern.io.table.seminar;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.lectern.io.BadInputException;
import org.lectern.io.table.CellText;
import org.lectern.io.table.Table;
import org.lectern.model.InvalidSeminarException;
import org.lectern.model.Mistake;
import org.lectern.model.Mistake.Part;
import org.lectern.model.Seminar;

/** What the rows add to a seminar. It remembers each row, so that the seminar's own objections get their cells. */
final class Additions {
    private final SeminarTables tables;
    private final Settings settings;
    private final Seminar.Builder seminar;
    private final Map<Part, List<Table.Row>> origins = new EnumMap<>(Part.class);
    private final List<Consumer<Seminar.Builder>> pending = new ArrayList<>();

    Additions(SeminarTables tables, Settings settings, Seminar.Builder seminar) {
        this.tables = tables;
        this.settings = settings;
        this.seminar = seminar;
    }

    void add(Part part, Table.Row origin, Consumer<Seminar.Builder> addition) {
        origins.computeIfAbsent(part, unused -> new ArrayList<>()).add(origin);
        pending.add(addition);
    }

    int count(Part part) {
        return origins.getOrDefault(part, List.of()).size();
    }

    /** Returns the seminar with all that was added so far, or refuses the tables with every mistake found in them. */
    Seminar build() throws BadInputException {
        pending.forEach(addition -> addition.accept(seminar));
        pending.clear();
        try {
            return seminar.build();
        } catch (InvalidSeminarException e) {
            // One row may stand for many slots, which would each repeat its mistake.
            Set<List<Object>> told = new HashSet<>();
            for (Mistake mistake : e.mistakes()) {
                if (mistake.part() != Part.SLOTS
                        || told.add(List.of(origin(mistake).number(), mistake.key()))) {
                    report(mistake);
                }
            }
            throw tables.problems.refusal();
        }
    }

    private Table.Row origin(Mistake mistake) {
        return origins.getOrDefault(mistake.part(), List.of()).get(mistake.index());
    }

    private void report(Mistake mistake) {
        if (mistake.part() == Part.SETTINGS) {
            settings.row(mistake.key())
                    .ifPresentOrElse(
                            row -> row.report("value", mistake.message()),
                            () -> tables.problems.add(0, tables.path, "", mistake.message()));
            return;
        }
        // The key maxParallel is the column "max parallel", and pin.slot is "pin slot".
        String column = mistake.part() == Part.COSTS
                ? "cost"
                : CellText.fold(mistake.key().replaceAll("\\.|(?=[A-Z])", " "));
        boolean namesWhatIsGone = mistake.part() == Part.RULES
                && mistake.message().startsWith("no ")
                && !mistake.message().endsWith("?");
        Table.Row row = origin(mistake);
        row.refuse(
                row.table().column(column),
                mistake.message() + (namesWhatIsGone ? " If the rule does not apply, clear its row." : ""));
    }
}
