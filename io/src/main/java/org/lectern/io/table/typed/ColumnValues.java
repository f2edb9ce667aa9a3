package org.lectern.io.table.typed;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lectern.io.source.Zones;
import org.lectern.io.table.CellText;
import org.lectern.text.Nearest;

/** Tells whether a text could be meant for a column, slips and all, so that "Beginners" is not taken for an audience. */
public final class ColumnValues {
    private static final Pattern DIGIT = Pattern.compile("\\p{Nd}");
    private static final Pattern COUNT = Pattern.compile("[-+~<>]? ?\\p{Nd}[\\p{Nd}.,' ]*.{0,8}");
    private static final Pattern NO_NAME = Pattern.compile("yes|no|true|false|ja|nein|да|нет|https?://.*");

    private ColumnValues() {}

    public static boolean fits(String column, String typed) {
        String text = CellText.fold(typed);
        boolean hasDigit = DIGIT.matcher(text).find();
        return switch (column) {
            case "audience", "meetings", "length", "capacity", "max lectures" ->
                COUNT.matcher(text).matches();
            case "minutes" -> hasDigit;
            case "available", "unavailable" ->
                hasDigit
                        || Stream.of(text.split(" ?[;,\\n] ?"))
                                .anyMatch(item -> TypedHours.of(item).namesTime()
                                        || (!item.contains(" ")
                                                && !TypedHours.weekdayHint(item).isEmpty()));
            case "weeks" ->
                text.matches("(\\p{L}+ )?\\d[-–—\\d;,. ]*( \\p{L}+)?|.*(odd|even|gerade|ч[её]т).*|all|every|weekly")
                        || Nearest.within(text, List.of("odd", "even"), 2).isPresent();
            case "timezone" ->
                text.contains("/")
                        || Zones.named(typed).isPresent()
                        || Zones.unknown(typed).endsWith("?");
            case "email" -> text.contains("@");
            case "speakers", "authors", "co-authors", "lecturers", "with" ->
                !NO_NAME.matcher(text).matches();
            default -> true;
        };
    }
}
