package org.lectern.io.table.typed;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lectern.io.ReadOptions.DateOrder;
import org.lectern.io.table.CellText;
import org.lectern.text.Nearest;

/**
 * Days and their hours as people type them, such as {@code 2027-07-05..2027-07-06 09:00-12:30,14:00-17:00} or {@code
 * Monday after 14:00}.
 *
 * @param days the part before the hours, in lower case; it may be empty
 * @param ranges the hours; there may be none
 */
public record TypedHours(String days, List<ClockRange> ranges) {
    /** Minutes from a day's midnight. A range that ends in the night after it goes past 24 hours. */
    public record ClockRange(int from, int to) {}

    private static final int DAY = 24 * 60;
    private static final int LONGEST = 400;
    private static final int MOST_DAYS = 366;
    // After a point, only minutes that cannot be a month: 05.07-06.07 is no range of hours.
    private static final String CLOCK =
            "(\\d\\d?)(?::([0-5]\\d)(?::00)?|\\.(00|[2-5][05]|15))?(?: ?([ap])\\.?m\\.?)?(?: ?(?:uhr|h))?";
    private static final String TO = " ?(?:[-–—−~]|\\.\\.|to|until|bis|до) ?";
    private static final Pattern RANGE =
            Pattern.compile("(?:^|(?<=[ ,;]))(?:(?:from|von|с) )?" + CLOCK + TO + CLOCK + "(?=$|[ ,;])");
    private static final Pattern OPEN =
            Pattern.compile("(?:^|(?<=[ ,]))(?:(after|from|ab|nach|после|с)|before|until|bis|vor|до) " + CLOCK + "$");
    private static final Pattern DAY_RANGE =
            Pattern.compile("(.+?)(?: ?(?:\\.\\.|[–—]) ?| (?:-|to|bis) |(?<=\\p{L})-(?=\\p{L})|(?<=[./]\\d{4})-)(.+)");
    private static final List<String> WEEKDAYS = List.of(
            "monday mon montag mo понедельник пн",
            "tuesday tue tues dienstag di вторник вт",
            "wednesday wed mittwoch mi среда среду ср",
            "thursday thu thur thurs donnerstag do четверг чт",
            "friday fri freitag fr пятница пятницу пт",
            "saturday sat samstag sonnabend sa суббота субботу сб",
            "sunday sun sonntag so воскресенье вс");

    /** Splits a text. One with no hours at its end is all days. */
    public static TypedHours of(String typed) {
        String text = typed.length() > LONGEST ? "?" : CellText.fold(CellText.narrow(typed));
        Matcher parts = RANGE.matcher(text);
        List<ClockRange> ranges = new ArrayList<>();
        int begin = 0;
        int end = 0;
        while (parts.find()
                && (ranges.isEmpty() || text.substring(end, parts.start()).matches("[ ,;]*(?:(?:and|und|и|&) )?"))) {
            begin = ranges.isEmpty() ? parts.start() : begin;
            end = parts.end();
            int from = minutes(parts, 1);
            int to = minutes(parts, 5);
            boolean sharesHalf = parts.group(4) == null && parts.group(8) != null && from + DAY / 2 < to;
            ranges.add(new ClockRange(
                    sharesHalf ? from + DAY / 2 : from,
                    to < from && (to == 0 || to + DAY / 2 <= from) ? to + DAY : to));
        }
        if (ranges.isEmpty() && parts.usePattern(OPEN).reset().find()) {
            begin = parts.start();
            end = parts.end();
            ranges.add(
                    parts.group(1) != null
                            ? new ClockRange(minutes(parts, 2), DAY)
                            : new ClockRange(0, minutes(parts, 2)));
        }
        boolean sound = end == text.length()
                && ranges.stream().allMatch(range -> range.from() < range.to() && range.to() < 2 * DAY);
        return sound
                ? new TypedHours(text.substring(0, begin).replaceFirst("[ ,:]+$", ""), ranges)
                : new TypedHours(text, List.of());
    }

    /** Returns whether there are hours or weekdays. */
    public boolean namesTime() {
        return !ranges.isEmpty() || !weekdays().isEmpty();
    }

    /** Returns the dates of a date or a range of dates, or none where the days are neither or have two readings. */
    public List<LocalDate> dates(Optional<DateOrder> order) {
        Matcher ends = DAY_RANGE.matcher(days);
        Optional<LocalDate> single = date(days, order);
        if (single.isPresent() || !ends.matches()) {
            return single.stream().toList();
        }
        LocalDate first = date(ends.group(1), order).orElse(null);
        LocalDate last = date(ends.group(2), order).orElse(null);
        return first == null || last == null || last.isBefore(first) || last.isAfter(first.plusDays(MOST_DAYS))
                ? List.of()
                : first.datesUntil(last.plusDays(1)).toList();
    }

    /** Returns the days of a weekday, a range of weekdays or a list of those, or none where the days are anything else. */
    public Set<DayOfWeek> weekdays() {
        Set<DayOfWeek> found = EnumSet.noneOf(DayOfWeek.class);
        for (String item : days.split(" ?[,;/&] ?| (?:and|und|и) ", -1)) {
            Matcher ends = DAY_RANGE.matcher(item);
            int first = weekday(ends.matches() ? ends.group(1) : item);
            int last = ends.matches() ? weekday(ends.group(2)) : first;
            if (first < 0 || last < 0) {
                return Set.of();
            }
            for (int n = 0; n <= Math.floorMod(last - first, 7); n++) {
                found.add(DayOfWeek.of(first + 1).plus(n));
            }
        }
        return found;
    }

    /** Returns a suggestion after a space where a word of the text is nearly a weekday, or else nothing. */
    public static String weekdayHint(String text) {
        return Stream.of(CellText.fold(text).split("\\P{L}+"))
                .filter(word -> word.length() > 2 && weekday(word) < 0)
                .flatMap(word ->
                        Nearest.within(word, List.of(String.join(" ", WEEKDAYS).split(" ")), word.length() > 4 ? 2 : 1)
                                .stream())
                .findFirst()
                .map(word -> " Did you mean \""
                        + DayOfWeek.of(weekday(word) + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH) + "\"?")
                .orElse("");
    }

    private static int weekday(String text) {
        String word = text.replaceFirst("^(?:on|only|am|nur|во?|только) ", "")
                .replaceFirst("(?:\\.| only|(?<=day|tag|woch)s)$", "");
        for (int n = 0; n < WEEKDAYS.size(); n++) {
            if (List.of(WEEKDAYS.get(n).split(" ")).contains(word)) {
                return n;
            }
        }
        return -1;
    }

    private static Optional<LocalDate> date(String text, Optional<DateOrder> order) {
        TypedTime typed = TypedTime.of(text);
        if (!typed.clock().matches("|00?:00(:00)?")) {
            return Optional.empty();
        }
        return typed.isAmbiguous()
                ? order.flatMap(typed::date)
                : typed.date(DateOrder.DMY).or(() -> typed.date(DateOrder.MDY));
    }

    private static int minutes(Matcher parts, int group) {
        int hour = Integer.parseInt(parts.group(group));
        String minute = parts.group(group + 1) != null ? parts.group(group + 1) : parts.group(group + 2);
        String half = parts.group(group + 3);
        return 60 * (half == null || hour > 12 ? hour : hour % 12 + (half.equals("p") ? 12 : 0))
                + (minute == null ? 0 : Integer.parseInt(minute));
    }
}
