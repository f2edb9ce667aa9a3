package org.lectern.flow;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;
import org.lectern.model.Lecture;
import org.lectern.model.Lecturer;
import org.lectern.model.Seminar;
import org.lectern.solver.IndexedSeminar;

/** Turns any small seminar into one of the cases that are a flow. */
final class Variants {
    private Variants() {}

    static Seminar withoutCosts(Seminar seminar) {
        return withoutCosts(seminar, seminar.ids(Axis.LECTURE));
    }

    /** Keeps only these lectures. */
    static Seminar withoutCosts(Seminar seminar, List<String> lectures) {
        Seminar.Builder copy = venue(seminar);
        seminar.lecturers().forEach(copy::lecturer);
        lectures.forEach(id -> copy.lecture(seminar.lecture(id)));
        return copy.build();
    }

    /**
     * Gives it decomposable costs as a table over all four axes, with noise wherever no placement is possible, and with
     * costs by lecture and room that a second table cancels.
     */
    static Seminar disguised(Seminar seminar, long seed) {
        Random random = new Random(seed);
        IndexedSeminar indexed = IndexedSeminar.of(seminar);
        int lecturers = indexed.lecturers();
        int rooms = indexed.rooms();
        int slots = indexed.slots();
        long[] byLecturer =
                random.longs((long) indexed.lectures() * lecturers, -9, 20).toArray();
        long[] bySlot = random.longs((long) lecturers * slots, -9, 20).toArray();
        long[] byRoom = random.longs((long) rooms * slots, -9, 20).toArray();
        long[] cancelled =
                random.longs((long) indexed.lectures() * rooms, 0, 20).toArray();
        long[] all = new long[byLecturer.length * byRoom.length];
        for (int cell = 0; cell < all.length; cell++) {
            int slot = cell % slots;
            int room = cell / slots % rooms;
            int pair = cell / byRoom.length;
            int lecture = pair / lecturers;
            int lecturer = pair % lecturers;
            boolean possible = Arrays.stream(indexed.candidates(lecture)).anyMatch(candidate -> candidate == lecturer)
                    && indexed.isLecturerFree(lecturer, slot, 1)
                    && indexed.isRoomFree(room, slot, 1);
            all[cell] = possible
                    ? byLecturer[pair]
                            + bySlot[lecturer * slots + slot]
                            + byRoom[room * slots + slot]
                            - cancelled[lecture * rooms + room]
                    : random.nextInt(99);
        }
        return withoutCosts(seminar).toBuilder()
                .costs(CostTable.dense(List.of(Axis.values()), all, 0))
                .costs(CostTable.dense(List.of(Axis.LECTURE, Axis.ROOM), cancelled, 0))
                .build();
    }

    /** Gives each lecture its own copies of its people, a few of them with a load of 0, and random costs. */
    static Seminar unshared(Seminar seminar, long seed) {
        Random random = new Random(seed);
        Seminar.Builder copy = venue(seminar);
        seminar.unsuitableRoom().ifPresent(copy::unsuitableRoom);
        double unwilling = 0.2 / seminar.lectures().size();
        int people = 0;
        for (Lecture lecture : seminar.lectures()) {
            List<String> all = new ArrayList<>(lecture.lecturers());
            all.addAll(lecture.coPresenters());
            for (String person : all) {
                copy.lecturer(Lecturer.builder(lecture.id() + person)
                        .unavailable(seminar.lecturer(person).availability().unavailable())
                        .maxLectures(random.nextDouble() < unwilling ? 0 : 1)
                        .build());
            }
            people += all.size();
            Lecture.Builder own = lecture.toBuilder()
                    .lecturers(lecture.lecturers().stream()
                            .map(lecture.id()::concat)
                            .toList())
                    .coPresenters(lecture.coPresenters().stream()
                            .map(lecture.id()::concat)
                            .toList());
            lecture.pinLecturer().ifPresent(pin -> own.pinLecturer(lecture.id() + pin));
            copy.lecture(own.build());
        }
        int places = seminar.rooms().size() * seminar.slots().size();
        long[] costs = random.longs((long) people * places, -10, 30).toArray();
        return copy.costs(CostTable.dense(List.of(Axis.LECTURER, Axis.ROOM, Axis.SLOT), costs, 0))
                .build();
    }

    private static Seminar.Builder venue(Seminar seminar) {
        Seminar.Builder copy = Seminar.builder().unsuitableRoom(BigDecimal.ZERO);
        if (seminar.unsuitableRoom().isEmpty()) {
            copy.forbidUnsuitableRooms();
        }
        seminar.maxParallel().ifPresent(copy::maxParallel);
        seminar.slots().forEach(copy::slot);
        seminar.rooms().forEach(copy::room);
        return copy;
    }
}
