package org.lectern.presolve;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lectern.model.Apart;
import org.lectern.model.Axis;
import org.lectern.model.Before;
import org.lectern.model.CostLookup;
import org.lectern.model.CostTable;
import org.lectern.model.Lecture;
import org.lectern.model.Rule;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/** Copies of a seminar without its costs and wishes, without some of its lectures, or with more pins. */
public final class SubSeminar {
    private SubSeminar() {}

    /** Returns whether every schedule of a seminar plainly costs 0. */
    public static boolean isFreeOfCosts(Seminar seminar) {
        boolean free = true;
        for (CostLookup table : seminar.costLookups()) {
            free &= table.least() == 0 && table.most() == 0;
        }
        for (Apart group : seminar.apart()) {
            free &= group.penalty().orElse(BigDecimal.ZERO).signum() == 0;
        }
        for (Rule rule : seminar.rules()) {
            free &= rule.penalty().orElse(BigDecimal.ZERO).signum() == 0;
        }
        if (free && seminar.unsuitableRoom().orElse(BigDecimal.ZERO).signum() != 0) {
            for (Lecture lecture : seminar.lectures()) {
                free &= lecture.audience().isEmpty() && lecture.needs().isEmpty();
            }
        }
        return free;
    }

    /** Returns the whole seminar, in which every schedule costs 0. */
    public static Seminar withoutCosts(Seminar seminar) {
        return part(seminar, Set.copyOf(seminar.ids(Axis.LECTURE)), person -> true, false)
                .build();
    }

    /** Returns these lectures alone, with the people that they name, and without costs. */
    public static Seminar of(Seminar seminar, Collection<String> ids) {
        Set<String> people = new HashSet<>();
        for (String id : ids) {
            Lecture lecture = seminar.lecture(id);
            people.addAll(lecture.lecturers());
            people.addAll(lecture.coPresenters());
            lecture.pinLecturer().ifPresent(people::add);
        }
        return part(seminar, Set.copyOf(ids), people::contains, false)
                .removeRules(Companions::isDemand)
                .build();
    }

    /** Returns these lectures alone, at the costs that they have in the whole seminar. */
    public static Seminar withCosts(Seminar seminar, Set<String> ids) {
        Seminar.Builder copy = part(seminar, ids, person -> true, true)
                .removeRules(Companions::isDemand)
                .minDecimals(seminar.decimals());
        seminar.unsuitableRoom().ifPresent(copy::unsuitableRoom);
        for (CostTable table : seminar.costs()) {
            copy.costs(table.axes().contains(Axis.LECTURE) ? rowsOf(seminar, table, ids) : table);
        }
        return copy.build();
    }

    /** Returns the seminar with the lectures of a schedule pinned to their placements. */
    public static Seminar pinning(Seminar seminar, Schedule held) {
        return seminar.toBuilder()
                .changeLectures(one -> held.placement(one.id())
                        .map(at -> one.toBuilder()
                                .pinLecturer(at.lecturer())
                                .pinRoom(at.room())
                                .pinSlot(at.slot())
                                .build())
                        .orElse(one))
                .build();
    }

    /** Starts a copy that has the settings alone, with no cost for unsuitable rooms. */
    public static Seminar.Builder settingsOf(Seminar seminar) {
        Seminar.Builder copy = Seminar.builder().asExcerpt().unsuitableRoom(BigDecimal.ZERO);
        if (seminar.unsuitableRoom().isEmpty()) {
            copy.forbidUnsuitableRooms();
        }
        seminar.timezone().ifPresent(copy::timezone);
        seminar.maxParallel().ifPresent(copy::maxParallel);
        return copy;
    }

    /** Keeps what {@code similar} and {@code session} mean, once a copy has its lectures. */
    public static void keepPairsAndTags(Seminar seminar, Seminar.Builder copy) {
        seminar.similar().forEach(pair -> copy.similar(pair.lecture(), pair.other(), pair.strength()));
        for (String name : List.of("session", "similar")) {
            if (seminar.tags().contains(name)) {
                copy.changeLectures(one -> one.toBuilder()
                        .tag(name, one.tags().getOrDefault(name, List.of()))
                        .build());
            }
        }
    }

    /** The lectures keep their order, which a rule may go by. */
    private static Seminar.Builder part(Seminar seminar, Set<String> kept, Predicate<String> people, boolean wishes) {
        Seminar.Builder copy = settingsOf(seminar);
        seminar.slots().forEach(copy::slot);
        seminar.rooms().forEach(copy::room);
        seminar.lecturers().stream().filter(one -> people.test(one.id())).forEach(copy::lecturer);
        seminar.lectures().stream().filter(one -> kept.contains(one.id())).forEach(copy::lecture);
        keepPairsAndTags(seminar, copy);
        for (Apart group : seminar.apart()) {
            List<String> members =
                    group.lectures().stream().filter(kept::contains).toList();
            if ((wishes || group.penalty().isEmpty()) && members.size() > 1) {
                copy.apart(group.penalty()
                        .map(penalty -> Apart.wish(members, penalty))
                        .orElse(Apart.rule(members)));
            }
        }
        for (Before pair : seminar.before()) {
            if (kept.contains(pair.first()) && kept.contains(pair.second())) {
                copy.before(pair.first(), pair.second());
            }
        }
        for (Rule rule : seminar.rules()) {
            Optional<List<String>> listed = rule.lectures()
                    .map(ids -> ids.stream().filter(kept::contains).toList());
            if ((wishes || rule.penalty().isEmpty()) && !listed.equals(Optional.of(List.of()))) {
                copy.rule(listed.map(rule::among).orElse(rule));
            }
        }
        return copy;
    }

    private static CostTable rowsOf(Seminar seminar, CostTable table, Set<String> kept) {
        int axis = table.axes().indexOf(Axis.LECTURE);
        if (table instanceof CostTable.Dense dense) {
            List<String> lectures = seminar.ids(Axis.LECTURE);
            int stride = table.axes().stream()
                    .skip(axis + 1L)
                    .mapToInt(later -> seminar.ids(later).size())
                    .reduce(1, Math::multiplyExact);
            long[] values = IntStream.range(0, dense.size())
                    .filter(cell -> kept.contains(lectures.get(cell / stride % lectures.size())))
                    .mapToLong(cell -> seminar.toUnits(dense.value(cell)))
                    .toArray();
            return CostTable.dense(table.axes(), values, seminar.decimals());
        }
        CostTable.Sparse sparse = (CostTable.Sparse) table;
        CostTable.Builder rows = CostTable.over(table.axes()).defaultCost(sparse.defaultCost());
        sparse.entries().stream()
                .filter(entry -> kept.contains(entry.ids().get(axis)))
                .forEach(entry -> rows.entry(entry.ids(), entry.cost()));
        return rows.build();
    }
}
