package org.lectern.state;

import java.util.ArrayList;
import java.util.List;
import org.lectern.index.Candidacies;
import org.lectern.index.Counters;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.numeric.IntList;
import org.lectern.presolve.LectureDomains;
import org.lectern.presolve.PlacementTable;
import org.lectern.rule.Grouping;
import org.lectern.solver.Terms;

/**
 * A schedule that changes one lecture at a time, and always knows its cost, how far it is from valid, and who is where.
 * Changes are remembered until they are committed or undone. It is for one thread.
 */
public final class ScheduleState {
    public static final int NOBODY = -1;

    public final LectureDomains domains;
    public final Candidacies candidacies;
    public final PlacementTable table;

    private final Total cost;
    private final BrokenTotal broken;

    /** The rules that must hold, and that one more lecture can mend. */
    private final Total mendable;

    /** The lectures whose changes have reached only {@link #cost}. Most moves are given up on their cost alone. */
    private final IntList pending = new IntList(16);

    /** Starts with no lecture placed. Of the rules between lectures it knows these groupings. */
    public ScheduleState(LectureDomains domains, List<Grouping> groupings, Terms terms) {
        this.domains = domains;
        candidacies = domains.candidacies;
        table = domains.table();
        EarlierPlaces earlier = new EarlierPlaces(candidacies, terms.previous());
        List<Grouping> hard = groupings.stream().filter(Grouping::isHard).toList();
        cost = new CostTotal(
                domains, groupings.stream().filter(one -> !one.isHard()).toList(), terms, earlier);
        broken = new BrokenTotal(
                domains, hard.stream().filter(one -> one.measure.isMonotone()).toList(), terms, earlier);
        mendable = new Total(
                domains, hard.stream().filter(one -> !one.measure.isMonotone()).toList());
        commit();
    }

    /** Returns a state of the seminar as it is written, in which any lecture may be left out. */
    public static ScheduleState of(LectureDomains domains) {
        return new ScheduleState(domains, domains.groupings, Terms.PLAIN.leavingOut(domains.length.length, 0));
    }

    /** Places or moves a lecture, with one of its lecturers. Any room and slot are taken, and may count as broken. */
    public void place(int lecture, int lecturer, int room, int slot) {
        int candidacy = candidacies.of(lecture, lecturer);
        if (candidacy < 0) {
            throw new IllegalArgumentException("Lecturer " + lecturer + " is no candidate of lecture " + lecture + ".");
        }
        cost.move(lecture, candidacy, room, slot, table.end(candidacy, slot));
        pending.add(lecture);
    }

    public void lift(int lecture) {
        cost.move(lecture, -1, -1, -1, -1);
        pending.add(lecture);
    }

    public void commit() {
        catchUp();
        cost.commit();
        broken.commit();
        mendable.commit();
    }

    public void undo() {
        pending.clear();
        cost.undo();
        broken.undo();
        mendable.undo();
    }

    public long cost() {
        return cost.value;
    }

    public long costChange() {
        return cost.value - cost.committed;
    }

    /** Returns by how much rules are broken, lectures that may not be left out included. */
    public long broken() {
        catchUp();
        return broken.value + mendable.value;
    }

    public long brokenChange() {
        return broken() - broken.committed - mendable.committed;
    }

    /** Returns the part of {@link #broken} that more lectures could mend. */
    public long mendableExcess() {
        catchUp();
        return mendable.value;
    }

    /** Returns whether a placement keeps the lecture's own rules, whatever the others do. */
    public boolean allows(int lecture, int lecturer, int room, int slot) {
        int candidacy = candidacies.of(lecture, lecturer);
        return candidacy >= 0 && table.allows(candidacy, room, slot);
    }

    /** Like the three below, it returns -1 for a lecture that is not placed. */
    public int lecturer(int lecture) {
        int candidacy = cost.counters.candidacy(lecture);
        return candidacy < 0 ? -1 : candidacies.lecturer(candidacy);
    }

    public int room(int lecture) {
        return cost.counters.room(lecture);
    }

    public int start(int lecture) {
        return cost.counters.start(lecture);
    }

    public int end(int lecture) {
        return cost.counters.end(lecture);
    }

    public Placement placement(int lecture) {
        return domains.indexed.placement(lecture, lecturer(lecture), room(lecture), start(lecture));
    }

    public Schedule schedule() {
        List<Placement> placements = new ArrayList<>();
        for (int lecture = 0; lecture < domains.length.length; lecture++) {
            if (start(lecture) >= 0) {
                placements.add(placement(lecture));
            }
        }
        return Schedule.of(placements);
    }

    /** Makes this the schedule, and does not commit it. Its ids must be the seminar's. */
    public void adopt(Schedule schedule) {
        for (int lecture = 0; lecture < domains.length.length; lecture++) {
            lift(lecture);
        }
        for (Placement at : schedule.placements()) {
            place(
                    position(Axis.LECTURE, at),
                    position(Axis.LECTURER, at),
                    position(Axis.ROOM, at),
                    position(Axis.SLOT, at));
        }
    }

    /** Returns who holds the rooms and the people. Ask it only while there is nothing to commit. */
    public Occupancy occupancy() {
        return broken.occupancy;
    }

    /** Returns what the rules have against a placement. Ask it only while there is nothing to commit. */
    public Objections objections() {
        return new Objections(broken, mendable, table);
    }

    private int position(Axis axis, Placement at) {
        int position = domains.seminar.indexOf(axis, at.id(axis));
        if (position < 0) {
            throw new IllegalArgumentException("The seminar has no " + axis.word() + " \"" + at.id(axis) + "\".");
        }
        return position;
    }

    private void catchUp() {
        Counters at = cost.counters;
        for (int n = 0; n < pending.size(); n++) {
            int lecture = pending.get(n);
            broken.move(lecture, at.candidacy(lecture), at.room(lecture), at.start(lecture), at.end(lecture));
            if (mendable.hasRules) {
                mendable.move(lecture, at.candidacy(lecture), at.room(lecture), at.start(lecture), at.end(lecture));
            }
        }
        pending.clear();
    }
}
