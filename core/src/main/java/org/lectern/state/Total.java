package org.lectern.state;

import java.util.List;
import org.lectern.index.Candidacies;
import org.lectern.index.Counters;
import org.lectern.presolve.LectureDomains;
import org.lectern.rule.Grouping;
import org.lectern.state.Tallies.Membership;

/** A sum over a changing schedule: of some rules' weighted excess, and of what a subclass counts for each placement. */
class Total {
    final Candidacies candidacies;
    final Counters counters;
    final Membership[][] memberships;
    final boolean hasRules;
    long value;
    long committed;

    Total(LectureDomains domains, List<Grouping> groupings) {
        candidacies = domains.candidacies;
        counters = new Counters(domains.length.length);
        Tallies tallies = new Tallies(candidacies, groupings, counters);
        memberships = tallies.memberships;
        value = tallies.whenEmpty;
        hasRules = !groupings.isEmpty();
    }

    /** Counts a placement in, or with a sign of -1 out, and returns the change. */
    long countPlace(int lecture, int candidacy, int room, int start, int end, int sign) {
        return 0;
    }

    /** Puts a lecture here, or with a candidacy of -1 nowhere. */
    final void move(int lecture, int candidacy, int room, int start, int end) {
        int old = counters.candidacy(lecture);
        if (old == candidacy && old >= 0) {
            shift(lecture, candidacy, room, start, end);
        } else {
            count(lecture, old, counters.room(lecture), counters.start(lecture), counters.end(lecture), -1);
            count(lecture, candidacy, room, start, end, 1);
        }
        counters.place(lecture, candidacy, room, start, end);
    }

    final void commit() {
        counters.commit();
        committed = value;
    }

    final void undo() {
        counters.undo();
        value = committed;
    }

    private void count(int lecture, int candidacy, int room, int start, int end, int sign) {
        if (candidacy >= 0) {
            value += countPlace(lecture, candidacy, room, start, end, sign);
            for (Membership in : memberships[candidacy]) {
                value += in.weight() * in.tally().change(in.bases(), candidacy, room, start, end, sign);
            }
        }
    }

    /** Moves a lecture that keeps its lecturer, and passes over the rules that cannot tell. */
    private void shift(int lecture, int candidacy, int room, int start, int end) {
        int oldRoom = counters.room(lecture);
        int oldStart = counters.start(lecture);
        int oldEnd = counters.end(lecture);
        long change = countPlace(lecture, candidacy, oldRoom, oldStart, oldEnd, -1)
                + countPlace(lecture, candidacy, room, start, end, 1);
        for (Membership in : memberships[candidacy]) {
            if ((in.usesTime() && start != oldStart) || (in.usesRoom() && room != oldRoom)) {
                long gone = in.tally().change(in.bases(), candidacy, oldRoom, oldStart, oldEnd, -1);
                change += in.weight() * (gone + in.tally().change(in.bases(), candidacy, room, start, end, 1));
            }
        }
        value += change;
    }
}
