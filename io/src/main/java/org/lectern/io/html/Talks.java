package org.lectern.io.html;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.io.Session;
import org.lectern.io.StoredLecture;
import org.lectern.io.Timetable;
import org.lectern.io.Timetable.Day;
import org.lectern.io.Timetable.Entry;
import org.lectern.io.event.EventData;
import org.lectern.io.html.Page.Change;
import org.lectern.io.html.Page.Duty;
import org.lectern.io.html.Page.Facet;
import org.lectern.io.html.Page.LecturerSection;
import org.lectern.io.html.Page.ShownLecture;
import org.lectern.io.html.Page.ShownSession;
import org.lectern.io.html.Page.Track;
import org.lectern.io.publication.Identities;
import org.lectern.io.session.Papers;
import org.lectern.io.view.Abstract;
import org.lectern.io.view.Labels;
import org.lectern.io.view.Speakers;
import org.lectern.io.view.Tracks;
import org.lectern.io.view.Wording;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;

/** What every view of the page says of lectures, sessions and people. All of it is for the public. */
final class Talks {
    static final Comparator<Object> ALPHABET = Collator.getInstance(Locale.ROOT);

    final Wording wording;
    private final Map<Session, List<Entry>> papers;
    private final Timetable timetable;
    private final List<String> shownTags;
    private final Map<Session, ShownSession> sessions = new HashMap<>();
    private final Map<Entry, ShownLecture> shown = new LinkedHashMap<>();

    Talks(Timetable timetable) {
        this.timetable = timetable;
        Seminar seminar = timetable.seminar();
        wording = Wording.of(seminar);
        shownTags = EventData.of(seminar).show();
        papers = Papers.bySession(timetable);
        papers.forEach((session, entries) -> sessions.put(
                session,
                new ShownSession(
                        sessions.size() + 1,
                        Labels.line(session.title()),
                        Speakers.name(session.chair()),
                        Papers.span(seminar, entries),
                        Labels.line(entries.get(0).room().label()),
                        Tracks.hue(session.title()))));
        for (Day day : timetable.days()) {
            day.entries().forEach(entry -> shown.put(entry, describe(entry, day)));
        }
    }

    ShownLecture of(Entry entry) {
        return Objects.requireNonNull(shown.get(entry));
    }

    @Nullable
    ShownSession sessionOf(Entry entry) {
        return timetable.session(entry).map(sessions::get).orElse(null);
    }

    List<Track> tracks() {
        return shown.values().stream()
                .flatMap(talk -> Stream.ofNullable(talk.track()))
                .distinct()
                .sorted(ALPHABET)
                .map(name -> new Track(name, Tracks.hue(name)))
                .toList();
    }

    List<Change> changes() {
        return Stream.concat(
                        timetable.dropped().stream().map(was -> change("cancelled", was.title(), wording.place(was))),
                        shown.values().stream().flatMap(talk -> Stream.ofNullable(talk.change())))
                .toList();
    }

    /** Returns everyone who gives, wrote or chairs a lecture, by name. */
    List<LecturerSection> people() {
        Map<String, LecturerSection> people = new HashMap<>();
        Map<String, String> anchors = new HashMap<>();
        shown.values().forEach(talk -> talk.people().forEach(person -> anchors.put(person.name(), person.key())));
        Function<String, Facet> named = name -> new Facet(anchors.getOrDefault(name, anchor(name)), name);
        BiConsumer<Facet, Duty> list = (person, duty) -> people.computeIfAbsent(
                        person.key(), key -> new LecturerSection(key, person.name(), new ArrayList<>()))
                .duties()
                .add(duty);
        shown.forEach((entry, talk) -> {
            String date = entry.start()
                    .map(start -> wording.shortDate(start.local().toLocalDate()))
                    .orElse("");
            ShownSession session = sessionOf(entry);
            if (session != null && !session.chair().isEmpty() && talk.number().endsWith(".1")) {
                list.accept(named.apply(session.chair()), new Duty(talk, date, "", session));
            }
            List<Facet> team = Stream.concat(
                            talk.people().stream(),
                            Speakers.authors(entry).stream().map(named))
                    .distinct()
                    .toList();
            for (Facet person : team) {
                String others = team.stream()
                        .filter(other -> !other.equals(person))
                        .map(Facet::name)
                        .collect(Collectors.joining(", "));
                list.accept(person, new Duty(talk, date, others, null));
            }
        });
        return people.values().stream()
                .sorted(Comparator.comparing(LecturerSection::name, ALPHABET).thenComparing(LecturerSection::anchor))
                .toList();
    }

    private ShownLecture describe(Entry entry, Day day) {
        Lecture lecture = entry.lecture();
        List<Facet> tags = shownTags.stream()
                .flatMap(tag -> lecture.tags().getOrDefault(tag, List.of()).stream()
                        .map(value -> new Facet(tag, Speakers.name(value))))
                .toList();
        Optional<Session> session = timetable.session(entry);
        String number = session.map(
                        own -> Objects.requireNonNull(sessions.get(own)).number() + "."
                                + (papers.getOrDefault(own, List.of()).indexOf(entry) + 1))
                .orElse("#" + (shown.size() + 1));
        Optional<String> colour = Tracks.of(lecture)
                .or(() -> session.map(Session::title))
                .or(() -> tags.stream().map(Facet::name).findFirst());
        return new ShownLecture(
                number,
                Labels.line(lecture.label()),
                Labels.span(timetable.seminar(), entry),
                entry.start().map(SlotTime::toString).orElse(""),
                entry.end().map(SlotTime::toString).orElse(""),
                (entry.firstSlot() - day.firstSlot()) + " " + (entry.lastSlot() - entry.firstSlot() + 1),
                Labels.line(entry.room().label()),
                Speakers.of(entry).stream()
                        .map(person -> new Facet(anchor(person.id()), Speakers.name(person)))
                        .toList(),
                String.join(", ", Speakers.authors(entry)),
                Tracks.of(lecture).orElse(null),
                colour.map(Tracks::hue).orElse(null),
                tags,
                wording.weeks(lecture).orElse(null),
                change(entry),
                Abstract.of(lecture));
    }

    private @Nullable Change change(Entry entry) {
        String title = entry.lecture().label();
        if (entry.before().isEmpty()) {
            return timetable.earlier().isPresent() ? change("new", title, "") : null;
        }
        StoredLecture was = entry.before().get();
        String people = was.people().containsKey(entry.placement().lecturer())
                ? ""
                : was.people().values().stream()
                        .map(name -> ", " + Speakers.name(name))
                        .collect(Collectors.joining());
        return entry.movedFrom().isEmpty()
                ? null
                : change("moved", title, wording.text("from", wording.place(was) + people));
    }

    private Change change(String kind, String title, String detail) {
        return new Change(kind, wording.text(kind), Labels.line(title), detail);
    }

    /** The anchor rests on the id alone, so that a link sent to a lecturer outlives a re-plan. */
    private static String anchor(String id) {
        return "lecturer-"
                + (Speakers.hasAddress(id)
                        ? Identities.guid("", Axis.LECTURER, id)
                        : URLEncoder.encode(id, StandardCharsets.UTF_8));
    }
}
