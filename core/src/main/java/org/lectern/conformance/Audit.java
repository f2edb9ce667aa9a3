package org.lectern.conformance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.lectern.Fault;
import org.lectern.Stop;
import org.lectern.engine.Outcome;
import org.lectern.model.Axis;

/** Holds one trial against the checker's findings, and on a tiny seminar against enumeration. */
final class Audit {
    private final TestCase problem;
    private final Outcome outcome;
    private final OptionalLong least;

    Audit(TestRun trial) {
        problem = trial.problem();
        outcome = trial.outcome();
        least = problem.isTiny()
                ? Enumeration.of(problem.seminar(), problem.terms()).leastCost()
                : OptionalLong.empty();
    }

    boolean knowsASchedule() {
        return least.isPresent();
    }

    Optional<Failure> failure() {
        for (Fault fault : outcome.faults()) {
            if (fault.kind() != Fault.Kind.OVERRAN) {
                return fail(
                        checkOf(fault),
                        fault.message() + fault.cause().map(Audit::place).orElse(""));
            }
        }
        if (outcome.stop() == Stop.OUT_OF_MEMORY) {
            return fail(Check.EXCEPTIONS, "It ran out of memory.");
        }
        if (outcome.conflict().isPresent() && problem.isTiny()) {
            return falseConflict(outcome.conflict().get());
        }
        if (least.isPresent() && outcome.bound().orElse(Long.MIN_VALUE) > least.getAsLong()) {
            String claim = amount(outcome.bound()) + ", but the optimum is " + amount(least) + ".";
            return outcome.isOptimal()
                    ? fail(Check.OPTIMALITY, "It claimed that the least cost is " + claim)
                    : fail(Check.BOUNDS, "It claimed a bound of " + claim);
        }
        return Optional.empty();
    }

    private Optional<Failure> falseConflict(List<String> blamed) {
        if (least.isPresent()) {
            return fail(
                    Check.INFEASIBILITY, "It claimed that there is no schedule, but one costs " + amount(least) + ".");
        }
        List<String> lectures = problem.seminar().ids(Axis.LECTURE);
        TestCase alone = Parts.keep(problem, part -> blamed.contains(part) || !lectures.contains(part));
        return Enumeration.of(alone.seminar(), alone.terms().leavingOut(0, 0))
                        .best()
                        .isPresent()
                ? fail(Check.INFEASIBILITY, "It blamed the lectures " + blamed + ", but by themselves they fit.")
                : Optional.empty();
    }

    private static Check checkOf(Fault fault) {
        return switch (fault.kind()) {
            case INVALID_SCHEDULE -> Check.SCHEDULES;
            case FALSE_BOUND -> Check.BOUNDS;
            case FALSE_INFEASIBILITY -> Check.INFEASIBILITY;
            default -> Check.EXCEPTIONS;
        };
    }

    private static String place(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .filter(frame -> !frame.getClassName().matches("(java|jdk|sun)\\..*"))
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
    }

    private String amount(OptionalLong units) {
        return problem.seminar().fromUnits(units.getAsLong()).toPlainString();
    }

    private Optional<Failure> fail(Check check, String message) {
        return Optional.of(new Failure(check, message, problem));
    }
}
