package org.lectern.examples.peers.mip;

import static org.lectern.examples.peers.mip.Program.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lectern.examples.peers.mip.Program.Column;
import org.lectern.examples.peers.mip.Program.Row;
import org.lectern.model.Axis;
import org.lectern.model.Before;
import org.lectern.solver.IndexedSeminar;
import org.lectern.solver.Run;
import org.lectern.solver.Terms;

/**
 * The compact time-indexed program. Unless a cost ties lecturers to rooms, a lecture's start has one variable for each
 * lecturer and one for each room, linked by a row. That has the LP bound of one variable for each pair, and is far smaller.
 */
final class Formulation {
    private final IndexedSeminar seminar;
    private final Terms terms;
    private final Program program;
    private final Resources resources;
    private final Row unplaced;
    private final Row moves;
    private final boolean tied;

    private Formulation(Run run) {
        seminar = run.indexed();
        terms = run.terms();
        program = new Program(seminar);
        resources = new Resources(seminar, program);
        unplaced = program.atMost(terms.maxUnplaced());
        moves = program.atMost(terms.maxMoves());
        tied = run.seminar().costLookups().stream()
                        .anyMatch(table -> table.uses(Axis.LECTURER) && table.uses(Axis.ROOM))
                && seminar.rooms() > 1;
    }

    /** Returns the program of a run, or nothing where the run stopped meanwhile. */
    static Optional<Program> of(Run run) {
        Formulation formulation = new Formulation(run);
        for (int lecture = 0; lecture < run.indexed().lectures(); lecture++) {
            if (run.shouldStop()) {
                return Optional.empty();
            }
            formulation.addLecture(lecture);
        }
        formulation.resources.addOverflows();
        return Optional.of(formulation.program);
    }

    private void addLecture(int lecture) {
        String id = seminar.seminar().lectures().get(lecture).id();
        boolean precedesItself = seminar.seminar().before().contains(new Before(id, id));
        // Whether a lecture moves depends on its lecturer and its room together.
        boolean pairs = tied || terms.previous().placement(id).isPresent();
        Row once = program.exactly(1);
        if (terms.maxUnplaced() > 0) {
            program.add(new Column(terms.unplacedCost(), 1, NONE, NONE, NONE, NONE), List.of(once, unplaced));
        }
        int[] allowed = seminar.allowedRooms(lecture);
        for (int slot = 0; slot < seminar.slots() && !precedesItself; slot++) {
            if (seminar.canStart(lecture, slot)) {
                addStart(lecture, slot, allowed, once, pairs);
            }
        }
    }

    private void addStart(int lecture, int slot, int[] allowed, Row once, boolean pairs) {
        int length = seminar.length(lecture);
        int[] people = Arrays.stream(seminar.candidates(lecture))
                .filter(person -> seminar.isLecturerFree(person, slot, length))
                .toArray();
        int[] rooms = Arrays.stream(allowed)
                .filter(room -> seminar.isRoomFree(room, slot, length))
                .toArray();
        List<Row> common = resources.ofStart(lecture, slot);
        common.add(once);
        if (pairs || people.length <= 1 || rooms.length <= 1) {
            for (int person : people) {
                for (int room : rooms) {
                    addPair(lecture, person, room, slot, common);
                }
            }
        } else {
            addLinked(lecture, people, rooms, slot, common);
        }
    }

    private void addPair(int lecture, int person, int room, int slot, List<Row> common) {
        int end = slot + seminar.length(lecture);
        long cost = seminar.cost(lecture, person, room, slot);
        List<Row> used = new ArrayList<>(common);
        used.addAll(resources.ofPerson(person, slot, end));
        used.addAll(resources.ofRoom(room, slot, end));
        if (terms.isMove(seminar.placement(lecture, person, room, slot))) {
            cost += terms.moveCost();
            used.add(moves);
        }
        program.add(new Column(cost, 1, lecture, person, room, slot), used);
    }

    /** A lecturer's column pays for the first room, and a room's column pays the difference. */
    private void addLinked(int lecture, int[] people, int[] rooms, int slot, List<Row> common) {
        int end = slot + seminar.length(lecture);
        Row link = program.exactly(0);
        for (int person : people) {
            List<Row> used = new ArrayList<>(common);
            used.addAll(resources.ofPerson(person, slot, end));
            used.add(link);
            long cost = seminar.cost(lecture, person, rooms[0], slot);
            program.add(new Column(cost, 1, lecture, person, NONE, slot), used);
        }
        long base = seminar.cost(lecture, people[0], rooms[0], slot);
        for (int room : rooms) {
            long extra = seminar.cost(lecture, people[0], room, slot) - base;
            link.minus.add(
                    program.add(new Column(extra, 1, lecture, NONE, room, slot), resources.ofRoom(room, slot, end)));
        }
    }
}
