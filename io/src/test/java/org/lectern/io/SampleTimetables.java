package org.lectern.io;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.lectern.Conflict;
import org.lectern.Move;
import org.lectern.Result;
import org.lectern.Stop;
import org.lectern.check.Checker;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;

/** Small timetables that the tests of every writer share. */
public final class SampleTimetables {
    public static final Placement FLOWS = new Placement("flows", "orlova", "aula", "mon-1");
    public static final Placement LAB = new Placement("lab", "chen", "lab", "mon-1");
    public static final Placement CLOSE = new Placement("close", "orlova", "aula", "tue-1");

    private SampleTimetables() {}

    /** Three lectures over two days. The lab's room is too small, which costs 2.5. */
    public static Seminar school() {
        return Seminar.builder()
                .name("Summer school")
                .timezone(ZoneId.of("Europe/Berlin"))
                .unsuitableRoom(new BigDecimal("2.5"))
                .slot("mon-1", slot -> slot.times("2027-07-05T09:00", "2027-07-05T10:00"))
                .slot("mon-2", slot -> slot.times("2027-07-05T10:00", "2027-07-05T11:00"))
                .slot("mon-3", slot -> slot.times("2027-07-05T11:30", "2027-07-05T12:30"))
                .slot("tue-1", slot -> slot.times("2027-07-06T09:00", "2027-07-06T10:00"))
                .room("aula", room -> room.name("Aula"))
                .room("lab", room -> room.name("Lab").capacity(20))
                .lecturer("orlova", person -> person.name("Вера Орлова"))
                .lecturer("chen", person -> person.name("Mei Chen"))
                .lecturer("moreau", person -> person.name("Élise Moreau"))
                .lecture(
                        "flows", it -> it.title("Network flows").track("Theory").lecturers("orlova", "chen"))
                .lecture(
                        "lab",
                        it -> it.title("Routing lab")
                                .track("Practice")
                                .lecturers("chen")
                                .coPresenters("moreau")
                                .length(2)
                                .audience(25))
                .lecture("close", it -> it.title("Farewell").lecturers("orlova"))
                .build();
    }

    public static Timetable solved() {
        return Timetable.of(school(), found(school(), FLOWS, LAB, CLOSE).optimal());
    }

    /** The flows have moved from a room that is gone, and the farewell has no place. */
    public static Timetable replanned() {
        Move move = new Move(new Placement("flows", "chen", "annex", "mon-3"), FLOWS);
        Conflict conflict = Conflict.of(
                List.of("flows", "close"), "Only Orlova can give these 2 lectures.\nFarewell has no room.", true);
        return Timetable.of(
                school(),
                found(school(), FLOWS, LAB)
                        .moves(List.of(move), true)
                        .unplaced(List.of("close"), true)
                        .infeasible(conflict));
    }

    /** A published schedule with two lectures in the lab at once. */
    public static Timetable clashing() {
        return Timetable.of(
                school(),
                Schedule.of(List.of(
                        new Placement("flows", "orlova", "lab", "mon-2"),
                        LAB,
                        new Placement("close", "orlova", "lab", "mon-3"))));
    }

    public static Timetable timedOut() {
        return Timetable.of(
                school(),
                Result.builder("search")
                        .ended(Duration.ofSeconds(30), Stop.TIME_LIMIT)
                        .unknown());
    }

    /** Slots without times. Each text is the id, name, title and track of a lecture and of its own place. */
    public static Timetable named(List<String> texts) {
        Seminar.Builder seminar = Seminar.builder().name(texts.get(0));
        List<Placement> placements = new ArrayList<>();
        for (String text : texts) {
            seminar.slots(text).rooms(text).lecturers(text);
            seminar.lecture(text, it -> it.title(text).track(text).lecturers(text));
            placements.add(new Placement(text, text, text, text));
        }
        return Timetable.of(seminar.build(), Schedule.of(placements));
    }

    /** Lectures thrown at random on a five-minute grid, with whatever clashes that makes. */
    public static Timetable scattered(long seed, int lectures, int rooms) {
        Random random = new Random(seed);
        Seminar.Builder seminar = Seminar.builder();
        int slots = 96 * (1 + lectures / rooms / 12);
        for (int n = 0; n < slots; n++) {
            LocalDateTime start =
                    LocalDateTime.of(2027, 2, 6, 9, 0).plusDays(n / 96).plusMinutes(n % 96 * 5L);
            seminar.slot("t" + n, slot -> slot.start(SlotTime.of(start)).end(SlotTime.of(start.plusMinutes(5))));
        }
        for (int n = 0; n < rooms; n++) {
            seminar.rooms("Room " + n);
        }
        List<Placement> placements = new ArrayList<>();
        for (int n = 0; n < lectures; n++) {
            String person = "Person " + n;
            String title = "Talk " + n + " on things".repeat(random.nextInt(8));
            seminar.lecturers(person)
                    .lecture(
                            "k" + n,
                            it -> it.title(title)
                                    .track("Track " + random.nextInt(20))
                                    .lecturers(person)
                                    .length(1 + random.nextInt(10)));
            placements.add(
                    new Placement("k" + n, person, "Room " + random.nextInt(rooms), "t" + random.nextInt(slots)));
        }
        return Timetable.of(seminar.build(), Schedule.of(placements));
    }

    public static Result.Builder found(Seminar seminar, Placement... placements) {
        Schedule schedule = Schedule.of(List.of(placements));
        return Result.builder("exact")
                .ended(Duration.ofMillis(31), Stop.PROVED)
                .schedule(schedule, Checker.check(seminar, schedule).cost());
    }
}
