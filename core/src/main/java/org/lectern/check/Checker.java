package org.lectern.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lectern.index.Placed;
import org.lectern.model.Apart;
import org.lectern.model.Availability;
import org.lectern.model.Axis;
import org.lectern.model.Before;
import org.lectern.model.Lecture;
import org.lectern.model.Placement;
import org.lectern.model.Rule;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/** Checks a schedule against every rule of a seminar, and adds up its cost. It is written to be read, not to be fast. */
public final class Checker {
    private final Seminar seminar;
    private final Findings findings;
    private final Map<String, Placed> placed = new LinkedHashMap<>();

    private Checker(Seminar seminar) {
        this.seminar = seminar;
        this.findings = new Findings(seminar);
    }

    /** Returns the rules that the schedule breaks, and its cost. */
    public static Verdict check(Seminar seminar, Schedule schedule) {
        return new Checker(seminar).check(schedule);
    }

    private Verdict check(Schedule schedule) {
        checkEachLectureOnce(schedule);
        for (Placed one : placed.values()) {
            checkChoices(one);
            checkTimes(one);
        }
        checkRooms();
        checkPeople();
        checkParallel();
        checkApart();
        checkOrder();
        checkRules();
        return new Verdict(findings.violations(), new Bill(seminar, placed));
    }

    private void checkEachLectureOnce(Schedule schedule) {
        for (Placement placement : schedule.placements()) {
            if (isKnown(placement) && placed.putIfAbsent(placement.lecture(), Placed.of(seminar, placement)) != null) {
                findings.placedTwice(placement);
            }
        }
        for (Lecture lecture : seminar.lectures()) {
            if (schedule.placement(lecture.id()).isEmpty()) {
                findings.notPlaced(lecture);
            }
        }
    }

    private boolean isKnown(Placement placement) {
        boolean known = true;
        for (Axis axis : Axis.values()) {
            if (seminar.indexOf(axis, placement.id(axis)) < 0) {
                findings.unknownId(placement, axis);
                known = false;
            }
        }
        return known;
    }

    private void checkChoices(Placed one) {
        Lecture lecture = one.lecture();
        if (!lecture.lecturers().contains(one.placement().lecturer())) {
            findings.notACandidate(one);
        }
        if (lecture.rooms().isPresent()
                && !lecture.rooms().get().contains(one.room().id())) {
            findings.roomNotAllowed(one);
        }
        if (seminar.unsuitableRoom().isEmpty() && !one.room().suits(lecture)) {
            findings.roomUnsuitable(one);
        }
        checkPin(one, Axis.SLOT, lecture.pinSlot());
        checkPin(one, Axis.ROOM, lecture.pinRoom());
        checkPin(one, Axis.LECTURER, lecture.pinLecturer());
    }

    private void checkPin(Placed one, Axis axis, Optional<String> pin) {
        if (pin.isPresent() && !pin.get().equals(one.placement().id(axis))) {
            findings.pinBroken(one, axis, pin.get());
        }
    }

    private void checkTimes(Placed one) {
        if (seminar.length(one.lecture(), one.start()) > seminar.longestFrom(one.start())) {
            findings.doesNotFit(one);
        }
        List<String> ruledOut = slotsNotFree(one, one.lecture().availability());
        if (!ruledOut.isEmpty()) {
            findings.lectureUnavailable(one, ruledOut);
        }
        List<String> closed = slotsNotFree(one, one.room().availability());
        if (!closed.isEmpty()) {
            findings.roomUnavailable(one, closed);
        }
        for (String person : one.people()) {
            List<String> away = slotsNotFree(one, seminar.lecturer(person).availability());
            if (!away.isEmpty()) {
                findings.personUnavailable(one, person, away);
            }
        }
    }

    private List<String> slotsNotFree(Placed one, Availability availability) {
        List<String> slots = new ArrayList<>();
        for (int slot = one.start(); slot < one.end(); slot++) {
            String id = seminar.slots().get(slot).id();
            if (!availability.isFree(id)) {
                slots.add(id);
            }
        }
        return slots;
    }

    private void checkRooms() {
        Map<String, List<Placed>> byRoom = new LinkedHashMap<>();
        for (Placed one : placed.values()) {
            byRoom.computeIfAbsent(one.room().id(), unused -> new ArrayList<>()).add(one);
        }
        for (Map.Entry<String, List<Placed>> room : byRoom.entrySet()) {
            for (Crowd crowd : Crowd.among(room.getValue())) {
                findings.roomClash(room.getKey(), crowd);
            }
        }
    }

    private void checkPeople() {
        Map<String, List<Placed>> byPerson = new LinkedHashMap<>();
        for (Placed one : placed.values()) {
            for (String person : one.people()) {
                byPerson.computeIfAbsent(person, unused -> new ArrayList<>()).add(one);
            }
        }
        for (Map.Entry<String, List<Placed>> person : byPerson.entrySet()) {
            for (Crowd crowd : Crowd.among(person.getValue())) {
                findings.personClash(person.getKey(), crowd);
            }
            int limit = seminar.lecturer(person.getKey()).maxLectures().orElse(Integer.MAX_VALUE);
            if (person.getValue().size() > limit) {
                findings.overloaded(person.getKey(), person.getValue(), limit);
            }
        }
    }

    private void checkParallel() {
        List<List<Placed>> running = new ArrayList<>();
        for (int slot = 0; slot < seminar.slots().size(); slot++) {
            running.add(new ArrayList<>());
        }
        for (Placed one : placed.values()) {
            for (int slot = one.start(); slot < one.end(); slot++) {
                running.get(slot).add(one);
            }
        }
        int everywhere = seminar.maxParallel().orElse(Integer.MAX_VALUE);
        for (int slot = 0; slot < running.size(); slot++) {
            int limit = seminar.slots().get(slot).maxParallel().orElse(everywhere);
            if (running.get(slot).size() > limit) {
                findings.tooParallel(new Crowd(running.get(slot), slot, slot + 1), limit);
            }
        }
    }

    private void checkApart() {
        for (Apart group : seminar.apart()) {
            if (group.penalty().isEmpty()) {
                for (Crowd crowd : Crowd.within(group, placed)) {
                    findings.notApart(crowd);
                }
            }
        }
    }

    private void checkRules() {
        for (Rule rule : seminar.rules()) {
            if (rule.penalty().isEmpty()) {
                Unmet.all(seminar, rule, placed).forEach(findings::ruleBroken);
            }
        }
    }

    private void checkOrder() {
        for (Before rule : seminar.before()) {
            Placed first = placed.get(rule.first());
            Placed second = placed.get(rule.second());
            if (first != null && second != null && first.end() > second.start()) {
                findings.outOfOrder(first, second);
            }
        }
    }
}
