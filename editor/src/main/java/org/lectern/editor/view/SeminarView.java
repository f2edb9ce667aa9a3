package org.lectern.editor.view;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lectern.io.Timetable;
import org.lectern.io.event.BreakTime;
import org.lectern.io.event.EventData;
import org.lectern.io.session.Papers;
import org.lectern.io.view.Labels;
import org.lectern.io.view.Speakers;
import org.lectern.io.view.Tracks;
import org.lectern.io.view.Wording;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Room;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.model.SimilarPair;
import org.lectern.model.SlotTime;

/** What does not change until the seminar's file does. */
public final class SeminarView {
    private record DayColumn(String name, int first, int last) {}

    private record SlotRow(
            String id,
            String name,
            Optional<String> date,
            Optional<Long> at,
            Optional<Long> minutes,
            boolean afterBreak) {}

    private record BreakBand(String title, long from, long to, List<Integer> rooms) {}

    private record RoomHead(String id, String name, Optional<Integer> seats) {}

    private record Card(
            String id,
            String title,
            Optional<String> track,
            Optional<Integer> hue,
            Map<String, List<String>> tags,
            List<Integer> candidates,
            List<Integer> with,
            boolean fixed,
            Optional<Integer> audience) {}

    private SeminarView() {}

    public static Map<String, Object> of(Seminar seminar) {
        EventData event = EventData.of(seminar);
        Wording wording = Wording.english(seminar);
        Set<String> nobody =
                seminar.ids(Axis.LECTURE).stream().map(Speakers::placeholder).collect(Collectors.toSet());
        Map<String, Object> view = new HashMap<>();
        view.put("title", Labels.title(seminar));
        view.put(
                "days",
                Timetable.of(seminar, Schedule.of(List.of())).days().stream()
                        .map(day -> new DayColumn(Labels.day(day).orElse(""), day.firstSlot(), day.lastSlot()))
                        .toList());
        view.put(
                "slots",
                IntStream.range(0, seminar.slots().size())
                        .mapToObj(slot -> slot(seminar, slot, wording))
                        .toList());
        view.put(
                "breaks", event.breaks().stream().map(one -> band(seminar, one)).toList());
        view.put("rooms", seminar.rooms().stream().map(SeminarView::room).toList());
        view.put(
                "people",
                seminar.lecturers().stream()
                        .map(one -> nobody.contains(one.id()) ? "" : Labels.line(one.label()))
                        .toList());
        view.put(
                "lectures",
                seminar.lectures().stream().map(one -> card(seminar, one)).toList());
        view.put(
                "similar",
                seminar.similar().stream().map(pair -> pair(seminar, pair)).toList());
        view.put("hasSessions", Papers.haveSessions(seminar));
        view.put("hasChairs", !event.chairs().isEmpty());
        return view;
    }

    /** Returns the positions of those of the ids that the seminar has. */
    static List<Integer> positions(Seminar seminar, Axis axis, Collection<String> ids) {
        return ids.stream()
                .map(id -> seminar.indexOf(axis, id))
                .filter(position -> position >= 0)
                .toList();
    }

    static Optional<Long> minutes(Optional<SlotTime> start, Optional<SlotTime> end) {
        return start.flatMap(from -> end.map(from::until)).map(Duration::toMinutes);
    }

    private static SlotRow slot(Seminar seminar, int slot, Wording wording) {
        Optional<SlotTime> start = seminar.start(slot);
        String id = seminar.slots().get(slot).id();
        return new SlotRow(
                id,
                start.map(Labels::clock).orElse(Labels.line(id)),
                start.map(time -> wording.shortDate(time.local().toLocalDate())),
                start.map(time -> minute(time.local())),
                minutes(start, seminar.end(slot)),
                slot > 0 && seminar.longestFrom(slot - 1) == 1);
    }

    private static BreakBand band(Seminar seminar, BreakTime one) {
        return new BreakBand(
                one.title(), minute(one.start()), minute(one.end()), positions(seminar, Axis.ROOM, one.rooms()));
    }

    private static long minute(LocalDateTime time) {
        return time.toEpochSecond(ZoneOffset.UTC) / 60;
    }

    private static RoomHead room(Room room) {
        return new RoomHead(
                room.id(),
                Labels.line(room.label()),
                room.capacity().stream().boxed().findAny());
    }

    private static Card card(Seminar seminar, Lecture lecture) {
        return new Card(
                lecture.id(),
                Labels.line(lecture.label()),
                Tracks.of(lecture),
                Tracks.of(lecture).map(Tracks::hue),
                lecture.tags(),
                positions(seminar, Axis.LECTURER, lecture.lecturers()),
                positions(seminar, Axis.LECTURER, lecture.coPresenters()),
                lecture.pinSlot().or(lecture::pinRoom).or(lecture::pinLecturer).isPresent(),
                lecture.audience().stream().boxed().findAny());
    }

    private static List<Integer> pair(Seminar seminar, SimilarPair pair) {
        return List.of(
                seminar.indexOf(Axis.LECTURE, pair.lecture()),
                seminar.indexOf(Axis.LECTURE, pair.other()),
                pair.strength());
    }
}
