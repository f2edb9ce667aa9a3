package org.lectern.io.ctt;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.lectern.io.BadInputException;
import org.lectern.io.Limits;
import org.lectern.io.source.InputProblems;
import org.lectern.io.source.TextSource;
import org.lectern.io.table.typed.Numerals;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;
import org.lectern.model.InvalidSeminarException;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;

/** Reads a post-enrolment instance of ITC-2002 or ITC-2007, a {@code .tim} file, as a seminar with the competitions' costs. */
public final class EnrolmentReader {
    private static final int SLOTS = 45;

    private static final int HOURS = 9;
    private static final Pattern WORD = Pattern.compile("[^\\s\\h\\x1A]+");

    private final Path file;
    private final int[] numbers;
    private int next;

    private EnrolmentReader(Path file, int[] numbers) {
        this.file = file;
        this.numbers = numbers;
    }

    public static Seminar read(TextSource source) throws BadInputException {
        IntStream.Builder numbers = IntStream.builder();
        try (BufferedReader text = new BufferedReader(source.reader())) {
            int number = 1;
            for (String line = text.readLine(); line != null; line = text.readLine(), number++) {
                for (Matcher word = WORD.matcher(line); word.find(); ) {
                    if (word.group().length() > 9 || !Numerals.isPlain(word.group())) {
                        throw BadInputException.of(
                                source.file(),
                                "line " + number,
                                InputProblems.quote(word.group()) + " is not a whole number of up to 9 digits.");
                    }
                    numbers.add(Integer.parseInt(word.group()));
                }
            }
            return new EnrolmentReader(source.file(), numbers.build().toArray()).read();
        } catch (IOException e) {
            throw BadInputException.unreadable(source.file(), e);
        } catch (InvalidSeminarException e) {
            throw BadInputException.of(source.file(), "", e.mistakes().get(0).message());
        }
    }

    private Seminar read() throws BadInputException {
        int[] sizes = table(1, 4, "the numbers of events, rooms, features and students", 0, Limits.ENTITIES)[0];
        int events = sizes[0];
        int[] seats = table(1, sizes[1], "the rooms' seats", 0, Integer.MAX_VALUE)[0];
        int[][] attends = table(sizes[3], events, "the students' events", 0, 1);
        int[][] offers = table(seats.length, sizes[2], "the rooms' features", 0, 1);
        int[][] needs = table(events, sizes[2], "the events' features", 0, 1);
        // The files of 2002 end here.
        int[][] free = table(next < numbers.length ? events : 0, SLOTS, "the events' free slots", 0, 1);
        int[][] order = table(free.length, events, "the events' order", -1, 1);
        if (next < numbers.length || (long) events * seats.length > Limits.LIST_ITEMS) {
            throw BadInputException.of(
                    file,
                    "",
                    next < numbers.length
                            ? "there are more numbers than the first line announces."
                            : InputProblems.pastLimit(Limits.LIST_ITEMS, "items in all lists together"));
        }
        boolean limitsSlots = Stream.of(free).flatMapToInt(IntStream::of).anyMatch(one -> one == 1);
        Seminar.Builder seminar =
                Seminar.builder().name(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""));
        IntStream.range(0, SLOTS).forEach(slot -> seminar.slot("t" + slot, one -> one.day("d" + slot / HOURS)));
        ids("r", seats.length, room -> true).forEach(seminar::rooms);
        long[] lastHours = new long[events * SLOTS];
        for (int n = 0; n < events; n++) {
            int event = n;
            List<String> students = ids("s", attends.length, student -> attends[student][event] == 1);
            seminar.lecturers("p" + event)
                    .lecture(
                            "e" + event,
                            lecture -> lecture.lecturers("p" + event)
                                    .tag("student", students)
                                    .rooms(ids(
                                            "r",
                                            seats.length,
                                            room -> seats[room] >= students.size()
                                                    && IntStream.range(0, sizes[2])
                                                            .allMatch(feature ->
                                                                    offers[room][feature] >= needs[event][feature])))
                                    .unavailable(ids("t", SLOTS, slot -> limitsSlots && free[event][slot] == 0)));
            ids("e", order.length, later -> order[event][later] == 1)
                    .forEach(later -> seminar.before("e" + event, later));
            for (int slot = HOURS - 1; slot < SLOTS; slot += HOURS) {
                lastHours[event * SLOTS + slot] = students.size();
            }
        }
        if (LongStream.of(lastHours).anyMatch(students -> students > 0)) {
            addRules(seminar);
        }
        return seminar.costs(CostTable.dense(List.of(Axis.LECTURE, Axis.SLOT), lastHours, 0))
                .build();
    }

    private static void addRules(Seminar.Builder seminar) {
        seminar.rule(Rule.apart().forEach("student").named("A student is in one place"))
                .rule(Rule.atLeast(2)
                        .orNone()
                        .forEach("student", "day")
                        .penalty(1)
                        .named("No student comes in for one event"));
        IntStream.range(0, SLOTS)
                .filter(slot -> slot % HOURS < HOURS - 2)
                .forEach(slot -> seminar.rule(Rule.atMost(2)
                        .forEach("student")
                        .where("start", "t" + slot, "t" + (slot + 1), "t" + (slot + 2))
                        .penalty(1)
                        .named("No student has three events in a row")));
    }

    private int[][] table(int rows, int columns, String what, int least, int most) throws BadInputException {
        if ((long) rows * columns > numbers.length - next) {
            throw BadInputException.of(file, "", "the file ends within " + what + ". It may be cut off.");
        }
        int[][] table = new int[rows][columns];
        for (int[] row : table) {
            for (int column = 0; column < columns; column++) {
                row[column] = numbers[next++];
                if (row[column] < least || row[column] > most) {
                    throw BadInputException.of(
                            file,
                            "number " + next,
                            "among " + what + ", " + row[column] + " is not from " + least + " to " + most + ".");
                }
            }
        }
        return table;
    }

    private static List<String> ids(String prefix, int count, IntPredicate chosen) {
        return IntStream.range(0, count)
                .filter(chosen)
                .mapToObj(n -> prefix + n)
                .toList();
    }
}
