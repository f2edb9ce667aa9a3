package org.lectern.io.output;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.io.ScheduleFile;
import org.lectern.io.Session;
import org.lectern.io.StoredLecture;
import org.lectern.io.Timetable;
import org.lectern.io.Timetable.Entry;
import org.lectern.io.event.EventData;
import org.lectern.io.event.PersonData;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.Sheet;
import org.lectern.io.table.schedule.ScheduleTable;
import org.lectern.io.view.Labels;
import org.lectern.io.view.Speakers;
import org.lectern.io.view.Wording;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;

/** A row for each person, ready for a mail merge: their lectures in their own time zone, and what has changed. */
public final class Notices {
    /** Where several apply to one person, the last of them is named. */
    private static final List<String> CHANGES = List.of("", "new", "moved", "cancelled");

    /** Someone's lectures and the sessions that they chair, now and in the earlier schedule. */
    private record Recipient(String name, Map<String, StoredLecture> now, Map<String, StoredLecture> before) {}

    private final Timetable timetable;
    private final Seminar seminar;
    private final Wording wording;
    private final Map<String, Recipient> people = new LinkedHashMap<>();
    private final Map<String, String> idsByName = new HashMap<>();
    private final Map<String, String> chairsAddresses = new HashMap<>();
    private final Set<String> changed = new HashSet<>();

    private Notices(Timetable timetable) {
        this.timetable = timetable;
        seminar = timetable.seminar();
        wording = Wording.of(seminar);
        seminar.lecturers().forEach(person -> idsByName.put(CellText.fold(person.label()), person.id()));
        EventData.of(seminar)
                .chairs()
                .forEach(chair -> chair.email().ifPresent(address -> chairsAddresses.put(idOf(chair.name()), address)));
        timetable.entries().stream()
                .filter(Entry::hasChanged)
                .forEach(entry -> changed.add(entry.lecture().id()));
        collect(timetable.stored(), Recipient::now);
        timetable.earlier().ifPresent(earlier -> collect(earlier, Recipient::before));
    }

    public static Sheet of(Timetable timetable) {
        Notices notices = new Notices(timetable);
        return new Sheet(
                "Notices",
                Stream.of("name", "email", "change", "message")
                        .map(ScheduleTable::text)
                        .toList(),
                notices.people.entrySet().stream()
                        .sorted(Comparator.comparing(person -> person.getValue().name()))
                        .map(person -> notices.row(person.getKey(), person.getValue()))
                        .toList());
    }

    private void collect(ScheduleFile file, Function<Recipient, Map<String, StoredLecture>> duties) {
        Map<List<String>, List<StoredLecture>> papers = new HashMap<>();
        for (StoredLecture lecture : Stream.concat(file.lectures().stream(), file.withdrawn().stream())
                .toList()) {
            lecture.people()
                    .forEach((id, name) -> duties.apply(person(id, name)).put(lecture.id(), lecture));
            papers.computeIfAbsent(List.of(lecture.block(), lecture.placement().room()), place -> new ArrayList<>())
                    .add(lecture);
        }
        for (Session session : file.sessions()) {
            List<StoredLecture> own = papers.get(List.of(session.block(), session.room()));
            if (own != null && !session.chair().isEmpty()) {
                StoredLecture duty = chairing(session, own);
                duties.apply(person(idOf(session.chair()), session.chair())).put(duty.id(), duty);
            }
        }
    }

    /** A session is known by its title, or by its place where it was given another title there. */
    private StoredLecture chairing(Session session, List<StoredLecture> lectures) {
        List<StoredLecture> papers = lectures.stream()
                .sorted(Comparator.comparing(
                        paper -> paper.start().map(SlotTime::local).orElse(LocalDateTime.MIN)))
                .toList();
        String title = timetable.sessions().stream()
                .filter(now -> now.equals(session.withTitle(now.title())))
                .map(Session::title)
                .findFirst()
                .orElse(session.title());
        return new StoredLecture(
                new Placement("\n" + title, "", session.room(), session.block()),
                wording.text("chair") + ": " + title,
                Map.of(),
                papers.get(0).room(),
                session.block(),
                papers.get(0).start(),
                papers.get(papers.size() - 1).end(),
                Map.of(),
                "");
    }

    private List<Cell> row(String id, Recipient person) {
        PersonData data = seminar.indexOf(Axis.LECTURER, id) < 0
                ? new PersonData(Optional.empty(), Optional.empty())
                : PersonData.of(seminar.lecturer(id));
        Optional<ZoneId> zone = seminar.timezone().map(data.timezone()::orElse);
        List<String> lines = new ArrayList<>();
        lines.add(seminar.name().map(name -> wording.text("yoursAt", name)).orElse(wording.text("yours"))
                + zone.map(own -> " (" + wording.zone(own) + ")").orElse("") + ":");
        Map<String, StoredLecture> all = new LinkedHashMap<>(person.now());
        person.before().forEach(all::putIfAbsent);
        int gravest = 0;
        for (StoredLecture duty : all.values()) {
            StoredLecture was = person.before().get(duty.id());
            String change = person.now().containsKey(duty.id()) ? change(was, duty) : "cancelled";
            String mark = change.isEmpty()
                    ? ""
                    : " [" + wording.text(change)
                            + (was != null && change.equals("moved") ? " " + wording.text("from", when(was, zone)) : "")
                            + "]";
            lines.add(when(duty, zone) + ": " + duty.title() + mark);
            gravest = Math.max(gravest, CHANGES.indexOf(change));
        }
        String address = data.email().orElse(chairsAddresses.getOrDefault(id, id.matches("\\S+@\\S+") ? id : ""));
        String message = lines.stream().map(Labels::line).collect(Collectors.joining("\n"));
        return Stream.of(Speakers.name(person.name()), Labels.line(address), CHANGES.get(gravest), message)
                .map(Cell::typed)
                .toList();
    }

    private String change(@Nullable StoredLecture was, StoredLecture now) {
        if (was == null) {
            return timetable.earlier().isPresent() ? "new" : "";
        }
        boolean otherStart =
                !was.start().map(SlotTime::local).equals(now.start().map(SlotTime::local));
        return changed.contains(now.id())
                        || (now.people().isEmpty() && otherStart)
                        || !was.placement().isAt(now.placement())
                ? "moved"
                : "";
    }

    private String when(StoredLecture duty, Optional<ZoneId> zone) {
        String time = duty.start()
                .map(start -> wording.moment(on(zone, start))
                        + duty.end()
                                .map(end -> "–" + Labels.clock(on(zone, end)))
                                .orElse(""))
                .orElse(duty.placement().slot());
        Optional<String> weeks = seminar.indexOf(Axis.LECTURE, duty.id()) < 0
                ? Optional.empty()
                : wording.weeks(seminar.lecture(duty.id()));
        return time + weeks.map(some -> " (" + some + ")").orElse("") + ", " + duty.room();
    }

    private SlotTime on(Optional<ZoneId> zone, SlotTime time) {
        return zone.map(own -> time.local()
                        .atZone(time.offset()
                                .<ZoneId>map(offset -> offset)
                                .or(seminar::timezone)
                                .orElse(own))
                        .withZoneSameInstant(own))
                .map(moment -> SlotTime.of(moment.toLocalDateTime()))
                .orElse(time);
    }

    private Recipient person(String id, String name) {
        return people.computeIfAbsent(id, unused -> new Recipient(name, new LinkedHashMap<>(), new LinkedHashMap<>()));
    }

    private String idOf(String chair) {
        return idsByName.getOrDefault(CellText.fold(chair), chair);
    }
}
