package org.lectern.explain.counting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lectern.explain.words.Names;
import org.lectern.numeric.Bits;
import org.lectern.presolve.LectureDomains;

/** Words why some people cannot give all the lectures that only they can give. */
final class PeopleWords {
    private final LectureDomains domains;
    private final Names names;

    PeopleWords(LectureDomains domains) {
        this.domains = domains;
        names = new Names(domains);
    }

    Obstacle load(Deficit deficit) {
        BitSet people = deficit.supplies();
        List<String> shares = new ArrayList<>();
        for (int person : Bits.toArray(people)) {
            int free = domains.personFree[person].cardinality();
            shares.add(names.person(person) + " "
                    + (isLimited(person)
                            ? Names.number(domains.load[person])
                            : Names.number(free) + " for lack of free slots"));
        }
        String most = people.cardinality() == 1
                ? ", who gives at most " + Names.count(deficit.offered(), "lecture")
                : ", who give at most " + Names.number(deficit.offered()) + " between them"
                        + (people.cardinality() > Names.FEW ? "" : " (" + String.join(", ", shares) + ")");
        String together = deficit.needed() > deficit.lectures().cardinality()
                ? ". As co-presenting counts too, they would have to give " + Names.number(deficit.needed())
                : "";
        List<String> remedies = new ArrayList<>();
        if (people.stream().anyMatch(this::isLimited)) {
            remedies.add(people.cardinality() == 1 ? "raise that limit" : "raise a limit");
        }
        if (!people.stream().allMatch(this::isLimited)) {
            remedies.add("free someone in more slots");
        }
        return obstacle(deficit, most + together, remedies);
    }

    Obstacle peoplesTime(Deficit deficit) {
        BitSet slots = new BitSet();
        deficit.supplies().stream().forEach(person -> slots.or(domains.personFree[person]));
        String sums = ", who are free for " + names.time(deficit.offered(), slots) + " between them and needed for "
                + names.time(deficit.needed(), slots);
        return obstacle(deficit, sums, new ArrayList<>(List.of("free someone in more slots")));
    }

    private boolean isLimited(int person) {
        return domains.seminar.lecturers().get(person).maxLectures().orElse(Integer.MAX_VALUE)
                <= domains.personFree[person].cardinality();
    }

    private Obstacle obstacle(Deficit deficit, String shortage, List<String> remedies) {
        boolean asLecturers = deficit.lectures().stream()
                .allMatch(lecture -> Bits.isWithin(Bits.of(domains.candidates[lecture]), deficit.supplies()));
        remedies.add(asLecturers ? "add a lecturer to one of them" : "find someone else for one of them");
        String message = names.these(deficit.lectures()) + (asLecturers ? " can be given only by " : " each need ")
                + names.anyPerson(deficit.supplies()) + shortage + ". " + Names.advice(remedies);
        return new Obstacle(deficit.lectures(), deficit.leastOut(), message);
    }
}
