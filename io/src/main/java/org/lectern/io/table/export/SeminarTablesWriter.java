package org.lectern.io.table.export;

import static org.lectern.io.table.export.FilledCells.ids;
import static org.lectern.io.table.export.FilledCells.text;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.io.event.EventData;
import org.lectern.io.event.LectureData;
import org.lectern.io.event.PersonData;
import org.lectern.io.event.Weeks;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.ListCell;
import org.lectern.io.table.Sheet;
import org.lectern.io.table.Vocabulary;
import org.lectern.io.table.seminar.DetailsCell;
import org.lectern.io.table.seminar.References;
import org.lectern.io.table.seminar.SeminarTablesReader;
import org.lectern.io.table.seminar.Settings;
import org.lectern.io.table.seminar.TableKind;
import org.lectern.io.table.seminar.TagColumns;
import org.lectern.io.view.LateStarts;
import org.lectern.io.view.Speakers;
import org.lectern.model.Availability;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;
import org.lectern.model.Lecture;
import org.lectern.model.Lecturer;
import org.lectern.model.Room;
import org.lectern.model.Seminar;
import org.lectern.model.Slot;
import org.lectern.model.SlotTime;

/**
 * Makes the tables of a seminar, from which {@link SeminarTablesReader} gets the same rules and costs. They are in version
 * 1 wherever that can hold the seminar, so that every release reads them.
 */
public final class SeminarTablesWriter {
    private final Seminar seminar;
    private final Vocabulary features;
    private final Vocabulary blocks;
    private final Vocabulary days;
    private final Vocabulary buildings;
    private final Map<String, String> tagHeadings = new LinkedHashMap<>();
    private final Map<String, Vocabulary> tagValues = new HashMap<>();
    private final Map<String, Long> personSpellings;
    private final List<Map<String, Cell>> hours;
    private final SlotRanges ranges;
    private final EventRows event;
    private final boolean hasWeekdays;
    private final boolean isShort;
    private final boolean listsSpeakers;
    private final boolean titlesDiffer;

    private SeminarTablesWriter(Seminar seminar) {
        this.seminar = seminar;
        features = Vocabulary.of(Stream.concat(
                seminar.rooms().stream().flatMap(room -> room.features().stream()),
                seminar.lectures().stream().flatMap(lecture -> lecture.needs().stream())));
        List<String> blockNames =
                seminar.slots().stream().flatMap(slot -> slot.block().stream()).toList();
        blocks = Vocabulary.of(blockNames.stream());
        days = Vocabulary.of(seminar.slots().stream().flatMap(slot -> slot.day().stream()));
        buildings = Vocabulary.of(seminar.rooms().stream().flatMap(room -> room.building().stream()));

        Set<String> tags = seminar.lectures().stream()
                .flatMap(lecture -> lecture.tags().keySet().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (String tag : tags) {
            boolean named = EventData.of(seminar).show().contains(tag)
                    || seminar.rules().stream()
                            .anyMatch(rule -> rule.each().contains(tag)
                                    || rule.where().containsKey(tag)
                                    || rule.of().equals(Optional.of(tag)));
            tagHeadings.put(tag, TagColumns.heading(tag, named, tags));
            tagValues.put(tag, Vocabulary.of(seminar.attributes().getOrDefault(tag, Set.of()).stream()));
        }
        personSpellings = seminar.lecturers().stream()
                .flatMap(person -> Stream.concat(Stream.of(person.id()), person.name().stream()))
                .collect(Collectors.groupingBy(CellText::fold, Collectors.counting()));
        titlesDiffer = seminar.ids(Axis.LECTURE).stream()
                        .map(CellText::fold)
                        .distinct()
                        .count()
                == seminar.lectures().size();
        isShort = needsSecondVersion(seminar);
        event = new EventRows(seminar);
        hasWeekdays = HoursRows.hasWeekdays(seminar);
        hours = isShort ? HoursRows.of(seminar) : List.of();
        ranges = new SlotRanges(seminar, !hours.isEmpty());
        listsSpeakers = isShort
                && seminar.lectures().stream()
                        .allMatch(lecture -> lecture.lecturers().size() == 1);
    }

    /** Returns the tables. */
    public static List<Sheet> sheets(Seminar seminar) {
        SeminarTablesWriter writer = new SeminarTablesWriter(seminar);

        Optional<CostTable> lateStarts = seminar.costs().stream()
                .filter(table ->
                        writer.isShort && LateStarts.priceIn(table, seminar).isPresent())
                .findFirst();
        List<Sheet> sheets = new ArrayList<>();
        sheets.add(writer.sheet(
                TableKind.SLOTS,
                writer.hours.isEmpty() ? seminar.slots().stream().map(writer::slot) : writer.hours.stream()));
        sheets.add(writer.sheet(TableKind.ROOMS, seminar.rooms().stream().map(writer::room)));
        sheets.add(
                writer.sheet(TableKind.LECTURERS, seminar.lecturers().stream().map(writer::lecturer)));
        sheets.add(
                writer.isShort ? 0 : sheets.size(),
                writer.sheet(TableKind.LECTURES, seminar.lectures().stream().map(writer::lecture)));
        sheets.add(writer.sheet(TableKind.RULES, RulesWriter.rows(seminar, writer.ranges)));
        List<CostTable> costs = new ArrayList<>(seminar.costs());
        lateStarts.ifPresent(costs::remove);
        sheets.addAll(CostsWriter.sheets(seminar, costs));
        Stream.of(
                        writer.sheet(TableKind.BREAKS, writer.event.breaks().stream()),
                        writer.sheet(TableKind.CHAIRS, writer.event.chairs(writer.ranges).stream()),
                        writer.sheet(
                                TableKind.SIMILAR,
                                seminar.similar().stream()
                                        .map(pair -> Map.of(
                                                "lecture",
                                                Cell.text(pair.lecture()),
                                                "other",
                                                Cell.text(pair.other()),
                                                "strength",
                                                Cell.count(OptionalInt.of(pair.strength()))))))
                .filter(sheet -> !sheet.rows().isEmpty())
                .forEach(sheets::add);
        sheets.add(TableKind.SETTINGS.sheet(
                writer.settings(lateStarts.flatMap(table -> LateStarts.priceIn(table, seminar)))));
        return sheets;
    }

    private static boolean needsSecondVersion(Seminar seminar) {
        return !seminar.rules().isEmpty()
                || !seminar.similar().isEmpty()
                || !seminar.details().isEmpty()
                || seminar.slots().stream().anyMatch(slot -> slot.day().isPresent())
                || seminar.rooms().stream()
                        .anyMatch(room ->
                                room.building().isPresent() || !room.details().isEmpty())
                || seminar.lecturers().stream()
                        .anyMatch(person -> !person.details().isEmpty())
                || seminar.lectures().stream()
                        .anyMatch(lecture -> lecture.minutes().isPresent()
                                || !lecture.tags().isEmpty()
                                || !lecture.details().isEmpty());
    }

    private Sheet sheet(TableKind kind, Stream<Map<String, Cell>> rows) {
        return SheetColumns.sheet(
                kind, isShort ? 2 : 1, rows.toList(), kind == TableKind.LECTURES ? tagHeadings.values() : List.of());
    }

    private Map<String, Cell> slot(Slot slot) {
        return Map.of(
                "id",
                References.declaration(slot.id()),
                "start",
                slot.start().map(this::time).orElse(Cell.EMPTY),
                "end",
                slot.end().map(this::time).orElse(Cell.EMPTY),
                "block",
                word(slot.block(), blocks),
                "day",
                word(slot.day(), days),
                "max parallel",
                Cell.count(slot.maxParallel()));
    }

    private Cell time(SlotTime time) {
        return hasWeekdays ? Cell.typed(time.local().toLocalTime().toString()) : Cell.time(time);
    }

    private Map<String, Cell> room(Room room) {
        Map<String, Cell> row = named(room.id(), room.name(), room.availability(), room.details(), ranges);
        row.put("capacity", Cell.count(room.capacity()));
        row.put("features", features(room.features()));
        row.put("building", word(room.building(), buildings));
        return row;
    }

    private Map<String, Cell> lecturer(Lecturer lecturer) {
        PersonData data = PersonData.of(lecturer);
        // Hours would be read on the person's own clock.
        Map<String, Cell> row = named(
                lecturer.id(),
                lecturer.name(),
                lecturer.availability(),
                EventData.without(lecturer.details()),
                data.timezone().isPresent() ? new SlotRanges(seminar, false) : ranges);
        row.put("timezone", text(data.timezone().map(ZoneId::getId)));
        row.put("email", text(data.email()));
        row.put("max lectures", Cell.count(lecturer.maxLectures()));
        return row;
    }

    private Map<String, Cell> lecture(Lecture lecture) {
        LectureData data = LectureData.of(lecture);
        // Where nobody presents a lecture, its authors would be read as its speakers.
        boolean hasNobody = lecture.lecturers().equals(List.of(Speakers.placeholder(lecture.id())));
        Map<String, Object> details = new LectureData(
                        Optional.empty(), hasNobody ? data.authors() : List.of(), List.of(), Optional.empty())
                .into(lecture.details());
        // Reading puts the abstract first, and the order of details is kept too.
        Optional<String> summary = details.entrySet().stream()
                .findFirst()
                .filter(first ->
                        first.getKey().equals("abstract") && first.getValue() instanceof String text && !text.isEmpty())
                .map(first -> (String) first.getValue());
        summary.ifPresent(text -> details.remove("abstract"));
        Map<String, Cell> row = common(lecture.availability(), details, ranges);
        row.put("weeks", text(data.weeks().map(Weeks::text)));
        row.put("authors", hasNobody ? Cell.EMPTY : FilledCells.words(data.authors()));
        row.put("keywords", FilledCells.words(data.keywords()));
        row.put("theme", text(data.theme()));
        boolean titleServes = isShort
                && lecture.title().equals(Optional.of(lecture.id()))
                && References.declaration(lecture.id()).equals(Cell.text(lecture.id()))
                && !lecture.id().isEmpty()
                && titlesDiffer;
        row.put("id", titleServes ? Cell.EMPTY : References.declaration(lecture.id()));
        row.put("title", text(lecture.title()));
        row.put("track", text(lecture.track()));
        if (listsSpeakers) {
            row.put("speakers", speakers(lecture));
        } else {
            row.put("lecturers", ids(lecture.lecturers()));
            row.put("with", lecture.coPresenters().isEmpty() ? Cell.EMPTY : ids(lecture.coPresenters()));
        }
        row.put("minutes", Cell.count(lecture.minutes()));
        row.put("length", lecture.length() == 1 ? Cell.EMPTY : Cell.count(OptionalInt.of(lecture.length())));
        row.put("audience", Cell.count(lecture.audience()));
        row.put("needs", features(lecture.needs()));
        row.put("rooms", lecture.rooms().map(FilledCells::ids).orElse(Cell.EMPTY));
        row.put("pin slot", text(lecture.pinSlot()));
        row.put("pin room", text(lecture.pinRoom()));
        row.put("pin lecturer", text(lecture.pinLecturer()));
        row.put("abstract", text(summary));
        lecture.tags()
                .forEach((tag, values) -> row.put(
                        tagHeadings.getOrDefault(tag, tag),
                        ListCell.join(values.stream()
                                .map(tagValues.getOrDefault(tag, features)::write)
                                .toList())));
        return row;
    }

    /** A name says more than an imported id, and serves as well where nobody else has it. */
    private Cell speakers(Lecture lecture) {
        List<String> ids = Stream.concat(lecture.lecturers().stream(), lecture.coPresenters().stream())
                .toList();
        return ids.equals(List.of(Speakers.placeholder(lecture.id())))
                ? Cell.EMPTY
                : ids(ids.stream()
                        .map(id -> seminar.lecturer(id)
                                .name()
                                .filter(name -> name.codePoints().anyMatch(Character::isLetter)
                                        && CellText.narrow(name).equals(name)
                                        && personSpellings.getOrDefault(CellText.fold(name), 0L) == 1)
                                .orElse(id))
                        .toList());
    }

    private List<List<Cell>> settings(Optional<BigDecimal> lateStart) {
        Map<String, Cell> values = new LinkedHashMap<>();
        if (isShort) {
            values.put(Settings.VERSION, Cell.count(OptionalInt.of(2)));
        }
        values.put(Settings.NAME, text(seminar.name()));
        values.put(Settings.TIMEZONE, text(seminar.timezone().map(Object::toString)));
        values.put(Settings.MAX_PARALLEL, Cell.count(seminar.maxParallel()));
        values.put(
                Settings.UNSUITABLE_ROOM,
                seminar.unsuitableRoom().map(Cell::number).orElse(Cell.text(Settings.FORBID)));
        lateStart.ifPresent(price -> values.put(Settings.LATE_START, Cell.number(price)));
        values.putAll(event.settings());
        return values.entrySet().stream()
                .map(setting -> List.of(Cell.text(setting.getKey()), setting.getValue()))
                .toList();
    }

    /** In version 2, an id that comes without a name stands in the column of names. */
    private Map<String, Cell> named(
            String id,
            Optional<String> name,
            Availability availability,
            Map<String, Object> details,
            SlotRanges times) {
        Map<String, Cell> row = common(availability, details, times);
        row.put("name", text(name));
        row.put(isShort && name.orElse("").isEmpty() ? "name" : "id", References.declaration(id));
        return row;
    }

    private static Map<String, Cell> common(Availability availability, Map<String, Object> details, SlotRanges ranges) {
        Map<String, Cell> row = new HashMap<>();
        availability
                .available()
                .ifPresent(slots -> row.put("available", ListCell.join(ranges.of(slots, ListCell::item))));
        if (!availability.unavailable().isEmpty()) {
            row.put("unavailable", ListCell.join(ranges.of(availability.unavailable(), ListCell::item)));
        }
        row.put("details", DetailsCell.write(details));
        return row;
    }

    private Cell features(Collection<String> names) {
        return names.isEmpty()
                ? Cell.EMPTY
                : ListCell.join(names.stream().map(features::write).toList());
    }

    private static Cell word(Optional<String> word, Vocabulary vocabulary) {
        return word.map(vocabulary::write).map(Cell::typed).orElse(Cell.EMPTY);
    }
}
