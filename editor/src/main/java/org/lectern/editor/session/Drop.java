package org.lectern.editor.session;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.editor.work.Arrangement;
import org.lectern.io.Session;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/**
 * A lecture put down by hand.
 *
 * @param swapped the lecture that it was dropped on, which takes its old place, or goes unplaced if it had none
 * @param whole whether its session goes with it, and changes places with the session that is there
 */
public record Drop(Placement to, @Nullable String swapped, boolean whole) {
    public Arrangement appliedTo(Arrangement arrangement, Seminar seminar) {
        Placement from = arrangement.in(seminar).placement(to.lecture()).orElse(null);
        Placement other = swapped == null ? null : arrangement.placements().get(swapped);
        if (whole && from != null) {
            return exchanged(arrangement, seminar, from);
        }
        if (other == null) {
            return arrangement.with(to);
        }
        return (from == null
                        ? arrangement.without(other.lecture())
                        : arrangement.with(new Placement(other.lecture(), other.lecturer(), from.room(), from.slot())))
                .with(to);
    }

    /** Returns why the drop is refused: a pinned lecture moves only where the user takes it. */
    public Optional<String> objection(Arrangement arrangement, Seminar seminar) {
        Schedule now = arrangement.in(seminar);
        List<String> taken = now.placement(to.lecture()).filter(from -> whole).stream()
                .flatMap(from -> beside(from, now, seminar))
                .map(Placement::lecture)
                .toList();
        return (whole ? beside(to, now, seminar).map(Placement::lecture) : Stream.ofNullable(swapped))
                .filter(id -> arrangement.pinned().contains(id) && !taken.contains(id))
                .findFirst()
                .map(id -> PlainWords.title(seminar, id) + " is pinned. Unpin it to swap it away.");
    }

    private Arrangement exchanged(Arrangement arrangement, Seminar seminar, Placement from) {
        Schedule now = arrangement.in(seminar);
        Arrangement next = arrangement;
        Set<Session> sessions = new HashSet<>(arrangement.sessions());
        Stream.of(from, to).forEach(at -> arrangement.sessionAt(at, seminar).ifPresent(sessions::remove));
        for (List<Placement> way : List.of(List.of(from, to), List.of(to, from))) {
            Placement target = way.get(1);
            int shift = blockStart(target, seminar) - blockStart(way.get(0), seminar);
            int last = blockStart(target, seminar) + seminar.longestFrom(blockStart(target, seminar)) - 1;
            for (Placement at : beside(way.get(0), now, seminar).toList()) {
                int slot = Math.min(last, seminar.indexOf(Axis.SLOT, at.slot()) + shift);
                next = next.with(new Placement(
                        at.lecture(),
                        at.lecturer(),
                        target.room(),
                        seminar.slots().get(slot).id()));
            }
            arrangement
                    .sessionAt(way.get(0), seminar)
                    .ifPresent(one -> sessions.add(one.at(block(target, seminar), target.room())));
        }
        return next.withSessions(sessions);
    }

    private static Stream<Placement> beside(Placement one, Schedule schedule, Seminar seminar) {
        return schedule.placements().stream()
                .filter(at -> at.room().equals(one.room()) && block(at, seminar).equals(block(one, seminar)));
    }

    private static String block(Placement at, Seminar seminar) {
        return seminar.block(seminar.indexOf(Axis.SLOT, at.slot()));
    }

    public static int blockStart(Placement at, Seminar seminar) {
        int slot = seminar.indexOf(Axis.SLOT, at.slot());
        while (slot > 0 && seminar.longestFrom(slot - 1) > 1) {
            slot--;
        }
        return slot;
    }
}
