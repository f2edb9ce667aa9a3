package org.lectern.io.talks;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.ListCell;
import org.lectern.io.table.time.SlotCutter;
import org.lectern.io.table.time.SlotTimes;
import org.lectern.io.table.typed.TypedHours;
import org.lectern.io.table.typed.TypedTime;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;

/**
 * When and where the talks of a list take place: what the options say, or else what the file does.
 *
 * @param blocks the hours, in order
 * @param rooms records for the table of rooms
 */
record Venue(List<TimeSpan> blocks, List<Map<String, Cell>> rooms) {
    private static final int MOST_NUMBERED_ROOMS = 1000;
    private static final int NIGHTS_REST_HOURS = 4;
    private static final int SHORTEST_NIGHT_HOURS = 8;
    private static final Pattern WITH_SEATS = Pattern.compile("(.*?) ?: ?(\\d{1,9})");

    static Venue of(TalkSource source, List<ListedTalk> talks, TalkTiming timing, ReadOptions options)
            throws BadInputException {
        Path file = source.talks().file;
        List<TimeSpan> blocks;
        if (!options.talks().hours().isEmpty()) {
            blocks = parseHours(file, options, timing.zone);
        } else {
            List<TimeSpan> taken =
                    talks.stream().flatMap(talk -> talk.span().stream()).toList();
            List<TimeSpan> open = source.hours().stream()
                    .flatMap(span -> timing.span(span).stream())
                    .toList();
            List<TimeSpan> rests = source.breaks().stream()
                    .flatMap(rest -> timing.span(rest.span()).stream())
                    .toList();
            if (open.isEmpty()
                    && options.talks().timezone().isEmpty()
                    && timing.zone.filter(zone -> zone.getId().equals("UTC")).isPresent()) {
                checkNights(file, joined(taken.stream(), false));
            }
            blocks = joined(
                    Stream.of(open, taken, open.isEmpty() && !taken.isEmpty() ? rests : List.<TimeSpan>of())
                            .flatMap(List::stream),
                    open.isEmpty());
        }
        if (options.talks().rooms().isPresent()) {
            return new Venue(blocks, parseRooms(file, options.talks().rooms().get()));
        }
        Map<String, Map<String, Cell>> rooms = new LinkedHashMap<>();
        source.rooms().forEach(room -> rooms.putIfAbsent(CellText.fold(nameOf(room)), room));
        talks.stream()
                .map(talk -> talk.row().glance("room"))
                .filter(name -> !name.isEmpty())
                .forEach(name -> rooms.putIfAbsent(CellText.fold(name), Map.of("name", Cell.text(name))));
        return new Venue(blocks, List.copyOf(rooms.values()));
    }

    long minutes() {
        return blocks.stream().mapToLong(TimeSpan::minutes).sum();
    }

    long longestBlock() {
        return blocks.stream().mapToLong(TimeSpan::minutes).max().orElse(0);
    }

    Optional<TimeSpan> blockOf(ListedTalk talk) {
        return talk.span()
                .flatMap(span ->
                        blocks.stream().filter(block -> block.contains(span)).findFirst());
    }

    /** Returns the id of the room in which the source has a talk, if that is one of these. */
    Optional<String> roomOf(ListedTalk talk) {
        return roomNamed(talk.row().glance("room"));
    }

    private Optional<String> roomNamed(String typed) {
        String name = CellText.fold(typed);
        return name.isEmpty()
                ? Optional.empty()
                : rooms.stream()
                        .map(Venue::nameOf)
                        .filter(room -> CellText.fold(room).equals(name))
                        .findFirst();
    }

    /** Returns records for the table of slots. */
    List<Map<String, Cell>> slots() {
        return blocks.stream()
                .map(block -> Map.of(
                        "start",
                        Cell.time(SlotCutter.onTheClock(block.start())),
                        "end",
                        Cell.time(SlotCutter.onTheClock(block.end()))))
                .toList();
    }

    /** Returns records for the table of breaks. One that every room has is a break for all. */
    List<Map<String, Cell>> breaks(TalkSource source, TalkTiming timing) {
        Map<Map<String, Cell>, Set<String>> roomsOf = new LinkedHashMap<>();
        for (TalkSource.RoomBreak rest : source.breaks()) {
            timing.span(rest.span())
                    .ifPresent(span -> roomNamed(rest.room())
                            .ifPresent(room -> roomsOf.computeIfAbsent(
                                            Map.of(
                                                    "title",
                                                    TalkSource.cell(rest.title()),
                                                    "start",
                                                    Cell.typed(span.start()
                                                            .toLocalDateTime()
                                                            .toString()),
                                                    "end",
                                                    Cell.typed(span.end()
                                                            .toLocalDateTime()
                                                            .toString())),
                                            unused -> new LinkedHashSet<>())
                                    .add(ListCell.item(room))));
        }
        List<Map<String, Cell>> records = new ArrayList<>();
        roomsOf.forEach((cells, names) -> {
            records.add(new HashMap<>(cells));
            records.get(records.size() - 1)
                    .put("rooms", names.size() == rooms.size() ? Cell.EMPTY : ListCell.join(names));
        });
        return records;
    }

    /** Returns the venue with the blocks that a seminar has, whose hours are cut around its breaks. */
    Venue withBlocksOf(Seminar seminar) {
        List<TimeSpan> cut = new ArrayList<>();
        for (int first = 0; first < seminar.slots().size(); first += seminar.longestFrom(first)) {
            cut.add(new TimeSpan(
                    moment(seminar.slots().get(first).start(), seminar),
                    moment(
                            seminar.slots()
                                    .get(first + seminar.longestFrom(first) - 1)
                                    .end(),
                            seminar)));
        }
        return new Venue(cut, rooms);
    }

    static ZonedDateTime moment(Optional<SlotTime> time, Seminar seminar) {
        return SlotCutter.moment(time.orElseThrow(), seminar.timezone());
    }

    private static String nameOf(Map<String, Cell> room) {
        return room.getOrDefault("name", Cell.EMPTY).read();
    }

    /** Times in UTC do not show where the event's days end, and a night taken for a lunch hour would be filled with talks. */
    private static void checkNights(Path file, List<TimeSpan> spans) throws BadInputException {
        for (int n = 1; n < spans.size(); n++) {
            ZonedDateTime end = spans.get(n - 1).end();
            ZonedDateTime start = spans.get(n).start();
            if (end.toLocalDate().equals(start.toLocalDate())
                    && end.plusHours(SHORTEST_NIGHT_HOURS).isBefore(start)
                    && (end.getHour() < 7 || start.getHour() >= 20)) {
                throw BadInputException.of(
                        file,
                        "",
                        "the times are in UTC, where " + end.toLocalTime() + " to " + start.toLocalTime() + " on "
                                + end.toLocalDate()
                                + " looks like a night. Name the event's own zone, as in --timezone Asia/Tokyo.");
            }
        }
    }

    /** Joins the spans that touch, or all of one day and of the night after it. */
    private static List<TimeSpan> joined(Stream<TimeSpan> spans, boolean wholeDays) {
        List<TimeSpan> blocks = new ArrayList<>();
        for (TimeSpan span : spans.sorted(Comparator.comparing(TimeSpan::start)).toList()) {
            TimeSpan last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
            if (last != null
                    && (!span.start().isAfter(last.end())
                            || (wholeDays
                                    && (span.start()
                                                    .toLocalDate()
                                                    .equals(last.start().toLocalDate())
                                            || span.start().isBefore(last.end().plusHours(NIGHTS_REST_HOURS)))))) {
                blocks.set(
                        blocks.size() - 1,
                        new TimeSpan(last.start(), span.end().isAfter(last.end()) ? span.end() : last.end()));
            } else {
                blocks.add(span);
            }
        }
        return blocks;
    }

    private static List<TimeSpan> parseHours(Path file, ReadOptions options, Optional<ZoneId> zone)
            throws BadInputException {
        List<TimeSpan> blocks = new ArrayList<>();
        for (String text : options.talks().hours()) {
            TypedHours hours = TypedHours.of(text);
            List<LocalDate> dates = hours.dates(options.dateOrder());
            if (hours.ranges().isEmpty() || dates.isEmpty()) {
                TypedTime typed = TypedTime.of(hours.days());
                String cause = hours.ranges().isEmpty()
                        ? " does not end in ranges of times, each with its start first."
                        : hours.days().isEmpty()
                                ? " has no date."
                                : " does not start with a date, or a range of dates with the earlier first.";
                throw BadInputException.of(
                        file,
                        "--hours",
                        typed.isAmbiguous() && !hours.ranges().isEmpty()
                                ? SlotTimes.ambiguity(hours.days(), typed)
                                : InputProblems.quote(text) + cause
                                        + " Write it as \"2027-07-05..2027-07-06 09:00-12:30,14:00-17:00\".");
            }
            for (LocalDate date : dates) {
                hours.ranges()
                        .forEach(range ->
                                blocks.add(new TimeSpan(at(date, range.from(), zone), at(date, range.to(), zone))));
            }
        }
        blocks.sort(Comparator.comparing(TimeSpan::start));
        for (int n = 1; n < blocks.size(); n++) {
            if (blocks.get(n).overlaps(blocks.get(n - 1))) {
                throw BadInputException.of(
                        file,
                        "--hours",
                        "two blocks overlap on " + blocks.get(n).start().toLocalDate() + " at "
                                + blocks.get(n).start().toLocalTime() + ". Give each hour once.");
            }
        }
        return blocks;
    }

    private static ZonedDateTime at(LocalDate date, int minutes, Optional<ZoneId> zone) {
        return SlotCutter.moment(SlotTime.of(date.atStartOfDay().plusMinutes(minutes)), zone);
    }

    private static List<Map<String, Cell>> parseRooms(Path file, String typed) throws BadInputException {
        String text = CellText.tidy(typed);
        String remedy = " Give names with their seats, as in \"Aula:120,Lab\", or a number from 1 to "
                + MOST_NUMBERED_ROOMS + ".";
        List<Map<String, Cell>> rooms = new ArrayList<>();
        if (CellText.narrow(text).matches("[-+]?\\d+")) {
            int count = text.length() > 5 ? 0 : Integer.parseInt(CellText.narrow(text));
            for (int n = 1; n <= count && count <= MOST_NUMBERED_ROOMS; n++) {
                rooms.add(Map.of("name", Cell.text("Room " + n)));
            }
        } else {
            Set<String> seen = new HashSet<>();
            for (String item : Stream.of(text.split("[,;]"))
                    .map(CellText::tidy)
                    .filter(item -> !item.isEmpty())
                    .toList()) {
                Matcher parts = WITH_SEATS.matcher(item);
                String name = parts.matches() ? parts.group(1) : item;
                if (name.isEmpty() || (!parts.matches() && item.matches(".*:(?! \\p{L}).*"))) {
                    throw BadInputException.of(
                            file,
                            "--rooms",
                            InputProblems.quote(item) + " is not a name and a number of seats." + remedy);
                }
                if (!seen.add(CellText.fold(name))) {
                    throw BadInputException.of(
                            file, "--rooms", InputProblems.quote(name) + " is given twice. Keep one.");
                }
                rooms.add(
                        Map.of("name", Cell.text(name), "capacity", Cell.typed(parts.matches() ? parts.group(2) : "")));
            }
        }
        if (rooms.isEmpty()) {
            throw BadInputException.of(file, "--rooms", InputProblems.quote(typed) + " gives no rooms." + remedy);
        }
        return rooms;
    }
}
