package org.lectern.explain.counting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.lectern.explain.words.Names;
import org.lectern.model.Lecture;
import org.lectern.model.Rule;
import org.lectern.numeric.Bits;
import org.lectern.presolve.LectureDomains;
import org.lectern.text.Words;

/** Words why a resource has too little for some of its lectures in some slots. */
final class ResourceWords {
    private final LectureDomains domains;
    private final Names names;
    private final SharedResource resource;
    private final BitSet lectures;
    private final BitSet slots;
    private final List<String> remedies = new ArrayList<>();

    ResourceWords(LectureDomains domains, SharedResource resource, BitSet lectures, BitSet slots) {
        this.domains = domains;
        this.resource = resource;
        this.lectures = lectures;
        this.slots = slots;
        names = new Names(domains);
    }

    Obstacle clash() {
        int slot = slots.nextSetBit(0);
        long pins = details().filter(lecture -> lecture.pinSlot().isPresent()).count();
        remedies.add(pins > 0 ? "change a pin" : "give one of them more slots");
        String when = (pins == lectures.cardinality() ? " are pinned so that " : " have so few slots that ")
                + (lectures.cardinality() == 2 ? "both" : "all") + " run in " + names.slot(slot);
        String why = resource.kind == SharedResource.Shared.PLACES ? ", where " + limits() : ", but they " + shared();
        return obstacle(lectures.cardinality() - resource.capacity[slot], when + why);
    }

    Obstacle deficit(Deficit deficit) {
        boolean single = deficit.needed() == lectures.cardinality();
        OptionalLong minutes = names.minutesEach(slots);
        String sums = minutes.isPresent()
                ? names.time(deficit.needed(), slots) + " of talks do not fit in "
                        + Names.number(deficit.offered() * minutes.getAsLong())
                : "their lengths add up to " + Names.count(deficit.needed(), "slot") + ", with time for only "
                        + Names.number(deficit.offered());
        String predicate;
        if (resource.kind == SharedResource.Shared.PLACES) {
            String places = single
                    ? " compete for " + Names.count(deficit.offered(), "place")
                    : " need more time than there is: " + sums;
            predicate = places + ". "
                    + (isConfined()
                            ? "They can run only in " + names.slots(slots) + ", where "
                            : "There " + (slots.cardinality() == 1 ? "is " : "are ")
                                    + Names.count(slots.cardinality(), "slot") + ", and ")
                    + limits();
        } else {
            String unit = resource.owners.cardinality() > 1 || (resource.rule != null && resource.capacity[0] > 1)
                    ? "place"
                    : "slot";
            predicate = " " + shared() + ", but "
                    + (single ? "have only " + Names.count(deficit.offered(), unit) + " between them" : sums) + where();
        }
        moreTime();
        remedies.add("take out " + (single ? "" : "at least ") + Names.count(deficit.leastOut(), "lecture"));
        return obstacle(deficit.leastOut(), predicate);
    }

    Obstacle packing(int leastOut) {
        IntSummaryStatistics lengths =
                lectures.stream().map(lecture -> domains.length[lecture]).summaryStatistics();
        String shortest = lengths.getMin() == lengths.getMax()
                ? ""
                : Names.number(lengths.getMin() * names.minutesEach(slots).orElse(1)) + " to ";
        String predicate = (resource.kind == SharedResource.Shared.PLACES ? "" : " " + shared() + ". They") + " last "
                + shortest
                + names.time(lengths.getMax(), slots) + " each, and cannot all be fitted between the breaks" + where()
                + (resource.kind == SharedResource.Shared.PLACES ? ", as " + limits() : "");
        remedies.add("shorten one");
        moreTime();
        return obstacle(leastOut, predicate + ". " + Names.mostThatFit(lectures, leastOut));
    }

    private Obstacle obstacle(int leastOut, String predicate) {
        return new Obstacle(lectures, leastOut, names.these(lectures) + predicate + ". " + Names.advice(remedies));
    }

    private boolean isConfined() {
        return slots.cardinality() < domains.slots;
    }

    private String where() {
        String named = names.slots(slots);
        return isConfined() && !named.equals(Names.count(slots.cardinality(), "slot")) ? " (" + named + ")" : "";
    }

    private void moreTime() {
        if (!isConfined()) {
            remedies.add("add slots");
        } else if (resource.kind == SharedResource.Shared.PERSON
                && domains.personFree[resource.owners.nextSetBit(0)].equals(slots)) {
            remedies.add(0, "free " + names.anyPerson(resource.owners) + " in more slots");
        } else if ((resource.kind == SharedResource.Shared.ROOMS || resource.kind == SharedResource.Shared.PLACES)
                && resource.owners.stream().allMatch(room -> Bits.isWithin(domains.roomOpen[room], slots))) {
            remedies.add(
                    0,
                    "open "
                            + (resource.owners.cardinality() > 1
                                    ? "one of their rooms"
                                    : names.anyRoom(resource.owners))
                            + " in more slots");
        } else {
            remedies.add("free more slots for them");
        }
    }

    private String shared() {
        String all = lectures.cardinality() == 2 ? "both" : "all";
        if (resource.kind == SharedResource.Shared.PERSON) {
            remedies.add("find someone else for one of them");
            return all + " need " + names.anyPerson(resource.owners);
        }
        Rule rule = resource.rule;
        if (rule != null) {
            remedies.addAll(Names.remedies(rule));
            return (resource.capacity[0] == 1
                            ? "must take turns"
                            : "may run only " + resource.capacity[0] + " at a time")
                    + ", by " + names.rule(rule);
        }
        if (resource.kind == SharedResource.Shared.APART) {
            remedies.add("let some of them overlap (a penalty makes the rule a wish)");
            return "must be kept apart";
        }
        if (resource.kind == SharedResource.Shared.CLIQUE) {
            remedies.add("let some of them overlap");
            return "must take turns (any two are kept apart, share a person or run in order)";
        }
        remedies.add("give one of them another room");
        return "can use only " + names.anyRoom(resource.owners) + forTheSakeOf();
    }

    /** Names what ties the lectures to their rooms, where unsuitable rooms are forbidden. */
    private String forTheSakeOf() {
        if (domains.seminar.unsuitableRoom().isPresent()) {
            return "";
        }
        List<String> needs = new ArrayList<>(details().findFirst().orElseThrow().needs());
        details().forEach(lecture -> needs.retainAll(lecture.needs()));
        int audience = details()
                .mapToInt(lecture -> lecture.audience().orElse(0))
                .min()
                .orElse(0);
        if (domains.seminar.rooms().stream().anyMatch(room -> room.capacity().orElse(audience) < audience)) {
            needs.add("at least " + Names.count(audience, "seat"));
        }
        return needs.isEmpty() ? "" : ", as they need " + Words.and(needs);
    }

    private String limits() {
        return new PlaceLimits(domains, resource, lectures, slots).words(remedies);
    }

    private Stream<Lecture> details() {
        return lectures.stream().mapToObj(domains.seminar.lectures()::get);
    }
}
