package org.lectern.examples.peers.timefold;

import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_HARD;
import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_SOFT;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.count;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.countBi;
import static ai.timefold.solver.core.api.score.stream.Joiners.equal;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintStream;
import java.util.ArrayList;
import java.util.List;
import org.lectern.examples.peers.timefold.Plan.Group;
import org.lectern.examples.peers.timefold.Plan.Load;
import org.lectern.examples.peers.timefold.Plan.Member;
import org.lectern.examples.peers.timefold.Plan.Order;
import org.lectern.examples.peers.timefold.Plan.Parallel;

/**
 * The seminar's rules as incremental constraint streams. Clashes are counted by grouping, which is cheaper than joining
 * pairs, and each penalty grows with the size of the breach, so that the search has a slope to follow.
 */
public final class Rules implements ConstraintProvider {
    /** A room or a person in one slot. */
    private record Booking(int holder, int slot) {}

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            availability(factory),
            roomClash(factory),
            personClash(factory),
            load(factory),
            parallel(factory),
            apart(factory),
            order(factory),
            wishes(factory),
            costs(factory)
        };
    }

    private static Constraint availability(ConstraintFactory factory) {
        return factory.forEach(Talk.class)
                .filter(talk -> talk.absences() > 0)
                .penalizeLong(ONE_HARD, Talk::absences)
                .asConstraint("availability");
    }

    private static Constraint roomClash(ConstraintFactory factory) {
        return factory.forEach(Talk.class)
                .flattenLast(talk -> bookings(talk, List.of(talk.room())))
                .groupBy(booking -> booking, count())
                .filter((booking, talks) -> talks > 1)
                .penalizeLong(ONE_HARD, (booking, talks) -> talks - 1L)
                .asConstraint("room clash");
    }

    private static Constraint personClash(ConstraintFactory factory) {
        return factory.forEach(Talk.class)
                .flattenLast(talk -> bookings(talk, talk.people()))
                .groupBy(booking -> booking, count())
                .filter((booking, talks) -> talks > 1)
                .penalizeLong(ONE_HARD, (booking, talks) -> talks - 1L)
                .asConstraint("person clash");
    }

    private static Constraint load(ConstraintFactory factory) {
        return factory.forEach(Talk.class)
                .flattenLast(Talk::people)
                .groupBy(person -> person, count())
                .join(Load.class, equal((person, talks) -> person, Load::person))
                .filter((person, talks, load) -> talks > load.most())
                .penalizeLong(ONE_HARD, (person, talks, load) -> (long) talks - load.most())
                .asConstraint("load");
    }

    private static Constraint parallel(ConstraintFactory factory) {
        return factory.forEach(Talk.class)
                .flattenLast(Talk::slots)
                .groupBy(slot -> slot, count())
                .join(Parallel.class, equal((slot, talks) -> slot, Parallel::slot))
                .filter((slot, talks, limit) -> talks > limit.most())
                .penalizeLong(ONE_HARD, (slot, talks, limit) -> (long) talks - limit.most())
                .asConstraint("parallel");
    }

    private static Constraint apart(ConstraintFactory factory) {
        return crowds(factory, true)
                .penalizeLong(ONE_HARD, (group, slot, talks) -> talks - 1L)
                .asConstraint("apart");
    }

    private static Constraint wishes(ConstraintFactory factory) {
        return crowds(factory, false)
                .penalizeLong(ONE_SOFT, (group, slot, talks) -> (talks - 1) * group.penalty())
                .asConstraint("wishes");
    }

    private static Constraint order(ConstraintFactory factory) {
        return factory.forEach(Order.class)
                .join(Talk.class, equal(Order::first, Talk::lecture))
                .join(Talk.class, equal((order, first) -> order.second(), Talk::lecture))
                .filter((order, first, second) -> first.end() > second.start())
                .penalizeLong(ONE_HARD, (order, first, second) -> (long) first.end() - second.start())
                .asConstraint("order");
    }

    private static Constraint costs(ConstraintFactory factory) {
        // An impact, unlike a penalty, may have either sign.
        return factory.forEach(Talk.class)
                .impactLong(ONE_SOFT, talk -> -talk.cost())
                .asConstraint("costs");
    }

    private static TriConstraintStream<Group, Integer, Integer> crowds(ConstraintFactory factory, boolean hard) {
        return factory.forEach(Member.class)
                .filter(member -> member.group().hard() == hard)
                .join(Talk.class, equal(Member::lecture, Talk::lecture))
                .flattenLast(Talk::slots)
                .groupBy((member, slot) -> member.group(), (member, slot) -> slot, countBi())
                .filter((group, slot, talks) -> talks > 1);
    }

    private static List<Booking> bookings(Talk talk, List<Integer> holders) {
        List<Booking> bookings = new ArrayList<>();
        for (int holder : holders) {
            for (int slot = talk.start(); slot < talk.end(); slot++) {
                bookings.add(new Booking(holder, slot));
            }
        }
        return bookings;
    }
}
