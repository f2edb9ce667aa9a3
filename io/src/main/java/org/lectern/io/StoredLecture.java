package org.lectern.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lectern.io.event.LectureData;
import org.lectern.io.view.Labels;
import org.lectern.io.view.Speakers;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Placement;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;

/**
 * What a placement's ids stood for when it was stored. By this a lecture is found again once the ids have changed, and
 * is named once it has been withdrawn. A text that is not known is empty.
 *
 * @param people the names of those who give it, by id
 * @param room the name of the room
 * @param tags its tags, its track and its weeks
 * @param uid what calendars know it by
 */
public record StoredLecture(
        Placement placement,
        String title,
        Map<String, String> people,
        String room,
        String block,
        Optional<SlotTime> start,
        Optional<SlotTime> end,
        Map<String, List<String>> tags,
        String uid) {
    private static final String WEEKS = "weeks";

    /** Copies the maps, and keeps their order. */
    public StoredLecture {
        uid = Labels.line(uid);
        people = Collections.unmodifiableMap(new LinkedHashMap<>(people));
        tags = Collections.unmodifiableMap(new LinkedHashMap<>(tags));
    }

    /** Returns the id of the lecture. */
    public String id() {
        return placement.lecture();
    }

    /** Returns what a seminar says of a placement, some of whose ids it may lack. */
    public static StoredLecture of(Seminar seminar, Placement at, String uid) {
        Lecture lecture = seminar.indexOf(Axis.LECTURE, at.lecture()) < 0 ? null : seminar.lecture(at.lecture());
        int slot = seminar.indexOf(Axis.SLOT, at.slot());
        List<String> team = new ArrayList<>(List.of(at.lecturer()));
        Map<String, List<String>> tags = new LinkedHashMap<>();
        if (lecture != null) {
            team.addAll(lecture.coPresenters());
            lecture.track().ifPresent(track -> tags.put("track", List.of(track)));
            tags.putAll(lecture.tags());
            LectureData.of(lecture)
                    .weeks()
                    .ifPresent(weeks -> tags.put(WEEKS, List.of(weeks.text().replaceAll("[;\n]", ","))));
        }
        Map<String, String> people = new LinkedHashMap<>();
        for (String id : team) {
            if (!id.equals(Speakers.placeholder(at.lecture()))) {
                people.put(
                        id,
                        seminar.indexOf(Axis.LECTURER, id) < 0
                                ? id
                                : seminar.lecturer(id).label());
            }
        }
        return new StoredLecture(
                at,
                lecture == null ? at.lecture() : lecture.label(),
                people,
                seminar.indexOf(Axis.ROOM, at.room()) < 0
                        ? at.room()
                        : seminar.room(at.room()).label(),
                slot < 0 ? "" : seminar.block(slot),
                slot < 0 ? Labels.timeIn(at.slot()) : seminar.start(slot),
                slot < 0 || lecture == null ? Optional.empty() : seminar.end(lecture, slot),
                tags,
                uid);
    }

    /** Returns whether the start, the room or the lecturer differs. One who was not named has not been replaced. */
    boolean isElsewhereThan(StoredLecture now, boolean weekly) {
        String lecturer = now.placement.lecturer();
        boolean samePerson = people.containsKey(lecturer) || people.isEmpty() || !now.people.containsKey(lecturer);
        return !placement.isAt(now.placement) || !samePerson || !StoredStarts.agree(start, now.start, weekly);
    }

    /** Returns whether a calendar's entry differs in time or place. */
    boolean differsFrom(StoredLecture now, boolean weekly) {
        boolean otherMoment = start.flatMap(then -> now.start.map(then::until))
                .filter(shift -> !shift.isZero())
                .isPresent();
        return isElsewhereThan(now, weekly)
                || !StoredStarts.agree(end, now.end, weekly)
                || (weekly ? !Objects.equals(tags.get(WEEKS), now.tags.get(WEEKS)) : otherMoment);
    }
}
