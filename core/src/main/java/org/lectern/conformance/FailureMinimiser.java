package org.lectern.conformance;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lectern.engine.Deadline;
import org.lectern.model.Axis;
import org.lectern.model.Seminar;
import org.lectern.numeric.DeletionFilter;

/** Takes parts out of a failing problem until it would pass without any other. */
final class FailureMinimiser {
    private static final Duration BUDGET = Duration.ofSeconds(10);

    private final Deadline deadline = Deadline.after(BUDGET);
    private final Function<TestCase, Optional<Failure>> test;
    private Failure failure;

    private FailureMinimiser(Failure failure, Function<TestCase, Optional<Failure>> test) {
        this.failure = failure;
        this.test = test;
    }

    /** Returns a failure of the same check on the smallest problem found. */
    static Failure shrink(Failure failure, Function<TestCase, Optional<Failure>> test) {
        FailureMinimiser minimiser = new FailureMinimiser(failure, test);
        Failure before;
        do {
            before = minimiser.failure;
            for (Axis axis : Axis.values()) {
                minimiser.remove(problem -> problem.seminar().ids(axis));
            }
            minimiser.remove(Parts::of);
        } while (Parts.of(minimiser.problem()).size()
                < Parts.of(before.problem().orElseThrow()).size());
        return minimiser.failure;
    }

    private void remove(Function<TestCase, List<String>> partsOf) {
        // From the end, so that the names of the parts yet to be tried stay as they are.
        List<String> parts = new ArrayList<>(partsOf.apply(problem()));
        Collections.reverse(parts);
        DeletionFilter.pass(parts, deadline::isOver, this::failsWithout);
    }

    private boolean failsWithout(List<String> gone) {
        TestCase smaller = Parts.keep(problem(), part -> !gone.contains(part));
        Optional<Failure> again = isNatural(smaller.seminar())
                ? test.apply(smaller)
                        .filter(found -> found.check() == failure.check())
                        .filter(found -> !isImpossible(smaller) || isImpossible(problem()))
                : Optional.empty();
        failure = again.orElse(failure);
        return again.isPresent();
    }

    /** Lectern may see by itself that there is no schedule, and a solve would then not show the solver's fault. */
    private static boolean isImpossible(TestCase problem) {
        return problem.isTiny()
                && Enumeration.of(problem.seminar(), problem.terms()).best().isEmpty();
    }

    /** An empty list could trip a solver in a new way, which would hide the fault that was found. */
    private static boolean isNatural(Seminar seminar) {
        return Arrays.stream(Axis.values()).noneMatch(axis -> seminar.ids(axis).isEmpty())
                && seminar.lectures().stream()
                        .noneMatch(lecture -> lecture.lecturers().isEmpty());
    }

    private TestCase problem() {
        return failure.problem().orElseThrow();
    }
}
