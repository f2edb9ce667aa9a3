package org.lectern.conformance;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.lectern.Cancellation;
import org.lectern.engine.Deadline;
import org.lectern.model.Axis;
import org.lectern.model.Seminar;

/** Takes parts out of a failing problem, many at a time and then one by one, until it would pass without any other. */
final class Shrinker {
    private static final Duration BUDGET = Duration.ofSeconds(10);

    private final Deadline deadline = Deadline.after(BUDGET, new Cancellation());
    private final Function<Problem, Optional<Failure>> test;
    private Failure failure;

    private Shrinker(Failure failure, Function<Problem, Optional<Failure>> test) {
        this.failure = failure;
        this.test = test;
    }

    /** Returns a failure of the same check on the smallest problem found. */
    static Failure shrink(Failure failure, Function<Problem, Optional<Failure>> test) {
        Shrinker shrinker = new Shrinker(failure, test);
        Failure before;
        do {
            before = shrinker.failure;
            for (Axis axis : Axis.values()) {
                shrinker.remove(problem -> problem.seminar().ids(axis));
            }
            shrinker.remove(Parts::of);
        } while (Parts.of(shrinker.problem()).size()
                < Parts.of(before.problem().orElseThrow()).size());
        return shrinker.failure;
    }

    private void remove(Function<Problem, List<String>> partsOf) {
        for (int many = Integer.highestOneBit(partsOf.apply(problem()).size()); many > 0; many /= 2) {
            List<String> parts = partsOf.apply(problem());
            // From the end, so that the names of the parts yet to be tried stay as they are.
            for (int end = parts.size(); end > 0 && !deadline.isOver(); end -= many) {
                tryWithout(Set.copyOf(parts.subList(Math.max(0, end - many), end)));
            }
        }
    }

    private void tryWithout(Set<String> gone) {
        Problem smaller = Parts.keep(problem(), part -> !gone.contains(part));
        if (isNatural(smaller.seminar())) {
            failure = test.apply(smaller)
                    .filter(found -> found.check() == failure.check())
                    .filter(found -> !isImpossible(smaller) || isImpossible(problem()))
                    .orElse(failure);
        }
    }

    /** Lectern may see by itself that there is no schedule, and a solve would then not show the solver's fault. */
    private static boolean isImpossible(Problem problem) {
        return problem.isTiny()
                && Enumeration.of(problem.seminar(), problem.terms()).best().isEmpty();
    }

    /** An empty list could trip a solver in a new way, which would hide the fault that was found. */
    private static boolean isNatural(Seminar seminar) {
        return Arrays.stream(Axis.values()).noneMatch(axis -> seminar.ids(axis).isEmpty())
                && seminar.lectures().stream()
                        .noneMatch(lecture -> lecture.lecturers().isEmpty());
    }

    private Problem problem() {
        return failure.problem().orElseThrow();
    }
}
