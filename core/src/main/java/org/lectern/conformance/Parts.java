package org.lectern.conformance;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.lectern.model.Apart;
import org.lectern.model.Availability;
import org.lectern.model.Axis;
import org.lectern.model.Before;
import org.lectern.model.CostTable;
import org.lectern.model.InvalidSeminarException;
import org.lectern.model.Lecture;
import org.lectern.model.Lecturer;
import org.lectern.model.Placement;
import org.lectern.model.Room;
import org.lectern.model.Rule;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.model.SimilarPair;
import org.lectern.model.Slot;
import org.lectern.solver.Terms;

/**
 * Copies one of the suite's problems without some of its parts. Each part has a name: an id, which in these problems is
 * unique over all four lists, or words such as {@code k1 length}.
 */
final class Parts {
    static final String COSTS = "costs";

    private final Seminar whole;
    private final Predicate<String> keeps;
    private final Seminar.Builder copy = Seminar.builder();

    private Parts(Seminar whole, Predicate<String> keeps) {
        this.whole = whole;
        this.keeps = keeps;
    }

    static TestCase keep(TestCase problem, Predicate<String> keeps) {
        Parts parts = new Parts(problem.seminar(), keeps);
        return new TestCase(parts.seminar(), parts.terms(problem.terms()), problem.seed(), problem.threads());
    }

    static List<String> of(TestCase problem) {
        Set<String> names = new LinkedHashSet<>();
        keep(problem, name -> {
            names.add(name);
            return true;
        });
        return List.copyOf(names);
    }

    private Seminar seminar() {
        whole.maxParallel().ifPresent(most -> ifKept("max parallel", () -> copy.maxParallel(most)));
        ifKept(
                "unsuitable room",
                () -> whole.unsuitableRoom().ifPresentOrElse(copy::unsuitableRoom, copy::forbidUnsuitableRooms));
        kept(whole.ids(Axis.LECTURE)).forEach(id -> copy.lecture(lecture(whole.lecture(id))));
        kept(whole.ids(Axis.LECTURER)).forEach(id -> copy.lecturer(lecturer(whole.lecturer(id))));
        kept(whole.ids(Axis.ROOM)).forEach(id -> copy.room(room(whole.room(id))));
        kept(whole.ids(Axis.SLOT)).forEach(id -> copy.slot(slot(whole.slot(id))));
        for (Apart group : whole.apart()) {
            List<String> members = kept(group.toString(), group.lectures());
            if (members.size() > 1) {
                copy.apart(group.penalty()
                        .map(penalty -> Apart.wish(members, penalty))
                        .orElse(Apart.rule(members)));
            }
        }
        for (Before rule : whole.before()) {
            if (keeps.test(rule.first()) && keeps.test(rule.second()) && keeps.test(rule.toString())) {
                copy.before(rule.first(), rule.second());
            }
        }
        for (int n = 0; n < whole.costs().size() && keeps.test(COSTS); n++) {
            if (keeps.test("table " + n)) {
                copy.costs(table("table " + n, whole.costs().get(n)));
            }
        }
        for (SimilarPair pair : whole.similar()) {
            if (keeps.test(pair.lecture()) && keeps.test(pair.other()) && keeps.test(pair.toString())) {
                copy.similar(pair.lecture(), pair.other(), pair.strength());
            }
        }
        for (int n = 0; n < whole.rules().size(); n++) {
            if (keeps.test("rule " + n)) {
                addRule(whole.rules().get(n));
            }
        }
        return copy.build();
    }

    /** A rule goes with the last thing that it names. */
    private void addRule(Rule rule) {
        Rule part = rule.lectures().map(ids -> rule.among(kept(ids))).orElse(rule);
        try {
            copy.rule(part).build();
        } catch (InvalidSeminarException namesWhatIsGone) {
            copy.removeRules(part::equals);
        }
    }

    private Lecture lecture(Lecture lecture) {
        String id = lecture.id();
        List<String> candidates = kept(id + " by", lecture.lecturers());
        Lecture.Builder part = Lecture.builder(id)
                .lecturers(candidates)
                .coPresenters(kept(id + " with", lecture.coPresenters()))
                .needs(kept(id + " needs", lecture.needs()));
        if (lecture.length() > 1) {
            ifKept(id + " length", () -> part.length(lecture.length()));
        }
        lecture.minutes().ifPresent(minutes -> ifKept(id + " minutes", () -> part.minutes(minutes)));
        lecture.track().ifPresent(track -> ifKept(id + " track", () -> part.track(track)));
        lecture.tags().forEach((tag, values) -> part.tag(tag, kept(id + " " + tag, values)));
        lecture.audience().ifPresent(seats -> ifKept(id + " audience", () -> part.audience(seats)));
        lecture.rooms().ifPresent(rooms -> ifKept(id + " rooms", () -> part.rooms(kept(rooms))));
        lecture.pinSlot().filter(slot -> keeps(id + " pin", slot)).ifPresent(part::pinSlot);
        lecture.pinRoom().filter(room -> keeps(id + " pin", room)).ifPresent(part::pinRoom);
        lecture.pinLecturer().filter(person -> keeps(id + " pin", person)).ifPresent(part::pinLecturer);
        return part.unavailable(away(id, lecture.availability(), part::available))
                .build();
    }

    private Lecturer lecturer(Lecturer lecturer) {
        Lecturer.Builder part = Lecturer.builder(lecturer.id());
        lecturer.maxLectures().ifPresent(most -> ifKept(lecturer + " load", () -> part.maxLectures(most)));
        return part.unavailable(away(lecturer.id(), lecturer.availability(), part::available))
                .build();
    }

    private Room room(Room room) {
        Room.Builder part = Room.builder(room.id()).features(kept(room + " has", room.features()));
        room.building().ifPresent(building -> ifKept(room + " building", () -> part.building(building)));
        room.capacity().ifPresent(seats -> ifKept(room + " capacity", () -> part.capacity(seats)));
        return part.unavailable(away(room.id(), room.availability(), part::available))
                .build();
    }

    private Slot slot(Slot slot) {
        Slot.Builder part = Slot.builder(slot.id());
        slot.start().ifPresent(part::start);
        slot.end().ifPresent(part::end);
        slot.block().filter(block -> keeps(slot + " in", block)).ifPresent(part::block);
        slot.maxParallel().ifPresent(most -> ifKept(slot + " max parallel", () -> part.maxParallel(most)));
        return part.build();
    }

    private List<String> away(String owner, Availability availability, Consumer<List<String>> available) {
        availability.available().ifPresent(slots -> ifKept(owner + " available", () -> available.accept(kept(slots))));
        return kept(owner + " unavailable", availability.unavailable());
    }

    /** A dense table that is whole stays dense, as a solver may read the two kinds differently. */
    private CostTable table(String name, CostTable table) {
        CostTable.Builder part = CostTable.over(table.axes());
        List<CostTable.Entry> entries = new ArrayList<>();
        if (table instanceof CostTable.Sparse sparse) {
            ifKept(name + " default", () -> part.defaultCost(sparse.defaultCost()));
            entries.addAll(sparse.entries());
        } else if (table instanceof CostTable.Dense dense) {
            for (int cell = 0; cell < dense.size(); cell++) {
                entries.add(new CostTable.Entry(idsOf(table.axes(), cell), dense.value(cell)));
            }
        }
        entries.removeIf(entry -> !entry.ids().stream().allMatch(keeps));
        if (table instanceof CostTable.Dense && keeps.test(name + " dense")) {
            long[] values = entries.stream()
                    .mapToLong(entry -> whole.toUnits(entry.cost()))
                    .toArray();
            return CostTable.dense(table.axes(), values, whole.decimals());
        }
        entries.forEach(entry -> ifKept(name + " " + entry.ids(), () -> part.entry(entry.ids(), entry.cost())));
        return part.build();
    }

    private List<String> idsOf(List<Axis> axes, int cell) {
        String[] ids = new String[axes.size()];
        int rest = cell;
        for (int n = ids.length - 1; n >= 0; n--) {
            List<String> all = whole.ids(axes.get(n));
            ids[n] = all.get(rest % all.size());
            rest /= all.size();
        }
        return List.of(ids);
    }

    private Terms terms(Terms terms) {
        Terms part = terms.maxUnplaced() > 0 && keeps.test("leaving out")
                ? Terms.PLAIN.leavingOut(terms.maxUnplaced(), terms.unplacedCost())
                : Terms.PLAIN;
        List<Placement> previous = terms.previous().placements().stream()
                .filter(placement -> keeps("previous", placement.lecture()))
                .toList();
        return previous.isEmpty() ? part : part.movingFrom(Schedule.of(previous), terms.maxMoves(), terms.moveCost());
    }

    private void ifKept(String name, Runnable copying) {
        if (keeps.test(name)) {
            copying.run();
        }
    }

    private boolean keeps(String owner, String item) {
        return keeps.test(item) && keeps.test(owner + " " + item);
    }

    private List<String> kept(String owner, Collection<String> items) {
        return items.stream().filter(item -> keeps(owner, item)).toList();
    }

    private List<String> kept(Collection<String> ids) {
        return ids.stream().filter(keeps).toList();
    }
}
