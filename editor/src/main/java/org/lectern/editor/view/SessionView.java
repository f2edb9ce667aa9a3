package org.lectern.editor.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.Move;
import org.lectern.Progress;
import org.lectern.Progress.Goal;
import org.lectern.check.Charge;
import org.lectern.check.Checker;
import org.lectern.check.Verdict;
import org.lectern.check.Violation;
import org.lectern.editor.session.Drop;
import org.lectern.editor.session.EditingSession;
import org.lectern.editor.session.PlainWords;
import org.lectern.editor.session.Proposal;
import org.lectern.editor.session.RunningSolve;
import org.lectern.editor.work.Arrangement;
import org.lectern.editor.work.Workspace;
import org.lectern.io.Timetable;
import org.lectern.io.session.Papers;
import org.lectern.io.view.Labels;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/** All that changes while the user works. During a solve or a proposal, the grid and the cost are the solver's. */
public final class SessionView {
    private record Spot(
            int lecture,
            int lecturer,
            int room,
            int slot,
            int last,
            String when,
            Optional<Long> minutes,
            String people) {}

    private record SessionHead(int room, int slot, String title, String chair) {}

    private record Remark(
            String message,
            List<Integer> lectures,
            @Nullable BigDecimal cost) {}

    private record CostSource(String name, BigDecimal cost, int count, List<Remark> charges) {}

    private record Solving(
            String title,
            long elapsed,
            long limit,
            Optional<Goal> goal,
            Optional<BigDecimal> best,
            Optional<BigDecimal> bound) {}

    private record Proposed(String title, List<Change> changes, BigDecimal costBefore, String remark) {}

    private record Change(int lecture, String text) {}

    private record Banner(boolean warning, String title, List<String> lines, List<Integer> lectures) {}

    /** What a drop would add to the cost, in all and by source, and what it would break. */
    public record Preview(BigDecimal extra, List<String> broken, Map<String, BigDecimal> sources) {}

    private static final int MOST_LISTED = 200;

    private final EditingSession session;
    private final Seminar seminar;

    public SessionView(EditingSession session) {
        this.session = session;
        seminar = session.seminar();
    }

    public Map<String, Object> state() {
        Workspace work = session.work();
        Timetable shown = session.shown().timetable(seminar);
        Verdict verdict = Checker.check(seminar, shown.schedule().orElseThrow());
        Map<String, Object> state = new HashMap<>();
        state.put("revision", session.revision());
        state.put("edition", work.source().edition());
        state.put("file", String.valueOf(work.target().getFileName()));
        state.put("placed", shown.entries().stream().map(this::spot).toList());
        state.put("pinned", lectures(shown.pinned()));
        state.put("sessions", sessions(shown));
        state.put("cost", verdict.cost());
        state.put("sources", sources(verdict));
        state.put("broken", PlainWords.broken(verdict).map(this::remark).toList());
        state.put("undo", work.history().undoLabel());
        state.put("redo", work.history().redoLabel());
        state.put("unsaved", work.isUnsaved());
        state.put("saved", work.saved());
        state.put("recoveryTrouble", work.recoveryTrouble());
        state.put("notes", work.source().notes());
        state.put("mistakes", work.source().mistakes());
        state.put("heldBack", work.source().waiting().isPresent());
        state.put("seminarChanged", session.hasSeminarChanged());
        state.put("solve", session.solve().map(SessionView::solving));
        state.put("proposal", session.proposal().map(this::proposed));
        state.put(
                "notice",
                session.notice()
                        .map(one -> new Banner(one.warning(), one.title(), one.lines(), lectures(one.lectures()))));
        return state;
    }

    /** A rule that a lecture of the drop broke before, and still would, is told along with the new ones. */
    public Preview preview(Drop drop) {
        Arrangement now = session.current();
        Verdict before = Checker.check(seminar, now.in(seminar));
        Verdict after = Checker.check(seminar, drop.appliedTo(now, seminar).in(seminar));
        Set<String> known = PlainWords.broken(before).map(Violation::message).collect(Collectors.toSet());
        List<String> broken =
                new ArrayList<>(drop.objection(now, seminar).stream().toList());
        PlainWords.broken(after)
                .filter(one -> !known.contains(one.message())
                        || one.lectures().stream()
                                .anyMatch(id -> id.equals(drop.to().lecture()) || id.equals(drop.swapped())))
                .forEach(one -> broken.add(PlainWords.of(seminar, one)));
        Map<String, BigDecimal> change = new LinkedHashMap<>(after.costBySource());
        before.costBySource().forEach((source, cost) -> change.merge(source, cost.negate(), BigDecimal::add));
        change.values().removeIf(extra -> extra.signum() == 0);
        return new Preview(after.cost().subtract(before.cost()), broken, change);
    }

    private List<Integer> lectures(Collection<String> ids) {
        return SeminarView.positions(seminar, Axis.LECTURE, ids);
    }

    private Spot spot(Timetable.Entry entry) {
        return new Spot(
                seminar.indexOf(Axis.LECTURE, entry.lecture().id()),
                seminar.indexOf(Axis.LECTURER, entry.placement().lecturer()),
                seminar.indexOf(Axis.ROOM, entry.room().id()),
                entry.firstSlot(),
                entry.lastSlot(),
                Labels.span(seminar, entry),
                SeminarView.minutes(entry.start(), entry.end()),
                Labels.people(entry));
    }

    private List<SessionHead> sessions(Timetable timetable) {
        List<SessionHead> heads = new ArrayList<>();
        Papers.bySession(timetable)
                .forEach((one, papers) -> heads.add(new SessionHead(
                        seminar.indexOf(Axis.ROOM, one.room()),
                        Drop.blockStart(papers.get(0).placement(), seminar),
                        one.title(),
                        one.chair())));
        return heads;
    }

    private Remark remark(Violation broken) {
        return new Remark(PlainWords.of(seminar, broken), lectures(broken.lectures()), null);
    }

    private Remark remark(Charge one) {
        return new Remark(PlainWords.of(seminar, one.message(), one.lectures()), lectures(one.lectures()), one.cost());
    }

    private List<CostSource> sources(Verdict verdict) {
        Map<String, List<Charge>> charges = verdict.charges().stream()
                .sorted(Comparator.comparing(Charge::cost).reversed())
                .collect(Collectors.groupingBy(Charge::source));
        List<CostSource> sources = new ArrayList<>();
        verdict.costBySource().forEach((source, cost) -> {
            List<Charge> all = charges.getOrDefault(source, List.of());
            sources.add(new CostSource(
                    source,
                    cost,
                    all.size(),
                    all.stream().limit(MOST_LISTED).map(this::remark).toList()));
        });
        return sources;
    }

    private static Solving solving(RunningSolve solve) {
        Optional<Progress> progress = solve.progress();
        return new Solving(
                solve.question().title(),
                solve.elapsed().toMillis(),
                solve.limit().toMillis(),
                progress.map(Progress::goal),
                progress.flatMap(Progress::cost),
                progress.flatMap(Progress::bound));
    }

    private Proposed proposed(Proposal proposal) {
        Schedule before = session.current().in(seminar);
        Schedule after = proposal.arrangement().in(seminar);
        List<Change> changes = new ArrayList<>();
        for (String id : seminar.ids(Axis.LECTURE)) {
            Placement from = before.placement(id).orElse(null);
            Placement to = after.placement(id).orElse(null);
            if (!Objects.equals(from, to)) {
                String text = to == null
                        ? "is left out"
                        : from == null ? "is placed" : Labels.move(seminar, new Move(from, to));
                changes.add(new Change(seminar.indexOf(Axis.LECTURE, id), text));
            }
        }
        return new Proposed(
                proposal.title(), changes, Checker.check(seminar, before).cost(), proposal.remark());
    }
}
