package org.lectern.io.talks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.SeminarFile;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.Cell;
import org.lectern.io.table.Grid;
import org.lectern.io.table.RecentParts;
import org.lectern.io.table.Table;
import org.lectern.io.table.Vocabulary;
import org.lectern.io.table.seminar.ListedLecture;
import org.lectern.io.table.seminar.SeminarTables;
import org.lectern.io.table.seminar.SeminarTablesReader;
import org.lectern.io.table.seminar.TableKind;
import org.lectern.io.table.time.SlotCutter;
import org.lectern.io.view.Speakers;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Placement;
import org.lectern.model.Rule;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.text.Words;

/** Makes a seminar of a list of talks, and says what it understood. */
public final class TalkList {
    private final Path file;
    private final ReadOptions options;
    private final Vocabulary tracks = new Vocabulary();

    private TalkList(Path file, ReadOptions options) {
        this.file = file;
        this.options = options;
    }

    /** Returns the seminar, and the schedule that the source has, if any. */
    public static SeminarFile read(TalkSource source, ReadOptions options) throws BadInputException {
        Path file = source.talks().file;
        return RecentParts.read(file, options, (recent, own) -> new TalkList(file, own).read(source, recent));
    }

    private SeminarFile read(TalkSource source, RecentParts recent) throws BadInputException {
        checkInput(source.talks());
        SeminarTables tables = SeminarTables.ofTalks(source.talks(), TalkColumns.LAYOUT, options, recent);
        Table table = tables.table(TableKind.LECTURES).orElseThrow(tables.problems::refusal);

        List<ListedLecture> lectures = ListedLecture.of(TalkRows.of(table, this::note));
        source.unread().forEach(tables.account::unread);
        tables.giveAccount();
        TalkTiming timing = new TalkTiming(source, lectures, options, this::note);
        List<ListedTalk> listed = timing.talks(lectures);
        Venue venue = Venue.of(source, listed, timing, options);
        List<ListedTalk> talks = withoutStrayService(listed, venue);
        Workload workload = new Workload(file, talks, venue, options.talks());
        if (talks.isEmpty() || venue.blocks().isEmpty() || venue.rooms().isEmpty()) {
            tables.problems.throwIfAny();
        }
        if (talks.isEmpty()) {
            throw BadInputException.of(
                    file,
                    "",
                    table.rows().isEmpty()
                            ? "no talk was found under the header."
                            : "no talk is left to schedule. Only accepted and confirmed ones are read.");
        }
        workload.checkVenue();

        talks.stream().filter(talk -> venue.blockOf(talk).isPresent()).forEach(talk -> tables.starts.add(slotOf(talk)));
        tables.add(TableKind.SLOTS, Grid.ofRecords(file, "block", venue.slots()));
        tables.add(TableKind.BREAKS, Grid.ofRecords(file, "break", venue.breaks(source, timing)));
        tables.add(TableKind.ROOMS, Grid.ofRecords(file, "room", venue.rooms()));
        tables.add(TableKind.LECTURERS, Grid.ofRecords(file, "speaker", source.people()));
        tables.add(
                TableKind.SETTINGS,
                Grid.ofRecords(
                        file,
                        "setting",
                        timing.zone.stream()
                                .map(zone -> Map.of("setting", Cell.text("timezone"), "value", Cell.text(zone.getId())))
                                .toList()));
        Seminar plain = withExceptions(build(tables, talks, venue), talks);
        Venue cut = venue.withBlocksOf(plain);
        workload = new Workload(file, talks, cut, options.talks());
        note(sizes(plain, workload));
        Seminar seminar = new UsualRules(
                        plain, cut, serviceRooms(talks, venue), options.talks().changeover())
                .apply(options.talks().sessions(), this::note);
        workload.shortage().ifPresent(this::note);
        return published(seminar, talks, cut)
                .map(schedule -> SeminarFile.of(seminar, schedule))
                .orElse(SeminarFile.of(seminar))
                .withRounding(tables.rounding);
    }

    private void checkInput(Grid talks) throws BadInputException {
        if (options.talks().changeover() < 0) {
            throw BadInputException.of(
                    file,
                    "--changeover",
                    "it takes minutes from 0, not " + options.talks().changeover() + ".");
        }
        if (options.talks().minutes().orElse(1) < 1) {
            throw BadInputException.of(file, "--minutes", "a talk lasts at least 1 minute.");
        }
        if (talks.isEmpty()) {
            throw BadInputException.of(file, "", "no talk was found in it.");
        }
        if (TalkColumns.isSchedule(talks)) {
            throw BadInputException.of(file, "", "this is a schedule, not a seminar. Name the seminar's file first.");
        }
    }

    private List<ListedTalk> withoutStrayService(List<ListedTalk> talks, Venue venue) {
        Predicate<ListedTalk> stray =
                talk -> talk.isService() && venue.blockOf(talk).isEmpty();
        List<String> titles = talks.stream()
                .filter(stray)
                .map(talk -> InputProblems.quote(talk.row().glance("title")))
                .toList();
        if (!titles.isEmpty()) {
            note("left out " + Words.count(titles.size(), "service item") + " with no time within the hours: "
                    + Words.and(titles) + ".");
        }
        return talks.stream().filter(stray.negate()).toList();
    }

    private Seminar build(SeminarTables tables, List<ListedTalk> talks, Venue venue) throws BadInputException {
        Map<ListedLecture, ListedTalk> byLecture = new LinkedHashMap<>();
        talks.forEach(talk -> byLecture.put(
                new ListedLecture(talk.id(), talk.rows(), Optional.of(talk.minutes()), talk.meeting()), talk));
        boolean hasService = talks.stream().anyMatch(ListedTalk::isService);
        return SeminarTablesReader.read(tables, List.copyOf(byLecture.keySet()), (listed, lecture) -> {
            ListedTalk talk = Objects.requireNonNull(byLecture.get(listed));
            describe(talk.row(), lecture);
            if (hasService) {
                lecture.tag(UsualRules.ITEM, talk.isService() ? UsualRules.SERVICE : UsualRules.TALK);
            }
            if (talk.row().isSet("plenum") && overlapping(talk, talks).isEmpty()) {
                lecture.tag(UsualRules.PLENUM, "yes");
            }
            pin(talk, venue, lecture);
        });
    }

    /** Registration may be a plenum for the whole morning, and a workshop may run through lunch. */
    private static List<String> overlapping(ListedTalk plenum, List<ListedTalk> talks) {
        return talks.stream()
                .filter(other -> plenum.isService()
                        && !other.id().equals(plenum.id())
                        && other.span()
                                .filter(plenum.span().orElseThrow()::overlaps)
                                .isPresent())
                .map(ListedTalk::id)
                .toList();
    }

    /** Keeps a plenum that cannot run alone free of all but what the file has beside it. */
    private static Seminar withExceptions(Seminar seminar, List<ListedTalk> talks) {
        Seminar.Builder ruled = seminar.toBuilder();
        for (ListedTalk plenum : talks) {
            List<String> beside = plenum.row().isSet("plenum") ? overlapping(plenum, talks) : List.of();
            List<String> others = beside.isEmpty()
                    ? List.of()
                    : talks.stream()
                            .map(ListedTalk::id)
                            .filter(id -> !id.equals(plenum.id()) && !beside.contains(id))
                            .toList();
            int first = others.isEmpty() ? -1 : seminar.ids(Axis.SLOT).indexOf(slotOf(plenum));
            if (first >= 0) {
                Lecture lecture = seminar.lecture(plenum.id());
                ruled.rule(Rule.atMost(0)
                        .among(others)
                        .where(
                                "slot",
                                seminar.ids(Axis.SLOT)
                                        .subList(first, first + Math.max(1, seminar.length(lecture, first))))
                        .named("Only "
                                + Words.and(beside.stream()
                                        .map(id -> seminar.lecture(id).label())
                                        .toList()) + " may run during " + lecture.label()));
                plenum.row()
                        .note(
                                "plenum",
                                InputProblems.quote(lecture.label())
                                        + " overlaps other items in the file, so those alone may run beside it.");
            }
        }
        return ruled.build();
    }

    private void describe(Table.Row row, Lecture.Builder lecture) {
        row.text("track").ifPresent(track -> lecture.track(tracks.read(row.cell("track"))));
        // pretalx knows a talk again by its code.
        if (row.table().column("speaker ids") >= 0
                || row.table().heading(row.table().column("id")).equals("code")) {
            row.text("id").filter(id -> id.matches("[A-Z\\d]{6}(-\\d+)?")).ifPresent(id -> {
                Map<String, Object> details =
                        new LinkedHashMap<>(lecture.build().details());
                details.put("code", id.substring(0, 6));
                lecture.details(details);
            });
        }
    }

    /** A room with a time is part of an earlier schedule. A room alone is the organiser's decision. */
    private static void pin(ListedTalk talk, Venue venue, Lecture.Builder lecture) {
        Table.Row row = talk.row();
        if (talk.isService()) {
            lecture.pinSlot(slotOf(talk));
            venue.roomOf(talk).ifPresent(lecture::pinRoom);
        } else if (TalkTiming.startIn(row).isEmpty()
                && row.glance("pin room").isEmpty()
                && !row.glance("room").isEmpty()) {
            venue.roomOf(talk)
                    .ifPresentOrElse(
                            lecture::pinRoom,
                            () -> row.note(
                                    "room",
                                    InputProblems.quote(row.glance("room"))
                                            + " is not among --rooms, so the talk may be in any."));
        }
    }

    /** Once every talk has its room, one that has only service items is a foyer or a canteen. */
    private static List<String> serviceRooms(List<ListedTalk> talks, Venue venue) {
        Set<String> rooms = new LinkedHashSet<>();
        talks.stream()
                .filter(ListedTalk::isService)
                .forEach(talk -> venue.roomOf(talk).ifPresent(rooms::add));
        for (ListedTalk talk : talks) {
            if (!talk.isService() && !rooms.isEmpty()) {
                venue.roomOf(talk).ifPresentOrElse(rooms::remove, rooms::clear);
            }
        }
        return List.copyOf(rooms);
    }

    private Optional<Schedule> published(Seminar seminar, List<ListedTalk> talks, Venue venue) {
        List<Placement> placements = new ArrayList<>();
        for (ListedTalk talk : talks) {
            if (venue.blockOf(talk).isPresent()) {
                venue.roomOf(talk)
                        .ifPresent(room -> placements.add(new Placement(
                                talk.id(),
                                seminar.lecture(talk.id()).lecturers().get(0),
                                room,
                                slotOf(talk))));
            }
        }
        long timed = talks.stream()
                .filter(talk -> talk.start().isPresent() && !talk.isService())
                .count();
        if (timed > 0) {
            note(
                    Words.count(timed, "talk") + (timed == 1 ? " has" : " have")
                            + " a time in the file, which a solve does not keep. 'lectern convert --schedule' writes that schedule, and --previous re-plans from it.");
        }
        return placements.isEmpty() || timed == 0 ? Optional.empty() : Optional.of(Schedule.of(placements));
    }

    private static String slotOf(ListedTalk talk) {
        return SlotCutter.idOf(SlotCutter.onTheClock(talk.start().orElseThrow()), false);
    }

    private static String sizes(Seminar seminar, Workload workload) {
        long nobody = seminar.lectures().stream()
                .filter(talk -> talk.lecturers().contains(Speakers.placeholder(talk.id())))
                .count();
        long people = seminar.lectures().stream()
                        .flatMap(talk -> Stream.concat(talk.lecturers().stream(), talk.coPresenters().stream()))
                        .distinct()
                        .count()
                - nobody;
        int tracks = seminar.attributes().getOrDefault("track", Set.of()).size();
        return Words.count(seminar.lectures().size(), "talk") + " by " + people + (people == 1 ? " person" : " people")
                + (tracks == 0 ? "" : " in " + Words.count(tracks, "track")) + ", "
                + TimeSpan.inWords(workload.talkMinutes()) + " in all, for "
                + Words.count(seminar.rooms().size(), "room") + " over "
                + TimeSpan.inWords(workload.venue().minutes()) + "."
                + (nobody == 0
                        ? ""
                        : " " + Words.count(nobody, "talk") + (nobody == 1 ? " names" : " name") + " nobody.");
    }

    private void note(String note) {
        options.notes().accept(file + ": " + note);
    }
}
