package org.lectern.editor.session;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lectern.Conflict;
import org.lectern.Lectern;
import org.lectern.Request;
import org.lectern.Result;
import org.lectern.check.Checker;
import org.lectern.check.Violation;
import org.lectern.editor.work.Arrangement;
import org.lectern.io.view.Labels;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.presolve.SubSeminar;
import org.lectern.text.Words;

/**
 * What the user asks of the solver.
 *
 * @param lecture the one to keep where it is, or to find a place for. Other unplaced lectures then stay so.
 * @param fewestMoves whether moves count before the cost
 */
public record SolverQuestion(
        String title,
        Seminar seminar,
        Arrangement from,
        @Nullable String lecture,
        boolean fewestMoves) {
    /** Someone is waiting, and a few moves are found long before they are proved fewest. */
    private static final Duration LONGEST_FOR_ONE_LECTURE = Duration.ofSeconds(10);

    Duration limit(Duration usual) {
        return lecture != null && usual.compareTo(LONGEST_FOR_ONE_LECTURE) > 0 ? LONGEST_FOR_ONE_LECTURE : usual;
    }

    /** Returns the placements that must stay. */
    Schedule held() {
        return Schedule.of(from.in(seminar).placements().stream()
                .filter(at -> at.lecture().equals(lecture) || from.pinned().contains(at.lecture()))
                .toList());
    }

    /** The solver would take the user's pin in place of the seminar's, so these are told without it. */
    List<Violation> brokenPins() {
        return Checker.check(seminar, held()).violations().stream()
                .filter(broken -> broken.kind() == Violation.Kind.PIN_BROKEN)
                .toList();
    }

    /** Solves. Where not all fits, lectures that are unplaced may stay so, but a pinned one is never left out. */
    Result answer(UnaryOperator<Request> settings) {
        Schedule held = held();
        Seminar pinned = SubSeminar.pinning(seminar, held);
        Set<String> wanted = new HashSet<>();
        from.in(seminar).placements().forEach(at -> wanted.add(at.lecture()));
        if (lecture != null) {
            wanted.add(lecture);
        } else if (wanted.size() < seminar.lectures().size()
                || held.placements().isEmpty()) {
            Result most = request(pinned, settings).partial().solve();
            if (most.unplaced().stream().allMatch(id -> held.placement(id).isEmpty())) {
                return most;
            }
        }
        return request(
                        wanted.size() == seminar.lectures().size() ? pinned : SubSeminar.withCosts(pinned, wanted),
                        settings)
                .solve();
    }

    /** Says why there is no answer. Where a lecture is to stay as it was dropped, it speaks of that drop, which is no pin. */
    SessionNotice reason(Conflict conflict, boolean partlyPlaced) {
        String message = PlainWords.of(seminar, conflict.message(), conflict.lectures());
        Placement at = lecture == null ? null : held().placement(lecture).orElse(null);
        if (at == null || !conflict.lectures().contains(at.lecture())) {
            return SessionNotice.warning(
                    partlyPlaced ? "Not every lecture fits" : "That cannot be done", message, conflict.lectures());
        }
        String title = PlainWords.title(seminar, at.lecture());
        List<String> lines = new ArrayList<>(PlainWords.broken(Checker.check(seminar, from.in(seminar)))
                .filter(one -> one.lectures().contains(at.lecture())
                        && conflict.lectures().containsAll(one.lectures()))
                .map(one -> PlainWords.of(seminar, one))
                .toList());
        if (conflict.lectures().size() > 1) {
            List<String> others = conflict.lectures().stream()
                    .filter(id -> !id.equals(at.lecture()))
                    .map(this::withPin)
                    .toList();
            lines.add("With it there, no place is left for " + (others.size() > 1 ? "all of " : "") + Words.and(others)
                    + ".");
        }
        lines.add("Move " + title + " somewhere else.");
        String place =
                Labels.slot(seminar, at.slot()) + ", " + seminar.room(at.room()).label();
        return new SessionNotice(true, title + " cannot stay at " + place, lines, conflict.lectures());
    }

    private String withPin(String id) {
        boolean fixed = seminar.lecture(id).pinSlot().isPresent();
        return PlainWords.title(seminar, id)
                + (from.pinned().contains(id) ? " (pinned)" : fixed ? " (whose time the seminar fixes)" : "");
    }

    private Request request(Seminar asked, UnaryOperator<Request> settings) {
        Request request = settings.apply(Lectern.request(asked));
        Schedule previous = Schedule.of(from.placements().values());
        if (previous.placements().isEmpty()) {
            return request;
        }
        return fewestMoves ? request.previous(previous) : request.previous(previous, BigDecimal.ZERO);
    }
}
