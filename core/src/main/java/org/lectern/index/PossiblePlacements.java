package org.lectern.index;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lectern.index.Numbering.ValueSource;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Placement;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;

/** For the checker: where a rule's lectures could be, with any candidate, in any room, at any start where they fit. */
public final class PossiblePlacements {
    private PossiblePlacements() {}

    /** Of the placements that the rule's attributes cannot tell apart, it may hand over just one. */
    public static void forEach(Seminar seminar, Rule rule, Consumer<Placed> action) {
        List<String> named = new ArrayList<>(rule.each());
        named.addAll(rule.where().keySet());
        rule.of().ifPresent(named::add);
        List<ValueSource> sources =
                named.stream().map(name -> ValueSource.of(seminar, name)).toList();
        List<String> rooms = seminar.ids(Axis.ROOM);
        if (sources.stream().noneMatch(ValueSource::usesRoom)) {
            rooms = rooms.subList(0, Math.min(1, rooms.size()));
        }
        Set<Object> seen = new HashSet<>();
        for (String id : rule.lectures().orElse(seminar.ids(Axis.LECTURE))) {
            if (seminar.indexOf(Axis.LECTURE, id) < 0 || rooms.isEmpty()) {
                continue;
            }
            Lecture lecture = seminar.lecture(id);
            List<String> starts = IntStream.range(0, seminar.slots().size())
                    .filter(slot -> seminar.length(lecture, slot) <= seminar.longestFrom(slot))
                    .limit(sources.stream().anyMatch(ValueSource::usesTime) ? Integer.MAX_VALUE : 1)
                    .mapToObj(seminar.ids(Axis.SLOT)::get)
                    .toList();
            for (String lecturer : starts.isEmpty() ? List.<String>of() : lecture.lecturers()) {
                Placed first = Placed.of(seminar, new Placement(id, lecturer, rooms.get(0), starts.get(0)));
                if (seen.add(List.of(
                        lecture.minutes(),
                        lecture.length(),
                        named.stream().map(name -> first.values(seminar, name)).toList()))) {
                    for (String room : rooms) {
                        starts.forEach(
                                start -> action.accept(Placed.of(seminar, new Placement(id, lecturer, room, start))));
                    }
                }
            }
        }
    }
}
