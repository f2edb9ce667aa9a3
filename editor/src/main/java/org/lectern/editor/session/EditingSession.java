package org.lectern.editor.session;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lectern.Fault;
import org.lectern.Progress;
import org.lectern.Request;
import org.lectern.Result;
import org.lectern.Stop;
import org.lectern.check.Violation;
import org.lectern.editor.work.Arrangement;
import org.lectern.editor.work.Workspace;
import org.lectern.io.BadInputException;
import org.lectern.io.Session;
import org.lectern.io.Timetable;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What all tabs of the editor share: the work, and the one solve or proposal that may be under way. Callers hold this
 * object's lock, which a solve takes only to hand in its result.
 */
public final class EditingSession {
    private static final Logger LOG = LoggerFactory.getLogger(EditingSession.class);

    private final Workspace work;
    private final UnaryOperator<Request> settings;
    private final Duration limit;
    private @Nullable RunningSolve solve;
    private @Nullable Proposal proposal;
    private @Nullable SessionNotice notice;
    private List<String> told = List.of();
    private boolean seminarChanged;
    private boolean unsaved;
    private int revision;

    /** Takes what opening the work had to say. */
    public EditingSession(Workspace work, UnaryOperator<Request> settings, Duration limit, List<String> notes) {
        this.work = work;
        this.settings = settings;
        this.limit = limit;
        List<String> lines = new ArrayList<>(notes);
        int lost = current().placements().size()
                - current().in(seminar()).placements().size();
        if (lost > 0) {
            lines.add("Not shown: " + Words.count(lost, "placement")
                    + " with a lecture, lecturer, room or slot that the seminar does not have.");
        }
        notice = SessionNotice.of("", lines);
        catchUp();
    }

    public void solveIfEmpty() {
        if (current().placements().isEmpty() && work.history().undoLabel().isEmpty()) {
            ask(new SolverQuestion("Solve", seminar(), current(), null, false));
        }
    }

    public Workspace work() {
        return work;
    }

    public Seminar seminar() {
        return work.source().seminar();
    }

    public Arrangement current() {
        return work.history().current();
    }

    /** Returns what the grid shows: a proposal, the best so far of a first solve, or else the user's own work. */
    public Arrangement shown() {
        return proposal()
                .map(Proposal::arrangement)
                .or(() -> solve().filter(first -> current().placements().isEmpty())
                        .flatMap(RunningSolve::progress)
                        .flatMap(Progress::schedule)
                        .map(schedule -> Arrangement.of(schedule, List.of())))
                .orElse(current());
    }

    public Optional<RunningSolve> solve() {
        return Optional.ofNullable(solve);
    }

    public Optional<Proposal> proposal() {
        return Optional.ofNullable(proposal);
    }

    public Optional<SessionNotice> notice() {
        return Optional.ofNullable(notice);
    }

    public boolean hasSeminarChanged() {
        return seminarChanged;
    }

    /** Returns a number that rises whenever there is something new to show, so that a tab that is behind can be told. */
    public int revision() {
        return revision;
    }

    /** Takes in a change of the seminar's file. What the solver made of the old seminar is then void. */
    public void refresh() {
        int edition = work.source().edition();
        if (work.refresh() || unsaved != work.isUnsaved()) {
            tell(notice);
        }
        if (work.source().edition() != edition) {
            startAfresh();
        }
    }

    /** Takes in a change that was held back. */
    public void takeIn() {
        work.takeIn();
        startAfresh();
    }

    private void startAfresh() {
        abandon();
        tell(null);
        seminarChanged = !current().placements().isEmpty();
        catchUp();
        solveIfEmpty();
    }

    /** A file may lack sessions, or name a chair who is no longer free, or give new times of its own. */
    private void catchUp() {
        List<String> notes = new ArrayList<>(notice().map(SessionNotice::lines).orElse(List.of()));
        Arrangement completed = completed(current(), notes);
        if (!completed.equals(current())) {
            work.change("Give the sessions their titles and chairs", completed);
        }
        notice = SessionNotice.of("", notes);
        unsaved = work.isUnsaved();
        Arrangement following = work.followingTheFile();
        if (!following.equals(current())) {
            proposal = new Proposal(
                    "Follow the seminar's file", following, "The file has changed, and has these in other places.");
        }
    }

    /** That a session has no chair is told once, and not after every move. */
    private Arrangement completed(Arrangement arrangement, List<String> notes) {
        List<String> all = new ArrayList<>();
        Arrangement completed = arrangement.completed(seminar(), all::add);
        all.stream().filter(note -> !told.contains(note)).forEach(notes::add);
        told = all;
        return completed;
    }

    public void drop(Drop drop) {
        String lecture = drop.to().lecture();
        Placement old = current().placements().get(lecture);
        String other = drop.swapped();
        boolean stays = old != null
                && old.room().equals(drop.to().room())
                && old.slot().equals(drop.to().slot());
        String verb = drop.whole() ? "Move the session of " : stays ? "Change the lecturer of " : "Move ";
        drop.objection(current(), seminar())
                .ifPresentOrElse(
                        why -> tell(SessionNotice.warning("Not swapped", why, List.of())),
                        () -> change(
                                other != null
                                        ? "Swap " + title(lecture) + " with " + title(other)
                                        : verb + title(lecture),
                                drop.appliedTo(current(), seminar())));
    }

    public void replace(Session old, Session next) {
        change(
                "Change the session \"" + old.title() + "\"",
                current()
                        .withSessions(current().sessions().stream()
                                .map(one -> one.equals(old) ? next : one)
                                .toList()));
    }

    public void unplace(String lecture) {
        change("Take out " + title(lecture), current().without(lecture));
    }

    public void togglePin(String lecture) {
        boolean pin = !current().pinned().contains(lecture);
        change((pin ? "Pin " : "Unpin ") + title(lecture), current().pinning(lecture, pin));
    }

    public void undo() {
        work.undo();
        tell(null);
    }

    public void redo() {
        work.redo();
        tell(null);
    }

    public void save() {
        try {
            List<String> notes = new ArrayList<>();
            work.save(notes::add);
            tell(SessionNotice.of("Saved", notes));
        } catch (BadInputException | IOException failure) {
            tell(SessionNotice.warning("Not saved", String.valueOf(failure.getMessage()), List.of()));
        }
    }

    public void makeRoom(String lecture) {
        boolean placed = current().in(seminar()).placement(lecture).isPresent();
        ask(new SolverQuestion(
                (placed ? "Make room for " : "Find a place for ") + title(lecture),
                seminar(),
                current(),
                lecture,
                true));
    }

    public void improve() {
        ask(new SolverQuestion("Improve", seminar(), current(), null, false));
    }

    public void replan() {
        seminarChanged = false;
        ask(new SolverQuestion("Re-plan", seminar(), current(), null, true));
    }

    public void stop() {
        solve().ifPresent(RunningSolve::stop);
    }

    public void accept() {
        proposal().ifPresent(accepted -> {
            proposal = null;
            change(accepted.title(), accepted.arrangement());
        });
    }

    /** Puts away the proposal, the notice and the offer to re-plan. */
    public void dismiss() {
        proposal = null;
        seminarChanged = false;
        tell(null);
    }

    public void abandon() {
        stop();
        solve = null;
        proposal = null;
    }

    private void change(String label, Arrangement next) {
        List<String> notes = new ArrayList<>();
        work.change(label, completed(next, notes));
        tell(SessionNotice.of("Chairs", notes));
    }

    private void tell(@Nullable SessionNotice news) {
        notice = news;
        unsaved = work.isUnsaved();
        revision++;
    }

    private String title(String lecture) {
        return PlainWords.title(seminar(), lecture);
    }

    private void ask(SolverQuestion question) {
        List<Violation> pins = question.brokenPins();
        if (!pins.isEmpty()) {
            tell(SessionNotice.warning(
                    "The seminar pins it elsewhere",
                    PlainWords.of(seminar(), pins.get(0)) + " Move it back, or change the pin in the seminar's file.",
                    pins.get(0).lectures()));
            return;
        }
        RunningSolve started = new RunningSolve(question, question.limit(limit));
        solve = started;
        tell(null);
        Thread thread = new Thread(() -> run(started), "lectern-editor-solve");
        thread.setDaemon(true);
        thread.start();
    }

    private void run(RunningSolve started) {
        try {
            Result result = started.solve(settings);
            end(started, () -> take(started.question(), result));
        } catch (RuntimeException | OutOfMemoryError failure) {
            LOG.debug("A solve failed.", failure);
            end(
                    started,
                    () -> tell(SessionNotice.warning(
                            "The solver could not answer",
                            Objects.toString(failure.getMessage(), failure.toString()),
                            List.of())));
        }
    }

    private synchronized void end(RunningSolve ended, Runnable outcome) {
        if (ended.equals(solve)) {
            solve = null;
            outcome.run();
        }
    }

    private void take(SolverQuestion question, Result result) {
        Schedule found = result.schedule().orElse(null);
        tell(null);
        if (found == null) {
            String why = "The solver stopped with neither a schedule nor a proof that there is none.";
            tell(SessionNotice.warning(
                    "No answer",
                    result.faults().stream().map(Fault::message).findFirst().orElse(why),
                    List.of()));
        } else if (Arrangement.of(found, List.of())
                .in(seminar())
                .equals(current().in(seminar()))) {
            String why = result.status() == Result.Status.OPTIMAL
                    ? "It is proved that no schedule with these pins costs less."
                    : "The solver found no better schedule with these pins.";
            tell(SessionNotice.of("Nothing to change", List.of(question.fewestMoves() ? "Nothing has to move." : why)));
        } else if (current().placements().isEmpty()) {
            change(question.title(), Arrangement.of(found, List.of()));
        } else {
            // A session's title and chair go where most of its papers do.
            List<Session> kept = Timetable.of(seminar(), found)
                    .after(current().timetable(seminar()).stored())
                    .sessions();
            proposal = new Proposal(
                    question.title(),
                    Arrangement.of(found, current().pinned()).withSessions(kept).completed(seminar(), note -> {}),
                    result.stop() == Stop.PROVED ? "This is proved best." : "This is the best that was found.");
        }
        if (result instanceof Result.Infeasible infeasible) {
            SessionNotice reason = question.reason(infeasible.conflict(), found != null);
            tell(work.source()
                    .rounding()
                    .map(doubt -> SessionNotice.warning(
                            "It does not fit on this grid",
                            String.join("\n", reason.lines()) + "\n" + doubt,
                            reason.lectures()))
                    .orElse(reason));
        }
    }
}
