package org.lectern.io.table.seminar;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lectern.io.BadInputException;
import org.lectern.io.SeminarFile;
import org.lectern.io.event.BreakTime;
import org.lectern.io.event.LectureData;
import org.lectern.io.event.PersonData;
import org.lectern.io.event.Weeks;
import org.lectern.io.source.InputProblems;
import org.lectern.io.source.Zones;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.ListCell;
import org.lectern.io.table.Table;
import org.lectern.io.table.Vocabulary;
import org.lectern.io.table.time.SlotSpans;
import org.lectern.io.view.LateStarts;
import org.lectern.io.view.Speakers;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Lecturer;
import org.lectern.model.Mistake.Part;
import org.lectern.model.Room;
import org.lectern.model.Seminar;
import org.lectern.text.Words;

/** Makes a seminar of its tables. It reads on past each mistake, so that all are reported in one go. */
public final class SeminarTablesReader {
    /** Who could give a lecture, and who attends besides. Nothing stands for a cell that refers to the table of lecturers. */
    private record Team(
            Optional<List<String>> candidates,
            Optional<List<String>> coPresenters,
            List<String> speakers,
            List<String> authors) {}

    private final SeminarTables tables;
    private final Seminar.Builder builder = Seminar.builder();
    private final References references;
    private final Settings settings;
    private final Numbers numbers;
    private final Additions additions;
    private final Vocabulary buildings = new Vocabulary();
    private final Vocabulary types = new Vocabulary();

    private SeminarTablesReader(SeminarTables tables) {
        this.tables = tables;
        references = new References(tables);
        settings = new Settings(tables);
        numbers = new Numbers(tables.options.decimalMark());
        additions = new Additions(tables, settings, builder);
    }

    /** Reads a workbook's or a folder's tables. */
    public static SeminarFile read(SeminarTables tables) throws BadInputException {
        if (!tables.isComplete()) {
            // Without one of the lists, every reference to it would be reported as well.
            throw tables.problems.refusal();
        }
        SeminarTablesReader reader = new SeminarTablesReader(tables);
        List<ListedLecture> lectures = reader.listLectures();
        tables.giveAccount();
        return SeminarFile.of(reader.read(lectures, (listed, lecture) -> {})).withRounding(tables.rounding);
    }

    /** Reads the tables of a talk list, whose talks were picked beforehand and each get a last touch. */
    public static Seminar read(
            SeminarTables tables, List<ListedLecture> talks, BiConsumer<ListedLecture, Lecture.Builder> finish)
            throws BadInputException {
        return new SeminarTablesReader(tables).read(talks, finish);
    }

    /** Returns whether a heading is that of one of several columns of speakers, such as "Speaker 2". */
    public static boolean headsSpeakers(String heading) {
        return People.isNumbered(heading);
    }

    /** Returns whether a cell reads as the label of a row of sums. */
    public static boolean isTotal(Cell cell) {
        return References.isTotal(cell);
    }

    private List<ListedLecture> listLectures() {
        List<Table.Row> rows = tables.rows(TableKind.LECTURES);
        if (tables.version == 1) {
            references.declare(Axis.LECTURE, rows);
            return references.rows(Axis.LECTURE).stream()
                    .map(row -> new ListedLecture(row.cell("id").read(), List.of(row), Optional.empty(), 1))
                    .toList();
        }
        Table table = tables.table(TableKind.LECTURES).orElseThrow();
        if (table.column("id") < 0 && table.column("title") < 0) {
            table.reportLacking("title", "id");
            return List.of();
        }
        references.checkLast(Axis.LECTURE, rows);
        rows.forEach(row ->
                Stream.of("id", "title").forEach(column -> references.leftOut.add(CellText.fold(row.glance(column)))));
        return ListedLecture.of(States.accepted(
                rows.stream().map(List::of).toList(), table, false, note -> tables.note(tables.path + ": " + note)));
    }

    private Seminar read(List<ListedLecture> lectures, BiConsumer<ListedLecture, Lecture.Builder> finish)
            throws BadInputException {
        references.index(Axis.LECTURE, lectures.stream().map(ListedLecture::id).toList());
        for (int n = 0; n < lectures.size(); n++) {
            ListedLecture lecture = lectures.get(n);
            if (lecture.meeting() == 1) {
                references.name(Axis.LECTURE, lecture.row().glance("title"), lecture.id());
                Stream.of("id", "title")
                        .forEach(column -> references.leftOut.remove(
                                CellText.fold(lecture.row().glance(column))));
            } else if (!tables.isTalkList) {
                String first = lectures.get(n + 1 - lecture.meeting()).id();
                references
                        .meetings
                        .computeIfAbsent(first, unused -> new ArrayList<>(List.of(first)))
                        .add(lecture.id());
            }
        }
        references.declare(Axis.ROOM, tables.rows(TableKind.ROOMS));
        references.declare(Axis.LECTURER, tables.rows(TableKind.LECTURERS));
        CostsReader costs = new CostsReader(references, numbers);
        for (Table table : tables.tables(TableKind.COSTS)) {
            costs.observe(table);
        }
        tables.rows(TableKind.RULES)
                .forEach(row -> numbers.observe(row.peek(row.table().column("penalty"))));
        Stream.of(Settings.UNSUITABLE_ROOM, Settings.LATE_START)
                .flatMap(setting -> settings.row(setting).stream())
                .forEach(row -> numbers.observe(row.peek(row.table().column("value"))));
        settings.applyTo(builder, numbers);
        EventTables event = new EventTables(tables, settings);
        SlotsReader slots = new SlotChoice(tables, settings, references, event, lectures).read(numbers, additions);
        if (slots.slots.isEmpty() && !event.breaks.isEmpty()) {
            tables.problems.add(
                    0,
                    tables.path,
                    tables.options.breaks().isEmpty() ? "" : "--break",
                    "the breaks leave none of the hours.");
            throw tables.problems.refusal();
        }
        SlotSpans spans = new SlotSpans(slots.slots, references.index(Axis.SLOT), settings.zone(), slots.times.order());
        Lists lists = new Lists(tables, references, spans, slots.timesAreFaulty, slots.weekly);
        for (Table.Row row : references.rows(Axis.ROOM)) {
            readRoom(row, lists, event.breaks, spans);
        }
        for (Table.Row row : references.rows(Axis.LECTURER)) {
            readLecturer(row, lists);
        }
        List<Team> teams = readTeams(lectures);
        TagColumns tags = new TagColumns(
                tables.table(TableKind.LECTURES).orElseThrow(),
                tables.version == 1 ? List.of() : tables.rows(TableKind.RULES),
                tables.rows(TableKind.SETTINGS));
        for (int n = 0; n < lectures.size(); n++) {
            ListedLecture listed = lectures.get(n);
            Lecture.Builder lecture = readLecture(listed, teams.get(n), lists);
            lists.count(listed.row(), "title", tags.read(listed.row(), lecture));
            finish.accept(listed, lecture);
            additions.add(Part.LECTURES, listed.row(), seminar -> seminar.lecture(lecture.build()));
        }
        RulesReader rules = new RulesReader(tables, references, numbers, additions);
        for (Table.Row row : tables.rows(TableKind.RULES)) {
            rules.read(row, lists);
        }
        rules.readSimilar(tables.rows(TableKind.SIMILAR));
        for (Table table : tables.tables(TableKind.COSTS)) {
            costs.read(table)
                    .forEach(read -> additions.add(Part.COSTS, read.origin(), seminar -> seminar.costs(read.table())));
        }
        lists.deliver();
        Seminar seminar = additions.build();
        Map<String, Object> details =
                event.details(slots.weekly, seminar.attributes().keySet(), lists);
        if (rules.hasGeneralRules() || settings.row(Settings.LATE_START).isPresent() || !details.isEmpty()) {
            builder.details(details);
            rules.addTo(seminar, new RuleValues(seminar, references, spans), lists);
            addLateStarts(seminar);
            seminar = additions.build();
        }
        tables.problems.throwIfAny();
        return seminar;
    }

    private void addLateStarts(Seminar sofar) {
        settings.row(Settings.LATE_START)
                .ifPresent(row -> numbers.cost(row, row.table().column("value"))
                        .ifPresent(price -> additions.add(
                                Part.COSTS, row, seminar -> seminar.costs(LateStarts.table(sofar, price)))));
    }

    private void readRoom(Table.Row row, Lists lists, List<BreakTime> breaks, SlotSpans spans)
            throws BadInputException {
        String column = references.idColumn(row);
        String id = row.cell(column).read();
        Room.Builder room = Room.builder(id).details(DetailsCell.read(row, "details", any -> {}));
        row.text("name").filter(name -> column.equals("id")).ifPresent(room::name);
        numbers.count(row, "capacity").ifPresent(room::capacity);
        Optional.of(row.cell("building"))
                .filter(cell -> !cell.isEmpty())
                .map(buildings::read)
                .ifPresent(room::building);
        lists.features(row, room::features);
        List<String> closed = breaks.stream()
                .filter(rest -> rest.rooms().isEmpty() || rest.rooms().contains(id))
                .flatMap(rest -> spans.during(rest.start(), rest.end()).stream())
                .toList();
        room.unavailable(closed);
        lists.availability(
                row,
                Optional.empty(),
                room::available,
                away -> room.unavailable(
                        Stream.concat(away.stream(), closed.stream()).toList()));
        additions.add(Part.ROOMS, row, seminar -> seminar.room(room.build()));
    }

    private void readLecturer(Table.Row row, Lists lists) throws BadInputException {
        String column = references.idColumn(row);
        Lecturer.Builder lecturer = Lecturer.builder(row.cell(column).read())
                .details(personDetails(row, DetailsCell.read(row, "details", PersonData::of)));
        row.text("name").filter(name -> column.equals("id")).ifPresent(lecturer::name);
        numbers.count(row, "max lectures").ifPresent(lecturer::maxLectures);
        lists.availability(row, settings.ownZone(row), lecturer::available, lecturer::unavailable);
        additions.add(Part.LECTURERS, row, seminar -> seminar.lecturer(lecturer.build()));
    }

    /** Speakers need no row of their own. Where there is a table of lecturers, "lecturers" and "with" refer to it. */
    private List<Team> readTeams(List<ListedLecture> lectures) {
        People people = new People(tables, references);
        boolean listsAll = tables.table(TableKind.LECTURERS).isPresent()
                && !tables.listsSomePeople
                && tables.table(TableKind.LECTURES).orElseThrow().isNamed("lecturers");
        List<Team> teams = new ArrayList<>();
        Set<List<Object>> firsts = new HashSet<>();
        for (ListedLecture lecture : lectures) {
            Table.Row row = lecture.row();
            List<String> speakers = people.speakers(lecture);
            speakers.stream().limit(1).forEach(first -> firsts.add(List.of(row.number(), first)));
            Optional<List<String>> candidates =
                    listsAll ? Optional.empty() : Optional.of(people.mostlyListed(row, "lecturers"));
            Optional<List<String>> coPresenters =
                    listsAll ? Optional.empty() : Optional.of(people.mostlyListed(row, "with"));
            if (candidates
                    .map(List::isEmpty)
                    .orElse(row.peek(row.table().column("lecturers")).isEmpty())) {
                candidates =
                        Optional.of(speakers.isEmpty() ? List.of(people.placeholder(lecture)) : speakers.subList(0, 1));
                speakers = speakers.stream().skip(1).toList();
            }
            teams.add(new Team(candidates, coPresenters, speakers, people.authors(lecture)));
        }
        people.noteDoubts();
        List<String> nobody = IntStream.range(0, lectures.size())
                .filter(n -> teams.get(n)
                        .candidates()
                        .equals(Optional.of(
                                List.of(Speakers.placeholder(lectures.get(n).id())))))
                .mapToObj(n -> InputProblems.quote(lectures.get(n).id()))
                .toList();
        if (!nobody.isEmpty()
                && nobody.size() < lectures.size()
                && !tables.isTalkList
                && tables.table(TableKind.LECTURES).orElseThrow().column("speakers") < 0) {
            tables.note(tables.path + ": nobody gives " + Words.and(nobody) + ".");
        }
        List<String> ids = new ArrayList<>(references.index(Axis.LECTURER).ids());
        for (People.Unlisted person : people.unlisted) {
            Lecturer.Builder lecturer = Lecturer.builder(person.id());
            person.name().ifPresent(lecturer::name);
            // A talk's row has the address and the zone of its first speaker.
            if (firsts.contains(List.of(person.row().number(), person.id()))) {
                lecturer.details(personDetails(person.row(), Map.of()));
            }
            additions.add(Part.LECTURERS, person.row(), seminar -> seminar.lecturer(lecturer.build()));
            ids.add(person.id());
        }
        references.index(Axis.LECTURER, ids);
        return teams;
    }

    private Map<String, Object> personDetails(Table.Row row, Map<String, Object> details) {
        Optional<ZoneId> zone = row.text("timezone").flatMap(Zones::named);
        if (zone.isEmpty() && !row.glance("timezone").isEmpty()) {
            row.report("timezone", Zones.unknown(row.glance("timezone")));
        } else if (zone.isPresent() && settings.zone().isEmpty()) {
            row.note(
                    "timezone",
                    "the seminar has no time zone to convert these times to, so they are read as they stand. Add "
                            + (tables.isTalkList ? "--timezone." : "the setting \"timezone\"."));
        }
        PersonData stored = PersonData.of(details);
        return new PersonData(row.text("email").or(stored::email), zone.or(stored::timezone)).into(details);
    }

    private Lecture.Builder readLecture(ListedLecture listed, Team team, Lists lists) throws BadInputException {
        Table.Row row = listed.row();
        Lecture.Builder lecture = Lecture.builder(listed.id());
        row.text("title").ifPresent(lecture::title);
        row.text("track").ifPresent(lecture::track);
        if (team.candidates().isPresent()) {
            lecture.lecturers(team.candidates().get());
        } else {
            lists.ids(row, "lecturers", Axis.LECTURER, lecture::lecturers);
        }
        Consumer<List<String>> coPresenters = more -> lecture.coPresenters(
                team.speakers().isEmpty()
                        ? more
                        : Stream.concat(team.speakers().stream(), more.stream())
                                .distinct()
                                .toList());
        coPresenters.accept(team.coPresenters().orElse(List.of()));
        if (team.coPresenters().isEmpty()) {
            lists.ids(row, "with", Axis.LECTURER, coPresenters);
        }
        listed.minutes().ifPresent(lecture::minutes);
        numbers.count(row, "length").ifPresent(lecture::length);
        if (tables.isTalkList
                && !row.glance("audience").isEmpty()
                && !row.glance("audience").matches("[-+]?[\\p{Nd}.,' ]+")) {
            row.note(
                    "audience",
                    InputProblems.quote(row.glance("audience")) + " is no number of seats, so it is not read.");
        } else {
            numbers.count(row, "audience").ifPresent(lecture::audience);
        }
        lists.needs(row, lecture::needs);
        lists.ids(row, "rooms", Axis.ROOM, lecture::rooms);
        lists.availability(row, settings.ownZone(row), lecture::available, lecture::unavailable);
        if (listed.meeting() == 1) {
            lists.slot(row, "pin slot").ifPresent(lecture::pinSlot);
        }
        references.one(row, "pin room", Axis.ROOM).ifPresent(lecture::pinRoom);
        references.one(row, "pin lecturer", Axis.LECTURER).ifPresent(lecture::pinLecturer);
        Map<String, Object> details = new LinkedHashMap<>();
        for (String key : List.of("abstract", "description", "link", "language", "type")) {
            row.text(key).ifPresent(text -> details.put(key.equals("link") ? "url" : key, text));
        }
        row.text("type").ifPresent(type -> lecture.tag("type", types.read(row.cell("type"))));
        if (row.isSet("do not record")) {
            details.put("do_not_record", true);
        }
        DetailsCell.read(row, "details", LectureData::of).forEach(details::putIfAbsent);
        LectureData stored = LectureData.of(details);
        List<String> keywords =
                ListCell.split(row.cell("keywords"), whole -> CellText.isLiteral(whole.typed())).stream()
                        .map(Cell::read)
                        .toList();
        return lecture.details(new LectureData(
                        weeks(row).or(stored::weeks),
                        team.authors().isEmpty() ? stored.authors() : team.authors(),
                        keywords.isEmpty() ? stored.keywords() : keywords,
                        row.text("theme").or(stored::theme))
                .into(details));
    }

    private static Optional<Weeks> weeks(Table.Row row) {
        try {
            return row.text("weeks").map(Weeks::new);
        } catch (IllegalArgumentException e) {
            row.report(
                    "weeks",
                    row.cell("weeks").kind() == Cell.ValueType.TIME
                            ? "the spreadsheet took the weeks for a date. Format the cell as text and type them again."
                            : String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }
}
