package org.lectern.explain.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.index.Candidacies;
import org.lectern.model.Apart;
import org.lectern.model.Axis;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.rule.Grouping;
import org.lectern.rule.Measure;
import org.lectern.solver.IndexedSeminar;

/** Lectures of which a hard rule lets only so many run at once, wherever they are, or in each room. */
public final class Exclusion {
    static final Set<String> OF_PLACE = Set.of("room", "building", "start", "slot", "day", "block", "session");

    public final BitSet lectures;
    public final int mostAtOnce;
    public final boolean inEachRoom;

    /** The rule, unless this is one of the seminar's {@code apart} lists. */
    public final @Nullable Rule rule;

    private Exclusion(BitSet lectures, int mostAtOnce, boolean inEachRoom, @Nullable Rule rule) {
        this.lectures = lectures;
        this.mostAtOnce = mostAtOnce;
        this.inEachRoom = inEachRoom;
        this.rule = rule;
    }

    static List<Exclusion> all(IndexedSeminar indexed) {
        Seminar seminar = indexed.seminar();
        List<Exclusion> all = new ArrayList<>();
        for (Apart apart : seminar.apart()) {
            if (apart.penalty().isEmpty()) {
                all.add(new Exclusion(Bits.of(indexed.positions(Axis.LECTURE, apart.lectures())), 1, false, null));
            }
        }
        Candidacies candidacies = seminar.rules().isEmpty() ? null : new Candidacies(seminar);
        for (Rule rule : seminar.rules()) {
            int most = Measure.of(rule.kind()).mostAtOnce(rule);
            if (candidacies != null
                    && rule.penalty().isEmpty()
                    && most > 0
                    && most < indexed.lectures()
                    && holdsEverywhere(seminar, rule)) {
                Grouping grouping = Grouping.of(candidacies, rule);
                for (int family = 0; family < grouping.families.size(); family++) {
                    all.add(new Exclusion(
                            sureMembers(
                                    indexed,
                                    candidacies,
                                    grouping.families.get(family).members()),
                            most,
                            Grouping.splitBy(seminar, rule).contains("room"),
                            rule));
                }
            }
        }
        return all;
    }

    /** Returns the exclusion that holds without any rule: a room takes one lecture at a time. */
    public static Exclusion ofRooms(BitSet lectures) {
        return new Exclusion(lectures, 1, true, null);
    }

    /** Returns whether no other lecture at all can run beside one of these. */
    public boolean runsAlone() {
        return rule != null && Measure.of(rule.kind()).runsAlone();
    }

    /** Returns the minutes that must pass between any two of the lectures in one block. */
    public int changeover() {
        return rule == null || mostAtOnce > 1 || rule.each().contains("slot")
                ? 0
                : rule.minutes().orElse(0);
    }

    /** Returns whether any two of a family that overlap, in one room if the rule goes by room, are in one group. */
    private static boolean holdsEverywhere(Seminar seminar, Rule rule) {
        List<String> each = Measure.each(rule);
        for (int slot = 1; each.contains("day") && slot < seminar.slots().size(); slot++) {
            if (seminar.longestFrom(slot - 1) > 1 && !seminar.day(slot).equals(seminar.day(slot - 1))) {
                return false;
            }
        }
        return !each.contains("building")
                && !each.contains("start")
                && rule.where().keySet().stream().noneMatch(OF_PLACE::contains);
    }

    /** Returns the lectures that are in a family whoever gives them. */
    static BitSet sureMembers(IndexedSeminar indexed, Candidacies candidacies, int[] family) {
        BitSet members = Bits.of(family);
        BitSet sure = new BitSet();
        for (int candidacy : family) {
            int lecture = candidacies.lecture(candidacy);
            sure.set(
                    lecture,
                    Arrays.stream(indexed.candidates(lecture))
                            .allMatch(person -> members.get(candidacies.of(lecture, person))));
        }
        return sure;
    }
}
