package org.lectern.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lectern.model.Axis;
import org.lectern.model.CostLookup;
import org.lectern.model.Lecture;
import org.lectern.model.Seminar;
import org.lectern.solver.Feature;
import org.lectern.text.Words;

/**
 * A seminar's costs and rules, sorted by their shape alone. Those that join only neighbours in the chain lecture –
 * lecturer – slot – room belong to one of its links. The others cross it, and their numbers have to be looked at.
 */
final class Crossings {
    final List<CostLookup> onLecturers = new ArrayList<>();
    final List<CostLookup> onSlots = new ArrayList<>();
    final List<CostLookup> onRooms = new ArrayList<>();
    final List<CostLookup> crossing = new ArrayList<>();
    /** The sum of the tables that are the same in every cell. */
    final long constant;

    private final Seminar seminar;
    private final boolean unsuitableCosts;
    private final boolean roomRules;
    private final boolean slotRules;
    private final boolean coPresenters;

    Crossings(Seminar seminar) {
        this.seminar = seminar;
        long everywhere = 0;
        for (CostLookup table : seminar.costLookups()) {
            if (table.least() == table.most()) {
                everywhere += table.least();
            } else {
                linkOf(table).add(table);
            }
        }
        constant = everywhere;
        Set<Feature> used = Feature.usedBy(seminar);
        unsuitableCosts = hasUnsuitableCosts(seminar);
        coPresenters = used.contains(Feature.CO_PRESENTERS);
        roomRules = used.contains(Feature.ALLOWED_ROOMS) || used.contains(Feature.PINS);
        slotRules = coPresenters || used.contains(Feature.LECTURE_AVAILABILITY) || used.contains(Feature.PINS);
    }

    private List<CostLookup> linkOf(CostLookup table) {
        if (table.uses(Axis.ROOM)) {
            return table.uses(Axis.LECTURE) || table.uses(Axis.LECTURER) ? crossing : onRooms;
        }
        if (table.uses(Axis.SLOT)) {
            return table.uses(Axis.LECTURE) ? crossing : onSlots;
        }
        return onLecturers;
    }

    private static boolean hasUnsuitableCosts(Seminar seminar) {
        if (seminar.unsuitableRoom().isPresent()
                && seminar.unsuitableRoom().get().signum() != 0) {
            for (Lecture lecture : seminar.lectures()) {
                if (lecture.audience().isPresent() || !lecture.needs().isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns whether nothing crosses the chain. */
    boolean areNone() {
        return crossing.isEmpty() && !unsuitableCosts && !roomRules && !slotRules;
    }

    boolean hasCoPresenters() {
        return coPresenters;
    }

    /** Returns whether anything could make one lecture or lecturer see the rooms of a slot unlike another. */
    boolean reachRooms() {
        return unsuitableCosts || roomRules || anyUses(Axis.ROOM, Axis.ROOM);
    }

    /** Returns whether how a lecture sees the rooms could change from slot to slot. */
    boolean tieRoomsToSlots() {
        return anyUses(Axis.ROOM, Axis.SLOT);
    }

    private boolean anyUses(Axis one, Axis other) {
        for (CostLookup table : crossing) {
            if (table.uses(one) && table.uses(other)) {
                return true;
            }
        }
        return false;
    }

    /** Names the crossing costs that could make lectures see the rooms, or the slots, differently. */
    String describe(Axis axis) {
        List<String> names = new ArrayList<>();
        if (axis == Axis.ROOM && unsuitableCosts) {
            names.add("the cost of unsuitable rooms");
        }
        for (int n = 0; n < seminar.costs().size(); n++) {
            CostLookup table = seminar.costLookups().get(n);
            List<String> axes = new ArrayList<>();
            for (Axis over : seminar.costs().get(n).axes()) {
                axes.add(over.word());
            }
            String name = "the costs over " + Words.and(axes);
            if (crossing.contains(table) && table.uses(axis) && !names.contains(name)) {
                names.add(name);
            }
        }
        return names.isEmpty() ? describe(Axis.ROOM) : Words.and(names);
    }
}
