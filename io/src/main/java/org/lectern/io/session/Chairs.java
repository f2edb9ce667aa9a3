package org.lectern.io.session;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lectern.Lectern;
import org.lectern.io.Session;
import org.lectern.io.Timetable;
import org.lectern.io.Timetable.Entry;
import org.lectern.io.event.Chair;
import org.lectern.io.event.EventData;
import org.lectern.io.session.PaperTerms.Phrase;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.CellText;
import org.lectern.io.view.Speakers;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;
import org.lectern.model.Lecture;
import org.lectern.model.Lecturer;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.text.Words;

/**
 * Gives sessions their chairs, by a minimum-cost flow: session → person in that block → person. The network is stated as a
 * seminar for the solver {@code flow}, whose rooms stand for the blocks and whose slots for the people. Each person's load
 * is filled with stand-ins that cost more and more to push out, which makes it fair.
 */
public final class Chairs {
    private static final long NO_CHAIR = 1_000_000_000;
    private static final long REPLACED = 1_000_000;
    private static final long OWN_PAPER = 100_000;
    private static final long ONE_MORE_SESSION = 200;
    private static final long NEAREST_TOPIC = 100;

    private final Seminar seminar;
    private final List<Chair> chairs;
    private final Map<Session, List<Entry>> papers;
    private final Map<String, List<Lecturer>> namesakes = new HashMap<>();

    /** By name and block, the lectures that someone gives there. */
    private final Map<List<String>, List<Entry>> speaking = new HashMap<>();

    private final Map<String, List<String>> slotsOfBlock = new HashMap<>();

    private final Map<String, String> folded = new HashMap<>();

    Chairs(Timetable timetable) {
        seminar = timetable.seminar();
        chairs = EventData.of(seminar).chairs();
        papers = Papers.bySession(timetable);
        seminar.lecturers()
                .forEach(person -> namesakes
                        .computeIfAbsent(fold(person.label()), name -> new ArrayList<>())
                        .add(person));
        for (Entry entry : timetable.entries()) {
            entry.people()
                    .forEach(person -> speaking.computeIfAbsent(
                                    List.of(fold(person.label()), seminar.block(entry.firstSlot())),
                                    key -> new ArrayList<>())
                            .add(entry));
        }
        for (int slot = 0; slot < seminar.slots().size(); slot++) {
            slotsOfBlock
                    .computeIfAbsent(seminar.block(slot), block -> new ArrayList<>())
                    .add(seminar.slots().get(slot).id());
        }
    }

    /** Returns those who could chair a session, beside the sessions that they chair already. */
    public static List<String> free(Timetable timetable, Session session) {
        Chairs all = new Chairs(timetable);
        return all.chairs.stream()
                .filter(chair ->
                        all.obstacle(chair, session, all.papers.keySet()).isEmpty())
                .map(Chair::name)
                .toList();
    }

    /** Returns the sessions with their chairs. One who is named stays if they can, and each gap is told with its reason. */
    List<Session> assign(Consumer<String> notes) {
        List<Session> sessions = List.copyOf(papers.keySet());
        if (chairs.isEmpty() || sessions.isEmpty()) {
            return sessions;
        }
        Schedule flow = Lectern.request(network(sessions))
                .solver("flow")
                .solve()
                .schedule()
                .orElseThrow();
        List<Session> chaired = new ArrayList<>();
        for (Session session : sessions) {
            int person = Integer.parseInt(
                    flow.placement("session " + chaired.size()).orElseThrow().slot());
            chaired.add(session.withChair(
                    person < chairs.size() ? chairs.get(person).name() : ""));
        }
        for (int n = 0; n < sessions.size(); n++) {
            Session session = chaired.get(n);
            String name = InputProblems.quote(session.title()) + " (" + session.block() + ", " + session.room() + ")";
            if (!sessions.get(n).chair().isEmpty()
                    && !fold(sessions.get(n).chair()).equals(fold(session.chair()))) {
                notes.accept(sessions.get(n).chair() + " can no longer chair " + name
                        + (session.chair().isEmpty() ? "." : ", so " + session.chair() + " does."));
            }
            if (session.chair().isEmpty()) {
                Map<String, Long> reasons = chairs.stream()
                        .collect(Collectors.groupingBy(
                                chair -> obstacle(chair, session, chaired).orElse("free"),
                                TreeMap::new,
                                Collectors.counting()));
                notes.accept(name + " has no chair. Of the " + Words.count(chairs.size(), "chair") + ": "
                        + reasons.entrySet().stream()
                                .map(reason -> reason.getValue() + " " + reason.getKey())
                                .collect(Collectors.joining(", "))
                        + ".");
            }
        }
        return chaired;
    }

    private Optional<String> obstacle(Chair chair, Session session, Collection<Session> held) {
        List<String> slots = slotsOfBlock.getOrDefault(session.block(), List.of());
        String name = fold(chair.name());
        List<Session> own = held.stream()
                .filter(other ->
                        other.chair().equals(chair.name()) && !other.equals(other.at(session.block(), session.room())))
                .toList();
        if (!Collections.disjoint(new HashSet<>(slots), chair.unavailable())
                || namesakes.getOrDefault(name, List.of()).stream()
                        .anyMatch(person -> !slots.stream().allMatch(person.availability()::isFree))) {
            return Optional.of("away then");
        }
        if (speaking.getOrDefault(List.of(name, session.block()), List.of()).stream()
                .anyMatch(entry -> !entry.room().id().equals(session.room()) || !Papers.isPaper(entry.lecture()))) {
            return Optional.of("speaking elsewhere in that block");
        }
        if (own.stream().anyMatch(other -> other.block().equals(session.block()))) {
            return Optional.of("chairing another session in that block");
        }
        return Optional.of("at their most sessions")
                .filter(full -> own.size() >= chair.maxSessions().orElse(Integer.MAX_VALUE));
    }

    /** The slots after the chairs' own stand for nobody. */
    private Seminar network(List<Session> sessions) {
        Seminar.Builder network = Seminar.builder();
        CostTable.Builder costs = CostTable.over(Axis.LECTURE, Axis.SLOT);
        List<String> blocks = sessions.stream().map(Session::block).distinct().toList();
        blocks.forEach(block -> network.rooms("block " + block));
        IntStream.rangeClosed(1, blocks.size()).forEach(load -> network.rooms("load " + load));
        for (int person = 0; person < chairs.size(); person++) {
            int most = Math.min(blocks.size(), chairs.get(person).maxSessions().orElse(Integer.MAX_VALUE));
            network.slot("" + person, slot -> slot.maxParallel(most));
            for (int load = 1; load <= most; load++) {
                add(
                        network,
                        costs,
                        person + " load " + load,
                        "load " + load,
                        Map.of(person, 0L, chairs.size() + person, load * ONE_MORE_SESSION));
            }
        }
        IntStream.range(0, Math.max(chairs.size(), seminar.rooms().size()))
                .forEach(n -> network.slots("" + (chairs.size() + n)));
        PaperTerms phrases = new PaperTerms(seminar.lectures());
        List<Set<String>> interests =
                chairs.stream().map(chair -> interests(chair, phrases)).toList();
        for (int n = 0; n < sessions.size(); n++) {
            Session session = sessions.get(n);
            List<Entry> entries = papers.getOrDefault(session, List.of());
            List<Set<String>> topics = entries.stream()
                    .map(entry -> stems(PaperTerms.headings(entry.lecture()), entry.lecture(), phrases))
                    .toList();
            Set<String> authors = entries.stream()
                    .flatMap(entry -> Stream.concat(
                            entry.people().stream().map(Lecturer::label), Speakers.authors(entry).stream()))
                    .map(this::fold)
                    .collect(Collectors.toSet());
            Map<Integer, Long> choices =
                    new TreeMap<>(Map.of(chairs.size() + seminar.indexOf(Axis.ROOM, session.room()), NO_CHAIR));
            for (int person = 0; person < chairs.size(); person++) {
                Chair chair = chairs.get(person);
                Set<String> own = interests.get(person);
                if (obstacle(chair, session, List.of()).isEmpty()) {
                    double shared = topics.stream()
                            .mapToDouble(paper -> Math.sqrt(
                                    paper.stream().filter(own::contains).count() / (own.size() + 1.0)))
                            .average()
                            .orElse(0);
                    choices.put(
                            person,
                            fold(chair.name()).equals(fold(session.chair()))
                                    ? -REPLACED
                                    : (authors.contains(fold(chair.name())) ? OWN_PAPER : 0)
                                            - Math.round(NEAREST_TOPIC * shared));
                }
            }
            add(network, costs, "session " + n, "block " + session.block(), choices);
        }
        return network.costs(costs.build()).build();
    }

    private static void add(
            Seminar.Builder network, CostTable.Builder costs, String id, String room, Map<Integer, Long> choices) {
        List<String> slots =
                choices.keySet().stream().sorted().map(String::valueOf).toList();
        network.lecturers(id)
                .lecture(id, lecture -> lecture.lecturers(id).pinRoom(room).available(slots));
        choices.forEach((slot, cost) -> costs.entry(cost, id, "" + slot));
    }

    /** A chair who states no topics is known by their own papers. */
    private Set<String> interests(Chair chair, PaperTerms phrases) {
        Set<String> stems =
                new HashSet<>(stems(chair.topics(), seminar.lectures().get(0), phrases));
        for (String block : chair.topics().isEmpty() ? slotsOfBlock.keySet() : Set.<String>of()) {
            speaking.getOrDefault(List.of(fold(chair.name()), block), List.of())
                    .forEach(entry ->
                            stems.addAll(stems(PaperTerms.headings(entry.lecture()), entry.lecture(), phrases)));
        }
        return stems;
    }

    private static Set<String> stems(List<String> texts, Lecture inLanguageOf, PaperTerms phrases) {
        return phrases.of(String.join(". ", texts), phrases.language(inLanguageOf), 2).stream()
                .map(Phrase::stems)
                .collect(Collectors.toSet());
    }

    private String fold(String name) {
        return folded.computeIfAbsent(name, CellText::fold);
    }
}
