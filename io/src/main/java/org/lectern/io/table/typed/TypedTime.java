package org.lectern.io.table.typed;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.io.ReadOptions.DateOrder;
import org.lectern.io.table.CellText;
import org.lectern.model.SlotTime;

/**
 * A date, a time of day or both, as people type them.
 *
 * @param date the part before the time, in lower case; it may be empty
 * @param clock the time of day with any offset; it may be empty
 */
public record TypedTime(String date, String clock) {
    private static final int LONGEST = 80;
    private static final Pattern CLOCK = Pattern.compile("(?:^|(?<=[ ,t]))(?<hour>\\d{1,2})"
            + "(?:[:.](?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?|(?= ?[ap]\\.?m))"
            + " ?(?:(?<half>[ap])\\.?m\\.?)? ?(?<offset>z|utc|[-+]\\d\\d(?::?\\d\\d){0,2})?$");
    private static final String WEEKDAY = "(?:\\p{L}{2,12}\\.?,? )?";
    private static final Pattern YEAR_FIRST =
            Pattern.compile(WEEKDAY + "(\\d{4})[-/.](\\d\\d?|\\p{L}{3,10})[-/.](\\d\\d?)\\.?");
    private static final Pattern DOTTED =
            Pattern.compile(WEEKDAY + "(\\d\\d?)\\. ?(\\d\\d?)\\. ?(\\d{4}|\\d\\d)(?: ?\\u0433)?\\.?");
    private static final Pattern SLASHED = Pattern.compile(WEEKDAY + "(\\d\\d?)[-/](\\d\\d?)[-/](\\d{4}|\\d\\d)");
    private static final Pattern DAY_THEN_NAME = Pattern.compile(
            WEEKDAY + "(\\d\\d?)(?:st|nd|rd|th|\\.)?[-/ ](\\p{L}{3,10})\\.?,?[-/ ](\\d{4}|\\d\\d)(?: ?\\u0433\\.?)?");
    private static final Pattern NAME_THEN_DAY =
            Pattern.compile(WEEKDAY + "(\\p{L}{3,10})\\.? (\\d\\d?)(?:st|nd|rd|th)?,? (\\d{4})");
    private static final List<String> MONTHS = List.of(
            "jan янв",
            "feb фев",
            "mar mär mrz мар",
            "apr апр",
            "may mai май мая",
            "jun июн",
            "jul июл",
            "aug авг",
            "sep сен",
            "oct okt окт",
            "nov ноя",
            "dec dez дек");

    public static TypedTime of(String text) {
        String folded = text.length() > LONGEST ? "?" : CellText.fold(CellText.narrow(text));
        Matcher clock = CLOCK.matcher(folded);
        return clock.find()
                ? new TypedTime(folded.substring(0, clock.start()).replaceFirst("(,? at |[, ]+|t)$", ""), clock.group())
                : new TypedTime(folded, "");
    }

    /** Returns whether the order of day and month matters to this text, as it does to {@code 15/03/2027}. */
    public boolean dependsOnOrder() {
        return !date(DateOrder.DMY).equals(date(DateOrder.MDY));
    }

    public boolean isAmbiguous() {
        return dependsOnOrder()
                && date(DateOrder.DMY).isPresent()
                && date(DateOrder.MDY).isPresent();
    }

    /** Returns nothing where there is no date, or none that the calendar has. Dates with dots have the day first. */
    public Optional<LocalDate> date(DateOrder order) {
        Matcher parts = YEAR_FIRST.matcher(date);
        if (parts.matches()) {
            return day(parts.group(1), parts.group(2), parts.group(3));
        }
        if (parts.usePattern(SLASHED).matches() && order == DateOrder.MDY) {
            return day(parts.group(3), parts.group(1), parts.group(2));
        }
        if (parts.matches()
                || parts.usePattern(DOTTED).matches()
                || parts.usePattern(DAY_THEN_NAME).matches()) {
            return day(parts.group(3), parts.group(2), parts.group(1));
        }
        return parts.usePattern(NAME_THEN_DAY).matches()
                ? day(parts.group(3), parts.group(1), parts.group(2))
                : Optional.empty();
    }

    /** Returns the time of day on this date, if there is one. Hours from 24 on are in the night after it. */
    public Optional<SlotTime> on(LocalDate day) {
        Matcher parts = CLOCK.matcher(clock);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int hour = number(parts, "hour");
        if (parts.group("half") != null && hour <= 12) {
            hour = hour % 12 + (parts.group("half").equals("p") ? 12 : 0);
        }
        String fraction =
                parts.group("fraction") == null ? "0" : (parts.group("fraction") + "00000000").substring(0, 9);
        String offset = parts.group("offset");
        try {
            LocalTime time = LocalTime.of(
                    hour < 48 ? hour % 24 : hour,
                    number(parts, "minute"),
                    number(parts, "second"),
                    Integer.parseInt(fraction));
            LocalDateTime local = day.plusDays(hour / 24).atTime(time);
            if (offset == null) {
                return Optional.of(SlotTime.of(local));
            }
            return Optional.of(SlotTime.of(
                    local.atOffset(Character.isLetter(offset.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(offset))));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static int number(Matcher parts, String group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }

    private static Optional<LocalDate> day(String year, String month, String day) {
        try {
            return Optional.of(LocalDate.of(
                    Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0), month(month), Integer.parseInt(day)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static int month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        for (int n = 0; n < MONTHS.size(); n++) {
            if (MONTHS.get(n).contains(text.substring(0, 3))) {
                return n + 1;
            }
        }
        return 0;
    }
}
