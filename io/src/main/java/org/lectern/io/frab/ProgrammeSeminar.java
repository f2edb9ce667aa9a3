package org.lectern.io.frab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lectern.io.BadInputException;
import org.lectern.io.SeminarFile;
import org.lectern.io.frab.CheckedProgramme.Session;
import org.lectern.io.frab.Programme.Talk;
import org.lectern.io.publication.SourceDetails;
import org.lectern.io.view.Speakers;
import org.lectern.model.InvalidSeminarException;
import org.lectern.model.Lecture;
import org.lectern.model.Lecturer;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/**
 * Turns a programme into a seminar whose rooms and people are always free, and the schedule that was published. All that
 * no rule reads becomes details.
 */
final class ProgrammeSeminar {
    private final CheckedProgramme checked;
    private final Programme programme;
    private final SlotGrid grid;
    private final Map<String, Lecturer> lecturers = new LinkedHashMap<>();
    private final List<Lecture> lectures = new ArrayList<>();
    private final List<Placement> placements = new ArrayList<>();

    private ProgrammeSeminar(CheckedProgramme checked) {
        this.checked = checked;
        programme = checked.programme();
        grid = new SlotGrid(checked);
    }

    static SeminarFile of(CheckedProgramme checked) throws BadInputException {
        checked.note(session -> session.duration().isZero(), "the duration is zero. It is taken as one slot.");
        return new ProgrammeSeminar(checked).build();
    }

    private SeminarFile build() throws BadInputException {
        Seminar.Builder seminar = Seminar.builder();
        String title = programme.conference.get("title");
        if (!title.isEmpty()) {
            seminar.name(title);
        }
        checked.zone().ifPresent(seminar::timezone);
        grid.slots().forEach(seminar::slot);
        programme.rooms.forEach((id, fields) -> seminar.room(id, room -> room.details(fields.details("name"))));
        checked.sessions().forEach(this::add);
        lecturers.values().forEach(seminar::lecturer);
        lectures.forEach(seminar::lecture);
        try {
            return SeminarFile.of(seminar.details(conferenceDetails()).build(), Schedule.of(placements));
        } catch (InvalidSeminarException e) {
            throw programme.refusal(
                    0, "the talks make no seminar: " + e.mistakes().get(0).message());
        }
    }

    private Map<String, Object> conferenceDetails() {
        Map<String, Object> details = programme.conference.details("title", "time_zone_name");
        Map<String, Object> schedule = programme.schedule.details();
        schedule.keySet().remove(Programme.REVISIONS);
        for (String key : List.of("version", "base_url")) {
            Object value = schedule.remove(key);
            if (value != null) {
                details.put(key, value);
            }
        }
        if (!schedule.isEmpty()) {
            details.merge(
                    SourceDetails.SCHEDULE, schedule, (earlier, now) -> new Fields(0, schedule).with(earlier).values);
        }
        if (!checked.leftOut().isEmpty()) {
            details.put(
                    SourceDetails.LEFT_OUT,
                    checked.leftOut().stream().map(ProgrammeSeminar::whole).toList());
        }
        details.put(
                SourceDetails.DAYS,
                programme.days.stream().map(day -> day.values).toList());
        details.put(SourceDetails.FORMAT, programme.format);
        details.put(SourceDetails.SHAPE, programme.shape.keys);
        details.put(SourceDetails.FINGERPRINT, SourceDetails.fingerprint(lectures, placements));
        return details;
    }

    private static Map<String, Object> whole(Talk talk) {
        Fields fields = new Fields(0, talk.fields().values);
        fields.put("room", talk.listingRoom());
        fields.put(
                "persons", talk.people().stream().map(person -> person.values).toList());
        return fields.values;
    }

    private void add(Session session) {
        Fields fields = session.talk().fields();
        Map<String, Object> details = fields.details("title", "track");
        details.keySet().removeAll(List.of("room", "date", "start"));
        if (!session.duration().isZero()) {
            details.remove("duration");
        }
        List<String> people = people(session, details);
        Lecture.Builder lecture = Lecture.builder(session.id())
                .lecturers(people.get(0))
                .coPresenters(people.subList(1, people.size()))
                .length(grid.length(session))
                .details(details);
        if (!fields.get("title").isEmpty()) {
            lecture.title(fields.get("title"));
        }
        if (!fields.get("track").isEmpty()) {
            lecture.track(fields.get("track"));
        }
        lectures.add(lecture.build());
        placements.add(new Placement(session.id(), people.get(0), session.room(), grid.idAt(session.startSecond())));
    }

    private List<String> people(Session session, Map<String, Object> details) {
        List<String> ids = new ArrayList<>();
        Map<String, Object> otherwise = new LinkedHashMap<>();
        checked.people().of(session.talk()).forEach((person, mention) -> {
            ids.add(person.id);
            // With both names, either could be the one to show.
            enrol(
                    person.id,
                    ProgrammePeople.nameOf(person.fields),
                    person.fields.get("public_name").isEmpty() ? person.fields.details("name") : person.fields.values);
            Map<String, Object> own = new LinkedHashMap<>(mention.values);
            own.entrySet().removeAll(person.fields.values.entrySet());
            if (!own.isEmpty()) {
                otherwise.put(person.id, own);
            }
        });
        if (!otherwise.isEmpty()) {
            details.put(SourceDetails.PERSONS, otherwise);
        }
        if (ids.isEmpty()) {
            ids.add(Speakers.placeholder(session.id()));
            enrol(ids.get(0), "No speaker", Map.of());
        }
        return ids;
    }

    private void enrol(String id, String name, Map<String, Object> details) {
        lecturers.computeIfAbsent(id, unused -> {
            Lecturer.Builder lecturer = Lecturer.builder(id).details(details);
            return (name.isEmpty() ? lecturer : lecturer.name(name)).build();
        });
    }
}
