package org.lectern.presolve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.lectern.index.Candidacies;
import org.lectern.index.RuleFamily;
import org.lectern.numeric.AdjacencyLists;
import org.lectern.numeric.Bits;

/** Reads a rule's families of candidacies as lectures and people. */
public final class FamilyMembers {
    private final LectureDomains domains;
    private final Candidacies candidacies;

    FamilyMembers(LectureDomains domains) {
        this.domains = domains;
        candidacies = domains.candidacies;
    }

    /** Returns the lectures that are in a family whoever gives them. */
    public BitSet sureMembers(RuleFamily family) {
        BitSet members = Bits.of(family.members());
        BitSet sure = new BitSet();
        for (int candidacy : family.members()) {
            int lecture = candidacies.lecture(candidacy);
            boolean all = true;
            for (int n = 0; !sure.get(lecture) && all && n < domains.candidates[lecture].length; n++) {
                all = members.get(candidacies.of(lecture, domains.candidates[lecture][n]));
            }
            sure.set(lecture, all);
        }
        return sure;
    }

    public boolean isSure(RuleFamily family) {
        return sureMembers(family).cardinality() == family.lectures();
    }

    /** Returns a family's lectures, in ascending order. */
    public int[] lecturesOf(RuleFamily family) {
        BitSet lectures = new BitSet();
        for (int candidacy : family.members()) {
            lectures.set(candidacies.lecture(candidacy));
        }
        return Bits.toArray(lectures);
    }

    /** Returns the lectures that a person is sure to attend, for each who has several. */
    public List<int[]> lecturesOfEachPerson() {
        AdjacencyLists attended = new AdjacencyLists(domains.load.length);
        for (int lecture = 0; lecture < domains.length.length; lecture++) {
            for (int person : domains.sureToAttend(lecture)) {
                attended.add(person, lecture);
            }
        }
        return IntStream.range(0, domains.load.length)
                .mapToObj(attended::of)
                .filter(own -> own.length > 1)
                .toList();
    }

    /** Returns those of a family's lectures, in its order. */
    public List<Integer> inOrder(RuleFamily family, BitSet lectures) {
        Set<Integer> order = new LinkedHashSet<>();
        for (int candidacy : family.members()) {
            if (lectures.get(candidacies.lecture(candidacy))) {
                order.add(candidacies.lecture(candidacy));
            }
        }
        return List.copyOf(order);
    }

    /** Returns a person who attends every member of a family, or -1. */
    int sharedPerson(RuleFamily family) {
        for (int person : domains.people(family.members()[0])) {
            if (attendsAll(person, family)) {
                return person;
            }
        }
        return -1;
    }

    /** Returns a person who attends every member of a family and nothing else, or -1. */
    int personOf(RuleFamily family) {
        for (int person : domains.people(family.members()[0])) {
            if (domains.attending.size(person) == family.members().length && attendsAll(person, family)) {
                return person;
            }
        }
        return -1;
    }

    private boolean attendsAll(int person, RuleFamily family) {
        for (int candidacy : family.members()) {
            if (Arrays.binarySearch(domains.attending.of(person), candidacy) < 0) {
                return false;
            }
        }
        return true;
    }
}
