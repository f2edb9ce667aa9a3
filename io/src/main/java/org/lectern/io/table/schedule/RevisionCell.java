package org.lectern.io.table.schedule;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.model.Placement;

/**
 * How often a lecture has moved, with checksums of its ids and its start. They tell a row that was edited by hand from
 * one whose seminar has changed.
 *
 * @param asWritten whether the ids are those that Lectern wrote
 * @param startAsWritten whether the start is known to be so too. The cells of 1.1 do not say.
 */
record RevisionCell(int revision, boolean asWritten, boolean startAsWritten) {
    static final String COLUMN = "revision";

    private static final Pattern CELL = Pattern.compile("r([0-9]{1,8})-([0-9a-f]+)(?:-([0-9a-f]+))?");

    static String write(int revision, @Nullable Placement at, Optional<LocalDateTime> start) {
        return "r" + revision + "-" + checksum(at)
                + start.map(time -> "-" + hex(time.toString())).orElse("");
    }

    /** A cell that holds anything else counts as 0: earlier schedules have none, or a note of the user's. */
    static RevisionCell read(String cell, @Nullable Placement at, Optional<LocalDateTime> start) {
        Matcher parts = CELL.matcher(cell);
        if (!parts.matches()) {
            return new RevisionCell(0, false, false);
        }
        boolean asWritten = checksum(at).equals(parts.group(2));
        return new RevisionCell(
                Integer.parseInt(parts.group(1)) + (asWritten ? 0 : 1),
                asWritten,
                asWritten
                        && start.filter(time -> hex(time.toString()).equals(parts.group(3)))
                                .isPresent());
    }

    private static String checksum(@Nullable Placement at) {
        return hex(at == null ? "" : List.of(at.lecturer(), at.room(), at.slot()));
    }

    private static String hex(Object value) {
        return String.format(Locale.ROOT, "%04x", Math.floorMod(value.hashCode(), 0xFFF1));
    }
}
