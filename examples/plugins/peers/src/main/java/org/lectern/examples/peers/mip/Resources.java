package org.lectern.examples.peers.mip;

import static org.lectern.examples.peers.mip.Program.NONE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lectern.examples.peers.mip.Program.Column;
import org.lectern.examples.peers.mip.Program.Row;
import org.lectern.model.Apart;
import org.lectern.model.Axis;
import org.lectern.model.Before;
import org.lectern.solver.IndexedSeminar;

/** The rows that lectures compete for, and which of them each choice uses. */
final class Resources {
    private final IndexedSeminar seminar;
    private final Program program;
    private final List<Row> loads;
    private final List<Row> parallel;
    private final List<List<Row>> people;
    private final List<List<Row>> rooms;
    private final List<List<Row>> groups = new ArrayList<>();
    private final List<List<List<Row>>> groupsOf;
    private final List<List<List<Row>>> firstIn;
    private final List<List<List<Row>>> secondIn;

    Resources(IndexedSeminar seminar, Program program) {
        this.seminar = seminar;
        this.program = program;
        loads = rows(seminar.lecturers(), seminar::maxLectures);
        parallel = rows(seminar.slots(), seminar::maxParallel);
        people = Stream.generate(this::oneAtATime).limit(seminar.lecturers()).toList();
        rooms = Stream.generate(this::oneAtATime).limit(seminar.rooms()).toList();
        groupsOf = listForEachLecture();
        firstIn = listForEachLecture();
        secondIn = listForEachLecture();
        for (Apart group : seminar.seminar().apart()) {
            List<Row> slots = oneAtATime();
            groups.add(slots);
            group.lectures().forEach(id -> groupsOf.get(lecture(id)).add(slots));
        }
        for (Before rule : seminar.seminar().before()) {
            List<Row> slots = oneAtATime();
            firstIn.get(lecture(rule.first())).add(slots);
            secondIn.get(lecture(rule.second())).add(slots);
        }
    }

    /** Returns what a lecture uses from this start, whoever gives it and wherever it is. */
    List<Row> ofStart(int lecture, int start) {
        int end = start + seminar.length(lecture);
        List<Row> used = new ArrayList<>(parallel.subList(start, end));
        for (int person : seminar.coPresenters(lecture)) {
            used.addAll(ofPerson(person, start, end));
        }
        groupsOf.get(lecture).forEach(slots -> used.addAll(slots.subList(start, end)));
        // For each slot, the first lecture cannot end after it while the second starts by then. These cliques are
        // much tighter than one row that compares the two starts.
        firstIn.get(lecture).forEach(slots -> used.addAll(slots.subList(0, end)));
        secondIn.get(lecture).forEach(slots -> used.addAll(slots.subList(start, slots.size())));
        return used;
    }

    List<Row> ofPerson(int person, int start, int end) {
        List<Row> used = new ArrayList<>(people.get(person).subList(start, end));
        used.add(loads.get(person));
        return used;
    }

    List<Row> ofRoom(int room, int start, int end) {
        return rooms.get(room).subList(start, end);
    }

    /** Lets each wish overflow at its price. Call it when all lectures have their columns. */
    void addOverflows() {
        for (int n = 0; n < groups.size(); n++) {
            Apart group = seminar.seminar().apart().get(n);
            BigDecimal penalty = group.penalty().orElse(null);
            for (Row slot : groups.get(n)) {
                if (penalty != null && slot.canBind()) {
                    long price = seminar.seminar().toUnits(penalty);
                    int most = group.lectures().size() - 1;
                    slot.minus.add(program.add(new Column(price, most, NONE, NONE, NONE, NONE), List.of()));
                }
            }
        }
    }

    private List<Row> oneAtATime() {
        return rows(seminar.slots(), slot -> 1);
    }

    private List<Row> rows(int count, IntUnaryOperator limit) {
        return IntStream.range(0, count).map(limit).mapToObj(program::atMost).toList();
    }

    private List<List<List<Row>>> listForEachLecture() {
        return Stream.<List<List<Row>>>generate(ArrayList::new)
                .limit(seminar.lectures())
                .toList();
    }

    private int lecture(String id) {
        return seminar.seminar().indexOf(Axis.LECTURE, id);
    }
}
