package org.lectern.io.table.export;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.ListCell;

/** The cells of ids and of texts that may be absent. */
final class FilledCells {
    private FilledCells() {}

    static Cell ids(Collection<String> ids) {
        return ListCell.join(ids.stream().map(ListCell::item).toList());
    }

    static Cell text(Optional<String> text) {
        return text.filter(present -> !present.isEmpty()).map(Cell::text).orElse(Cell.EMPTY);
    }

    /** Returns a list in which no item is split again, at a comma or at a word such as "and". */
    static Cell words(List<String> words) {
        return words.isEmpty()
                ? Cell.EMPTY
                : ListCell.join(words.stream()
                        .map(word -> CellText.escape(word, ";,\n"))
                        .map(word -> word.matches("(?s).*( (and|und|и|[&+/]) |[、，；]).*|\\(none\\)")
                                ? CellText.literal(word)
                                : word)
                        .toList());
    }
}
