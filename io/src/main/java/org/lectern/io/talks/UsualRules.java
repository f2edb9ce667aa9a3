package org.lectern.io.talks;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lectern.io.session.SessionRules;
import org.lectern.io.view.LateStarts;
import org.lectern.model.Lecture;
import org.lectern.model.Room;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.text.Words;

/**
 * The rules that a person follows who draws a timetable from a list of talks. Only the changeovers and the keynotes' quiet
 * are hard, so that no wish makes a list impossible.
 */
final class UsualRules {
    static final String TYPE = "type";
    static final String PLENUM = "plenum";

    /** Tells talks from service items, in a list that has both. */
    static final String ITEM = "item";

    static final String TALK = "talk";
    static final String SERVICE = "service";

    private static final String KEYNOTE = "keynote";
    private static final int OVERLAP_PER_MINUTE = 2;
    private static final int NO_TIME_TO_WALK = 200;
    private static final int KEYNOTE_LATE = 100;

    private static final int LARGEST_ROOM = 60;
    private static final int ROOM_TOO_SMALL = 50;
    private static final int KEYNOTE_IN_SMALL_ROOM = 30;
    private static final int ANOTHER_ROOM = 20;
    private static final int HOP = 15;

    private static final int KEYNOTE_ON_LATER_DAY = 10;
    private static final int ANOTHER_BLOCK = 8;
    private static final int SHARED_BLOCK = 6;
    private static final int BLOCK_BETWEEN = 5;
    private static final BigDecimal THIN_PER_MINUTE = new BigDecimal("0.5");
    /** How much of its even share of the talks a block should have. */
    private static final double LEAST_SHARE = 0.6;
    /** Talks that take this much of the rooms' hours spread by themselves. */
    private static final double FULL = 0.8;

    private static final BigDecimal LATE_PER_MINUTE = new BigDecimal("0.01");

    private final Seminar seminar;
    private final Venue venue;
    private final List<String> serviceRooms;
    private final List<Room> talkRooms;
    private final int mostSeats;
    private final int changeover;
    private final Seminar.Builder ruled;
    private final List<String> musts = new ArrayList<>();
    private final List<String> wishes = new ArrayList<>();

    UsualRules(Seminar seminar, Venue venue, List<String> serviceRooms, int changeover) {
        this.seminar = seminar;
        this.venue = venue;
        this.serviceRooms = serviceRooms;
        this.changeover = changeover;
        talkRooms = seminar.rooms().stream()
                .filter(room -> !serviceRooms.contains(room.id()))
                .toList();
        mostSeats = talkRooms.stream()
                .mapToInt(room -> room.capacity().orElse(0))
                .max()
                .orElse(0);
        ruled = seminar.toBuilder();
    }

    /** Returns the seminar with the rules that apply to it, and tells them in words. */
    Seminar apply(boolean sessions, Consumer<String> notes) {
        if (changeover > 0) {
            Rule rule = Rule.breakOf(changeover)
                    .forEach("room")
                    .named(Words.count(changeover, "minute") + " to change over in a room");
            add(values(ITEM).contains(TALK) ? rule.where(ITEM, TALK) : rule);
        }
        if (!values(PLENUM).isEmpty()) {
            add(Rule.plenary().where(PLENUM, values(PLENUM)).named("A plenum runs alone"));
        }
        if (!serviceRooms.isEmpty() && values(ITEM).contains(TALK)) {
            add(Rule.atMost(0).where(ITEM, TALK).where("room", serviceRooms).named("No talk is in a room for breaks"));
        }
        if (!values(PLENUM).isEmpty() && !smallerRooms().isEmpty()) {
            Rule rule = Rule.atMost(0)
                    .where(PLENUM, values(PLENUM))
                    .where("room", smallerRooms())
                    .penalty(KEYNOTE_IN_SMALL_ROOM)
                    .named("A plenum is in the " + mainRoom());
            add(values(ITEM).contains(TALK) ? rule.where(ITEM, TALK) : rule);
        }
        keynotes();
        walks();
        audiences();
        if (!sessions) {
            tracks(spread());
            ruled.costs(LateStarts.table(seminar, LATE_PER_MINUTE));
            wishes.add("Talks follow each other from the start of a block (" + LATE_PER_MINUTE
                    + " for each minute into the day)");
        }
        if (!musts.isEmpty()) {
            notes.accept("rules: " + String.join(". ", musts) + ".");
        }
        Seminar all = sessions
                ? SessionRules.apply(ruled.build(), UsualRules::isNoPaper, changeover, wishes, notes)
                : ruled.build();
        notes.accept("wishes, with the cost of breaking each: " + String.join(". ", wishes)
                + ". 'lectern convert' writes them into a workbook to edit.");
        return all;
    }

    private static boolean isNoPaper(Lecture talk) {
        return talk.tags().containsKey(PLENUM)
                || talk.tags().getOrDefault(ITEM, List.of()).contains(SERVICE)
                || talk.tags().getOrDefault(TYPE, List.of()).stream().anyMatch(ListedTalk::isKeynote);
    }

    private void keynotes() {
        List<String> types = values(TYPE).stream().filter(ListedTalk::isKeynote).toList();
        if (types.isEmpty()) {
            return;
        }
        add(Rule.plenary().where(TYPE, types).named("A keynote runs alone"));
        long count = seminar.lectures().stream().filter(UsualRules::isKeynote).count();
        boolean opensDay = count <= values("day").size();
        IntFunction<String> period = opensDay ? seminar::day : seminar::block;
        List<String> late = IntStream.range(1, seminar.slots().size())
                .filter(slot -> period.apply(slot).equals(period.apply(slot - 1)))
                .mapToObj(slot -> seminar.slots().get(slot).id())
                .toList();
        if (!late.isEmpty() && count <= venue.blocks().size()) {
            add(Rule.atMost(0)
                    .where(TYPE, types)
                    .where("start", late)
                    .penalty(KEYNOTE_LATE)
                    .named("A keynote opens a " + (opensDay ? "day" : "block")));
        }
        List<String> laterDays = IntStream.range(0, seminar.slots().size())
                .mapToObj(seminar::day)
                .distinct()
                .skip(count)
                .toList();
        if (!laterDays.isEmpty()) {
            add(Rule.atMost(0)
                    .where(TYPE, types)
                    .where("day", laterDays)
                    .penalty(KEYNOTE_ON_LATER_DAY)
                    .named("Keynotes take the first days"));
        }
        List<String> smaller = smallerRooms();
        if (!smaller.isEmpty()) {
            add(Rule.atMost(0)
                    .where(TYPE, types)
                    .where("room", smaller)
                    .penalty(KEYNOTE_IN_SMALL_ROOM)
                    .named("A keynote is in the " + mainRoom()));
        }
    }

    /** Everyone is at a keynote, so the changeover is wished for in every room. Stored schedules may lack it. */
    private void walks() {
        long keynotes =
                seminar.lectures().stream().filter(UsualRules::isKeynote).count();
        if (changeover > 0
                && talkRooms.size() > 1
                && keynotes > 0
                && keynotes < seminar.lectures().size()) {
            ruled.changeLectures(talk -> talk.toBuilder()
                    .tag(KEYNOTE, isKeynote(talk) ? "yes" : "no")
                    .build());
            Rule rule = Rule.travel(changeover)
                    .of(KEYNOTE)
                    .penalty(NO_TIME_TO_WALK)
                    .named(Words.count(changeover, "minute") + " to walk to and from a keynote");
            add(values(ITEM).contains(TALK) ? rule.where(ITEM, TALK) : rule);
        }
    }

    /**
     * Early starts alone would crowd a short list into the mornings. Returns whether the talks are few enough to need
     * spreading over the blocks, and enough to go round.
     */
    private boolean spread() {
        LongSummaryStatistics talks = seminar.lectures().stream()
                .mapToLong(talk -> talk.minutes().orElseThrow())
                .summaryStatistics();
        int blocks = venue.blocks().size();
        if (blocks < 2
                || talks.getCount() < 2L * blocks
                || talks.getSum() + changeover * talks.getCount() > FULL * venue.minutes() * talkRooms.size()) {
            return false;
        }
        boolean fillsRooms = 2 * talks.getCount() >= 3L * blocks * talkRooms.size();
        long shortest =
                venue.blocks().stream().mapToLong(TimeSpan::minutes).min().orElseThrow();
        int least =
                (int) (LEAST_SHARE * talks.getSum() * shortest / venue.minutes() / (fillsRooms ? talkRooms.size() : 1))
                        / 15
                        * 15;
        if (least > 0) {
            // Where any one talk is enough, counting talks is the same wish, and easier to prove.
            Rule rule = least <= talks.getMin()
                    ? Rule.atLeast(1)
                            .penalty(THIN_PER_MINUTE
                                    .multiply(BigDecimal.valueOf(least))
                                    .stripTrailingZeros())
                            .named((fillsRooms ? "Each room has" : "There is") + " a talk in each block")
                    : Rule.atLeastMinutes(least)
                            .penalty(THIN_PER_MINUTE)
                            .named((fillsRooms ? "Each room has " : "There are ") + least
                                    + " minutes of talks in each block");
            rule = fillsRooms ? rule.forEach("room", "block") : rule.forEach("block");
            add(
                    serviceRooms.isEmpty()
                            ? rule
                            : rule.where(
                                    "room", talkRooms.stream().map(Room::id).toList()));
        }
        return least > 0;
    }

    private static boolean isKeynote(Lecture talk) {
        return talk.tags().getOrDefault(TYPE, List.of()).stream().anyMatch(ListedTalk::isKeynote);
    }

    /** A track that outlasts the hours is granted the rooms that it needs, and any track its blocks. */
    private void tracks(boolean areSpread) {
        long step = seminar.slots().stream()
                .mapToLong(
                        slot -> Duration.between(Venue.moment(slot.start(), seminar), Venue.moment(slot.end(), seminar))
                                .toMinutes())
                .max()
                .orElseThrow();
        Map<String, Long> minutes = new LinkedHashMap<>();
        seminar.lectures()
                .forEach(talk -> talk.track()
                        .ifPresent(track ->
                                minutes.merge(track, (long) talk.minutes().orElseThrow() + changeover, Long::sum)));
        if (minutes.isEmpty()) {
            return;
        }
        long inOneRoom = Math.max((venue.minutes() + 1) / 2, venue.minutes() - minutesAlone())
                + (long) changeover * venue.blocks().size();
        Map<Integer, List<String>> byRooms = grouped(minutes, inOneRoom);
        byRooms.forEach((rooms, tracks) -> {
            if (rooms < seminar.rooms().size()) {
                add(forTracks(Rule.apart(), rooms, tracks, byRooms)
                        .penalty(OVERLAP_PER_MINUTE * step)
                        .named(
                                rooms == 1
                                        ? "A track does not run against itself"
                                        : "A long track runs at most " + rooms + " talks at once"));
                add(forTracks(Rule.same("room"), rooms, tracks, byRooms)
                        .penalty(ANOTHER_ROOM)
                        .named(rooms == 1 ? "A track keeps its room" : "A long track keeps to " + rooms + " rooms"));
            }
        });
        // Without this, a track that needs a second room might as well hop between the two.
        if (byRooms.containsKey(1)
                && seminar.rooms().size() > 1
                && venue.blocks().size() > 1) {
            add(forTracks(Rule.same("room"), 1, byRooms.getOrDefault(1, List.of()), byRooms)
                    .forEach("track", "block")
                    .penalty(HOP)
                    .named("A track does not change rooms within a block"));
        }
        if (minutes.size() > 1) {
            add(Rule.same("track")
                    .forEach("room", "block")
                    .penalty(SHARED_BLOCK)
                    .named("A room has one track in a block"));
        }
        if (venue.blocks().size() > 1 && !areSpread) {
            NavigableMap<Integer, List<String>> byBlocks =
                    grouped(minutes, Math.max(1, inOneRoom / venue.blocks().size()));
            byBlocks.headMap(venue.blocks().size())
                    .forEach((blocks, tracks) -> ruled.rule(forTracks(Rule.same("block"), blocks, tracks, byBlocks)
                            .penalty(ANOTHER_BLOCK)
                            .named("A track keeps to " + Words.count(blocks, "block"))));
            if (byBlocks.firstKey() < venue.blocks().size()) {
                wishes.add("A track takes no more blocks than it needs (" + ANOTHER_BLOCK + ")");
            }
        }
        if (venue.blocks().size() > 2) {
            add(Rule.compact()
                    .of("block")
                    .forEach("track")
                    .penalty(BLOCK_BETWEEN)
                    .named("A track's blocks follow each other"));
        }
    }

    private long minutesAlone() {
        return seminar.lectures().stream()
                .filter(talk -> talk.tags().containsKey(PLENUM) || isKeynote(talk))
                .mapToLong(talk -> talk.minutes().orElseThrow())
                .sum();
    }

    private static NavigableMap<Integer, List<String>> grouped(Map<String, Long> minutes, long each) {
        NavigableMap<Integer, List<String>> groups = new TreeMap<>();
        minutes.forEach((track, need) -> groups.computeIfAbsent(
                        (int) Math.min(Integer.MAX_VALUE, (need + each - 1) / each), unused -> new ArrayList<>())
                .add(track));
        return groups;
    }

    private static Rule forTracks(Rule rule, int count, List<String> tracks, Map<Integer, List<String>> groups) {
        Rule counted = (count == 1 ? rule : rule.count(count)).forEach("track");
        return groups.size() == 1 ? counted : counted.where("track", tracks);
    }

    /** A room of unknown size suits any audience, and one that no room holds suits none. Both need a rule of their own. */
    private void audiences() {
        if (mostSeats == 0
                || seminar.lectures().stream().allMatch(talk -> talk.audience().isEmpty())) {
            return;
        }
        ruled.unsuitableRoom(BigDecimal.valueOf(ROOM_TOO_SMALL));
        wishes.add("A room seats its talk's audience (" + ROOM_TOO_SMALL + ")");
        boolean someUnknown =
                talkRooms.stream().anyMatch(room -> room.capacity().isEmpty());
        int second = talkRooms.stream()
                .mapToInt(room -> room.capacity().orElse(0))
                .filter(seats -> seats < mostSeats)
                .max()
                .orElse(0);
        int large = someUnknown ? Math.max(second, mostSeats / 2) : mostSeats;
        List<String> talks = seminar.lectures().stream()
                .filter(talk -> talk.audience().orElse(0) > large)
                .map(Lecture::id)
                .toList();
        if (!talks.isEmpty() && !smallerRooms().isEmpty()) {
            add(Rule.atMost(0)
                    .among(talks)
                    .where("room", smallerRooms())
                    .penalty(LARGEST_ROOM)
                    .named("An audience above " + large + " gets the largest room"));
        }
    }

    private String mainRoom() {
        return mostSeats > 0 ? "largest room" : "first room";
    }

    /** Where no room's size is known, the first is taken for the main one. */
    private List<String> smallerRooms() {
        return talkRooms.stream()
                .skip(mostSeats == 0 ? 1 : 0)
                .filter(room -> mostSeats == 0 || room.capacity().orElse(0) < mostSeats)
                .map(Room::id)
                .toList();
    }

    private Set<String> values(String attribute) {
        return seminar.attributes().getOrDefault(attribute, Set.of());
    }

    private void add(Rule rule) {
        ruled.rule(rule);
        String name = rule.name().orElseThrow();
        rule.penalty()
                .ifPresentOrElse(
                        penalty -> wishes.add(name + " (" + penalty.toPlainString() + ")"), () -> musts.add(name));
    }
}
