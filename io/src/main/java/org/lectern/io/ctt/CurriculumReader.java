package org.lectern.io.ctt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.lectern.io.BadInputException;
import org.lectern.io.Limits;
import org.lectern.io.ReadOptions;
import org.lectern.io.ctt.WordLines.WordLine;
import org.lectern.io.source.InputProblems;
import org.lectern.io.source.TextSource;
import org.lectern.io.table.Account;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;
import org.lectern.model.InvalidSeminarException;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;

/** Reads a {@code .ctt} or {@code .ectt} instance as a seminar with the competition's costs. A course's meetings are its lectures. */
public final class CurriculumReader {
    private static final int MISSING_DAY = 5;
    private static final int LONE_LECTURE = 2;
    private static final int ANY = 1_000_000_000;

    /** Each section, and the heading that counts its lines. */
    private static final Map<String, String> SECTIONS = new TreeMap<>(Map.of(
            "COURSES:", "Courses:",
            "ROOMS:", "Rooms:",
            "CURRICULA:", "Curricula:",
            "UNAVAILABILITY_CONSTRAINTS:", "Constraints:"));

    private static final List<String> HEADINGS =
            List.of("Name:", "Courses:", "Rooms:", "Days:", "Periods_per_day:", "Curricula:", "Constraints:");

    /** What an extended instance has besides. The competition of 2007 prices none of it. */
    private static final List<String> EXTENDED =
            List.of("Min_Max_Daily_Lectures:", "RoomConstraints:", "ROOM_CONSTRAINTS:");

    private record Course(
            String teacher, int meetings, int days, int students, List<String> curricula, Set<String> closed) {}

    private final WordLines lines;
    private final Map<String, WordLine> headings = new HashMap<>();
    private final Map<String, List<WordLine>> sections = new HashMap<>();
    private final Map<String, Course> courses = new LinkedHashMap<>();
    private final Map<String, Integer> seats = new LinkedHashMap<>();
    private final Seminar.Builder seminar = Seminar.builder();
    private boolean isExtended;

    private CurriculumReader(WordLines lines) {
        this.lines = lines;
    }

    /** Returns the seminar, or refuses the file with every mistake in it. */
    public static Seminar read(TextSource source, ReadOptions options) throws BadInputException {
        try {
            CurriculumReader reader = new CurriculumReader(new WordLines(source));
            Seminar seminar = reader.read();
            Account account = new Account();
            account.unread(
                    "extension",
                    reader.isExtended
                            ? List.of(
                                    "of daily loads",
                                    "double lectures",
                                    "sites",
                                    "unsuitable rooms (ITC-2007 prices none)")
                            : List.of());
            account.tell(source.file(), options);
            return seminar;
        } catch (InvalidSeminarException e) {
            throw BadInputException.of(source.file(), "", e.mistakes().get(0).message());
        }
    }

    private Seminar read() throws BadInputException {
        split();
        lines.problems.throwIfAny();
        int days = count("Days:", 1000);
        int periods = count("Periods_per_day:", 100);
        section("COURSES:").forEach(this::course);
        section("ROOMS:").forEach(this::room);
        section("CURRICULA:").forEach(this::curriculum);
        section("UNAVAILABILITY_CONSTRAINTS:").forEach(line -> unavailable(line, days, periods));
        long lectures = courses.values().stream().mapToLong(Course::meetings).sum();
        if (lectures > Limits.ENTITIES || lectures * seats.size() > Limits.COST_VALUES) {
            lines.report(InputProblems.pastLimit(Limits.ENTITIES, "lectures, or that of their costs in rooms"));
        }
        lines.problems.throwIfAny();
        for (int slot = 0; slot < days * periods; slot++) {
            String id = slot(slot / periods, slot % periods);
            String day = "d" + slot / periods;
            seminar.slot(id, one -> one.day(day).block(id));
        }
        seats.keySet().forEach(seminar::rooms);
        courses.values().stream().map(Course::teacher).distinct().forEach(seminar::lecturers);
        addLectures((int) lectures);
        addRules();
        return seminar.build();
    }

    private void split() {
        List<WordLine> section = null;
        boolean ended = false;
        for (WordLine line : lines.all) {
            String first = line.word(0).equals("UnavailabilityConstraints:") ? "Constraints:" : line.word(0);
            if (ended) {
                lines.report(line, "there is more after END. Remove it.");
                break;
            } else if (first.equals("END.")) {
                ended = true;
            } else if (EXTENDED.contains(first)) {
                isExtended = true;
                section = first.equals("ROOM_CONSTRAINTS:") ? new ArrayList<>() : section;
            } else if (line.words().size() == 1 && first.endsWith(":") && !first.equals("Name:")) {
                section = sections.computeIfAbsent(first, unused -> new ArrayList<>());
                lines.isKnown(line, 0, "section", SECTIONS.keySet());
            } else if (section != null) {
                section.add(line);
            } else if (first.equals("Name:")) {
                seminar.name(
                        String.join(" ", line.words().subList(1, line.words().size())));
            } else if ((HEADINGS.contains(first) || lines.isKnown(line, 0, "heading", HEADINGS))
                    && lines.has(line, first, "a number")) {
                headings.put(first, line);
            }
        }
        HEADINGS.stream()
                .filter(name -> !name.equals("Name:") && !headings.containsKey(name))
                .forEach(name -> lines.report("the heading \"" + name + "\" is missing."));
    }

    private int count(String heading, int limit) {
        WordLine line = headings.get(heading);
        return line == null ? 0 : lines.number(line, 1, heading.replace(":", ""), limit);
    }

    private List<WordLine> section(String name) {
        List<WordLine> section = sections.getOrDefault(name, List.of());
        String heading = SECTIONS.getOrDefault(name, "");
        WordLine stated = headings.get(heading);
        if (stated != null && count(heading, ANY) != section.size()) {
            lines.report(
                    stated,
                    heading + " says " + stated.word(1) + ", but " + name + " has " + section.size()
                            + " lines. The file may be cut off.");
        }
        return section;
    }

    private void course(WordLine line) {
        if (isExtended
                ? lines.has(line, "course", "teacher", "lectures", "days", "students", "double lectures")
                : lines.has(line, "course", "teacher", "lectures", "days", "students")) {
            Course course = new Course(
                    line.word(1),
                    lines.number(line, 2, "the number of lectures", Limits.ENTITIES),
                    lines.number(line, 3, "the number of days", 1000),
                    lines.number(line, 4, "the number of students", ANY),
                    new ArrayList<>(),
                    new LinkedHashSet<>());
            once(line, courses.putIfAbsent(line.word(0), course) == null);
        }
    }

    private void room(WordLine line) {
        if (isExtended ? lines.has(line, "room", "seats", "site") : lines.has(line, "room", "seats")) {
            once(line, seats.putIfAbsent(line.word(0), lines.number(line, 1, "the number of seats", ANY)) == null);
        }
    }

    private void once(WordLine line, boolean isNew) {
        if (!isNew) {
            lines.report(line, InputProblems.quote(line.word(0)) + " is given twice.");
        }
    }

    private void curriculum(WordLine line) {
        int size = line.words().size();
        if (size < 2 || lines.number(line, 1, "the number of courses", ANY) != size - 2) {
            lines.report(line, "expected a curriculum, its number of courses, and that many courses.");
        }
        for (int position = 2; position < size; position++) {
            Course course = courses.get(line.word(position));
            if (lines.isKnown(line, position, "course", courses.keySet()) && course != null) {
                course.curricula().add(line.word(0));
            }
        }
    }

    private void unavailable(WordLine line, int days, int periods) {
        if (lines.has(line, "course", "day", "period") && lines.isKnown(line, 0, "course", courses.keySet())) {
            String slot = slot(lines.number(line, 1, "the day", days), lines.number(line, 2, "the period", periods));
            Course course = courses.get(line.word(0));
            if (course != null) {
                course.closed().add(slot);
            }
        }
    }

    private static String slot(int day, int period) {
        return "d" + day + "p" + period;
    }

    /** A course with fewer meetings than days always misses some, which its first meeting pays for, or else the very first. */
    private void addLectures(int lectures) {
        long[] costs = new long[lectures * seats.size()];
        int cell = 0;
        long unpaid = courses.values().stream()
                .filter(course -> course.meetings() == 0)
                .mapToLong(Course::days)
                .sum();
        for (Map.Entry<String, Course> named : courses.entrySet()) {
            Course course = named.getValue();
            for (int meeting = 1; meeting <= course.meetings(); meeting++) {
                seminar.lecture(
                        named.getKey() + "#" + meeting,
                        lecture -> lecture.lecturers(course.teacher())
                                .tag("course", named.getKey())
                                .tag("curriculum", course.curricula())
                                .unavailable(course.closed()));
                long missing =
                        meeting == 1 ? Math.max(0, course.days() - course.meetings()) + (cell == 0 ? unpaid : 0) : 0;
                for (int capacity : seats.values()) {
                    costs[cell++] = Math.max(0, course.students() - capacity) + MISSING_DAY * missing;
                }
            }
        }
        seminar.costs(CostTable.dense(List.of(Axis.LECTURE, Axis.ROOM), costs, 0));
    }

    private void addRules() {
        if (courses.values().stream().allMatch(course -> course.meetings() == 0)) {
            return;
        }
        seminar.rule(Rule.apart().forEach("curriculum").named("Curriculum conflicts"))
                .rule(Rule.notAlone()
                        .forEach("curriculum")
                        .penalty(LONE_LECTURE)
                        .named("Curriculum compactness"))
                .rule(Rule.same("room").forEach("course").penalty(1).named("Room stability"));
        Map<Integer, List<String>> byDays = new TreeMap<>();
        courses.forEach((name, course) -> {
            if (course.days() > 1 && course.meetings() > 0) {
                byDays.computeIfAbsent(course.days(), unused -> new ArrayList<>())
                        .add(name);
            }
        });
        byDays.forEach((days, names) -> seminar.rule(Rule.spread("day")
                .count(days)
                .forEach("course")
                .where("course", names)
                .penalty(MISSING_DAY)
                .named("Minimum working days")));
    }
}
