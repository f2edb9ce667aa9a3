package org.lectern.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lectern.index.Placed;
import org.lectern.model.Apart;

/** Lectures that run at once, in each slot from {@code start} up to, but without, {@code end}. */
record Crowd(List<Placed> lectures, int start, int end) {
    /** Returns the overlaps among those lectures of the group that are placed. */
    static List<Crowd> within(Apart group, Map<String, Placed> placed) {
        List<Placed> members = new ArrayList<>();
        for (String lecture : group.lectures()) {
            Placed member = placed.get(lecture);
            if (member != null) {
                members.add(member);
            }
        }
        return among(members);
    }

    /** Returns the stretches of slots in which several of the lectures run. */
    static List<Crowd> among(List<Placed> lectures) {
        if (lectures.size() < 2) {
            return List.of();
        }
        Map<Integer, List<Placed>> running = new TreeMap<>();
        for (Placed placed : lectures) {
            for (int slot = placed.start(); slot < placed.end(); slot++) {
                running.computeIfAbsent(slot, unused -> new ArrayList<>()).add(placed);
            }
        }
        List<Crowd> crowds = new ArrayList<>();
        for (Map.Entry<Integer, List<Placed>> entry : running.entrySet()) {
            int slot = entry.getKey();
            if (entry.getValue().size() > 1) {
                boolean goesOn =
                        !crowds.isEmpty() && crowds.get(crowds.size() - 1).goesOn(slot, entry.getValue());
                int start = goesOn ? crowds.remove(crowds.size() - 1).start() : slot;
                crowds.add(new Crowd(entry.getValue(), start, slot + 1));
            }
        }
        return crowds;
    }

    private boolean goesOn(int slot, List<Placed> running) {
        return end == slot && ids().equals(ids(running));
    }

    List<String> ids() {
        return ids(lectures);
    }

    static List<String> ids(List<Placed> lectures) {
        List<String> ids = new ArrayList<>();
        for (Placed placed : lectures) {
            ids.add(placed.lecture().id());
        }
        return ids;
    }
}
