package org.lectern.io.mps;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lectern.linear.Inequality;
import org.lectern.linear.LinearRules;
import org.lectern.linear.PlacementColumns;
import org.lectern.linear.RuleRows;
import org.lectern.model.Seminar;
import org.lectern.numeric.IntList;

/** The rows of a seminar's rules, read by column as MPS wants them. Unlike the other rows, they are held in memory. */
final class MpsRules {
    private static final long MOST_ENTRIES = Runtime.getRuntime().maxMemory() / 80;

    /** The variables up to here are the {@code x} columns, in their order. The rest are indicators. */
    final int placements;

    final LinearRules linear;
    /** For each variable, pairs of a row and an amount. */
    private final List<IntList> entries = new ArrayList<>();

    MpsRules(Seminar seminar, MpsFormulation formulation) throws IOException {
        PlacementColumns columns = formulation.placements(MOST_ENTRIES / 4);
        placements = columns.size();
        linear = RuleRows.of(seminar).state(columns, MOST_ENTRIES, () -> false);
        if (placements >= MOST_ENTRIES / 4 || !linear.isComplete()) {
            throw new IOException("the rows of the rules do not fit in memory. Allow more, as with JAVA_OPTS=-Xmx8g");
        }
        for (int variable = 0; variable < linear.variables(); variable++) {
            entries.add(new IntList(4));
        }
        int position = 0;
        for (Inequality row : linear.rows()) {
            for (int n = 0; n < row.variables.length; n++) {
                entries.get(row.variables[n]).add(position);
                entries.get(row.variables[n]).add(row.amounts[n]);
            }
            position++;
        }
    }

    /** Returns pairs of a row and an amount. */
    IntList entries(int variable) {
        return entries.get(variable);
    }

    String name(int row) {
        return "rule_" + linear.rows().get(row).rule + "_" + row;
    }

    /** Returns a number that a row's excess cannot be above. */
    int mostExcess(int row) {
        Inequality wish = linear.rows().get(row);
        return Arrays.stream(wish.amounts).filter(amount -> amount > 0).sum() - wish.limit;
    }
}
