package org.lectern.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.index.Places;
import org.lectern.index.RuleFamily;
import org.lectern.model.Apart;
import org.lectern.model.Axis;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.rule.Grouping;
import org.lectern.solver.Run;
import org.lectern.solver.Terms;

/**
 * A seminar's rules sorted by what they mean, however they are spelt. Built-in solvers are chosen from this, and work on
 * it. Every schedule is as valid and costs as much here as in the seminar, which the checker still reads as it was written.
 *
 * <p>A rule that cannot be broken is gone. One that looks at each placement alone is part of the {@link #domains} or of
 * their costs. One that limits a sum of placements is a resource, which can have a price. The rest are general.
 */
public final class CompiledSeminar {
    /** From this many wishes a lecture on, most of the cost lies between lectures, where prices say little. */
    private static final int MANY_WISHES = 4;

    private static final int MOST_RESOURCES = 2_000_000;

    /** A rule of order takes a timeline for each pair. */
    private static final int MOST_IN_ORDER = 8;

    public final LectureDomains written;

    /** Where each lecture may go and what it costs there. Only the groupings here know the rules between lectures. */
    public final LectureDomains domains;

    /** All that is left between lectures. */
    public final List<Grouping> groupings = new ArrayList<>();

    public final List<Grouping> resources = new ArrayList<>();
    public final List<Grouping> general = new ArrayList<>();

    /** The minutes for which every lecture holds its room after it has ended. Its grouping is in neither of those two. */
    public final int changeover;

    private @Nullable Seminar plain;

    CompiledSeminar(LectureDomains written, boolean allPlaced) {
        this.written = written;
        Harmless harmless = new Harmless(written, allPlaced);
        Restatement restatement = new Restatement(written);
        List<Grouping> binding = new ArrayList<>();
        for (Grouping grouping : written.groupings) {
            add(harmless.without(grouping), binding);
        }
        for (Grouping grouping : binding) {
            add(restatement.absorb(grouping), groupings);
        }
        Optional<Seminar> restated = restatement.build();
        domains = restated.isPresent() ? LectureDomains.of(restated.get()) : written;
        if (restated.isEmpty()) {
            groupings.clear();
            groupings.addAll(binding);
        }
        int minutes = 0;
        for (Grouping grouping : groupings) {
            if (isChangeover(grouping)) {
                minutes = Math.max(minutes, grouping.rule.minutes().orElseThrow());
            } else {
                (isResource(grouping, allPlaced) ? resources : general).add(grouping);
            }
        }
        changeover = minutes;
    }

    public static CompiledSeminar of(Seminar seminar, Terms terms) {
        return LectureDomains.of(seminar).compiled(terms.maxUnplaced() == 0);
    }

    public static CompiledSeminar of(Run run) {
        return of(run.seminar(), run.terms());
    }

    /** Returns whether prices see every rule, and most of the cost. */
    public boolean suitsPrices() {
        long wishes = 0;
        for (Grouping grouping : resources) {
            for (int n = 0; !grouping.isHard() && n < grouping.families.size(); n++) {
                wishes += grouping.families.get(n).lectures();
            }
        }
        return general.isEmpty() && wishes <= (long) MANY_WISHES * domains.length.length;
    }

    /** Returns the same seminar in the terms of {@code apart} and {@code before} alone, where those can say it all. */
    public synchronized Optional<Seminar> withoutRules() {
        plain = plain == null ? inPlainTerms().orElse(written.seminar) : plain;
        return Optional.of(plain).filter(seminar -> seminar.rules().isEmpty());
    }

    private Optional<Seminar> inPlainTerms() {
        Seminar.Builder copy = Restatement.bare(domains.seminar, domains.seminar.slots());
        for (Grouping grouping : groupings) {
            for (RuleFamily family : grouping.families) {
                BitSet sure = written.families.sureMembers(family);
                List<String> ids = written.families.inOrder(family, sure).stream()
                        .map(written.seminar.ids(Axis.LECTURE)::get)
                        .toList();
                if (ids.size() < family.lectures() || !(grouping.keepsApart() || grouping.keepsInOrder())) {
                    return Optional.empty();
                }
                if (grouping.keepsApart()) {
                    copy.apart(
                            grouping.isHard()
                                    ? Apart.rule(ids)
                                    : Apart.wish(ids, written.seminar.fromUnits(family.weight())));
                }
                for (int second = 1; grouping.keepsInOrder() && second < ids.size(); second++) {
                    for (String first : ids.subList(0, second)) {
                        copy.before(first, ids.get(second));
                    }
                }
            }
        }
        return Optional.of(copy.build());
    }

    private static void add(Grouping grouping, List<Grouping> list) {
        if (!grouping.families.isEmpty()) {
            list.add(grouping);
        }
    }

    private boolean isChangeover(Grouping grouping) {
        if (grouping.rule.kind() != Rule.Kind.BREAK
                || !grouping.isHard()
                || grouping.places.useTime()
                || !Places.pickedBy(grouping.seminar, grouping.rule).isEmpty()
                || !Grouping.splitBy(grouping.seminar, grouping.rule).contains("room")) {
            return false;
        }
        // The other families are parts of the one that has every lecture.
        return grouping.families.stream().anyMatch(family -> family.members().length == grouping.candidacies.size());
    }

    private boolean isResource(Grouping grouping, boolean allPlaced) {
        Places places = grouping.places;
        long timelines = (long) grouping.groups() * domains.slots;
        return !places.picksSessions()
                && switch (grouping.rule.kind()) {
                    case APART, AT_MOST -> grouping.rule.minutes().isEmpty();
                    case BREAK, SPACED -> grouping.isHard() && !places.bySlot && timelines <= MOST_RESOURCES;
                    case BEFORE -> grouping.keepsInOrder() && hasFewPairs(grouping, allPlaced);
                    default -> false;
                };
    }

    private boolean hasFewPairs(Grouping grouping, boolean allPlaced) {
        for (RuleFamily family : grouping.families) {
            if (!written.families.isSure(family) || (!allPlaced && family.lectures() > MOST_IN_ORDER)) {
                return false;
            }
        }
        return true;
    }
}
