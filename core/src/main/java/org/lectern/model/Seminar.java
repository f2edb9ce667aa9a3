package org.lectern.model;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lectern.text.Nearest;
import org.lectern.text.PlainValues;

/**
 * What is to be scheduled: slots, rooms, lecturers and lectures, with their rules and costs. A seminar is immutable, and
 * every id that it refers to exists. It may still have no schedule.
 */
public final class Seminar {
    private final @Nullable String name;
    private final @Nullable ZoneId timezone;
    private final OptionalInt maxParallel;
    private final @Nullable BigDecimal unsuitableRoom;
    private final List<Slot> slots;
    private final List<Room> rooms;
    private final List<Lecturer> lecturers;
    private final List<Lecture> lectures;
    private final List<Apart> apart;
    private final List<Before> before;
    private final List<Rule> rules;
    private final List<SimilarPair> similar;
    private final Set<String> tags;
    private final List<CostTable> costs;
    private final Map<String, Object> details;
    private final boolean excerpt;
    private final Ids ids;
    private final Timeline timeline;
    private final Tariff tariff;
    private volatile @Nullable Map<String, Set<String>> attributes;

    private Seminar(Builder builder) {
        name = builder.name;
        timezone = builder.timezone;
        maxParallel = builder.maxParallel;
        unsuitableRoom = builder.unsuitableRoom;
        slots = List.copyOf(builder.slots);
        rooms = List.copyOf(builder.rooms);
        lecturers = List.copyOf(builder.lecturers);
        lectures = List.copyOf(builder.lectures);
        apart = List.copyOf(builder.apart);
        before = List.copyOf(builder.before);
        rules = List.copyOf(builder.rules);
        similar = List.copyOf(builder.similar);
        Set<String> names = new LinkedHashSet<>();
        for (Lecture lecture : lectures) {
            names.addAll(lecture.tags().keySet());
        }
        tags = Collections.unmodifiableSet(names);
        costs = List.copyOf(builder.costs);
        details = builder.details;
        excerpt = builder.excerpt;
        Mistakes mistakes = new Mistakes();
        ids = new Ids(builder, mistakes);
        timeline = new Timeline(slots, timezone, mistakes);
        Validation.check(builder, ids, timeline, mistakes);
        tariff = new Tariff(builder, ids, mistakes);
        Map<String, Set<String>> values = rules.isEmpty() ? Map.of() : attributes();
        new RuleValidation(builder, ids, timeline, values, tags, mistakes).check();
        mistakes.throwIfAny();
        tariff.convert(builder, RuleSize.check(this, values, timeline, mistakes));
        mistakes.throwIfAny();
    }

    /** Starts an empty seminar. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that holds this seminar, to make a changed copy. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.name = name;
        builder.timezone = timezone;
        builder.maxParallel = maxParallel;
        builder.unsuitableRoom = unsuitableRoom;
        builder.slots.addAll(slots);
        builder.rooms.addAll(rooms);
        builder.lecturers.addAll(lecturers);
        builder.lectures.addAll(lectures);
        builder.apart.addAll(apart);
        builder.before.addAll(before);
        builder.rules.addAll(rules);
        builder.similar.addAll(similar);
        builder.costs.addAll(costs);
        builder.details = details;
        builder.excerpt = excerpt;
        return builder;
    }

    /** Returns the name to show. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    /** Returns the time zone of the slots' local times. */
    public Optional<ZoneId> timezone() {
        return Optional.ofNullable(timezone);
    }

    /** Returns the limit on lectures running at once, for slots that have none of their own. */
    public OptionalInt maxParallel() {
        return maxParallel;
    }

    /** Returns the cost of a lecture in a room that does not suit it, or nothing when that is forbidden. */
    public Optional<BigDecimal> unsuitableRoom() {
        return Optional.ofNullable(unsuitableRoom);
    }

    /** Returns the slots, in time order. */
    public List<Slot> slots() {
        return slots;
    }

    /** Returns the rooms. */
    public List<Room> rooms() {
        return rooms;
    }

    /** Returns the lecturers. */
    public List<Lecturer> lecturers() {
        return lecturers;
    }

    /** Returns the lectures. */
    public List<Lecture> lectures() {
        return lectures;
    }

    /** Returns the rules and wishes that keep lectures apart. */
    public List<Apart> apart() {
        return apart;
    }

    /** Returns the rules that put one lecture before another. */
    public List<Before> before() {
        return before;
    }

    /** Returns the rules and wishes between lectures, besides {@link #apart()} and {@link #before()}. */
    public List<Rule> rules() {
        return rules;
    }

    /** Returns the pairs of lectures on one theme. */
    public List<SimilarPair> similar() {
        return similar;
    }

    /** Returns the names of the lectures' tags. A tag called {@code session} or {@code similar} hides that attribute. */
    public Set<String> tags() {
        return tags;
    }

    /** Returns the attributes and tags that rules can name here, each with the values that occur; but not {@code similar}. */
    public Map<String, Set<String>> attributes() {
        Map<String, Set<String>> known = attributes;
        if (known == null) {
            known = ids.attributes(this);
            attributes = known;
        }
        return known;
    }

    /**
     * Returns what a source said that no rule reads, such as a conference's acronym. A value is a {@code String}, a
     * {@code BigDecimal}, a {@code Boolean}, or a {@code List} or {@code Map} of those and nulls.
     */
    public Map<String, Object> details() {
        return details;
    }

    /** Returns the cost tables as they were declared. */
    public List<CostTable> costs() {
        return costs;
    }

    /** Returns the cost tables as solvers read them, in the order of {@link #costs()}. */
    public List<CostLookup> costLookups() {
        return tariff.lookups();
    }

    /** Returns the ids on an axis, in order. */
    public List<String> ids(Axis axis) {
        return ids.of(axis);
    }

    /** Returns the position of an id on an axis, or -1 where the seminar has no such id. */
    public int indexOf(Axis axis, String id) {
        return ids.position(axis, id);
    }

    /** Returns the slot with this id, or throws {@link IllegalArgumentException}. */
    public Slot slot(String id) {
        return slots.get(known(Axis.SLOT, id));
    }

    /** Returns the room with this id, or throws {@link IllegalArgumentException}. */
    public Room room(String id) {
        return rooms.get(known(Axis.ROOM, id));
    }

    /** Returns the lecturer with this id, or throws {@link IllegalArgumentException}. */
    public Lecturer lecturer(String id) {
        return lecturers.get(known(Axis.LECTURER, id));
    }

    /** Returns the lecture with this id, or throws {@link IllegalArgumentException}. */
    public Lecture lecture(String id) {
        return lectures.get(known(Axis.LECTURE, id));
    }

    /** Returns the start of the slot at this position: on the clock of the time zone and with its offset, if any. */
    public Optional<SlotTime> start(int slot) {
        return timeline.start(slot);
    }

    /** Returns the end of the slot at this position, like {@link #start}. */
    public Optional<SlotTime> end(int slot) {
        return timeline.end(slot);
    }

    /** Returns when a lecture ends that starts in the slot at this position: after its minutes, or with its last slot. */
    public Optional<SlotTime> end(Lecture lecture, int slot) {
        if (lecture.minutes().isPresent()) {
            return start(slot).map(start -> start.plusMinutes(lecture.minutes().getAsInt(), timezone));
        }
        return end(slot + Math.min(lecture.length(), slots.size() - slot) - 1);
    }

    /** Returns the day of the slot at this position: its own, or else the date of its start, or else the empty text. */
    public String day(int slot) {
        return timeline.day(slot);
    }

    /** Returns the name of the run of slots that holds the slot at this position: its block, or its first slot's id. */
    public String block(int slot) {
        return timeline.block(slot);
    }

    /** Returns the slots that a lecture needs from the slot at this position on. It fits up to {@link #longestFrom}. */
    public int length(Lecture lecture, int slot) {
        return lecture.minutes().isPresent()
                ? timeline.covering(lecture.minutes().getAsInt(), slot)
                : lecture.length();
    }

    /** Returns the greatest length of a lecture that starts in the slot at this position: up to the next break. */
    public int longestFrom(int slot) {
        return timeline.longestFrom(slot);
    }

    /** Returns the decimals of the unit in which every cost is whole: with 2, a cost of 1.5 is 150 units. */
    public int decimals() {
        return tariff.decimals();
    }

    /** Returns a number of units that no schedule's cost is above, or below the negative of. */
    public long maxTotalUnits() {
        return tariff.maxTotal();
    }

    /** Returns the cost that a number of units stands for, without trailing zeros. */
    public BigDecimal fromUnits(long units) {
        return Amounts.fromUnits(units, decimals());
    }

    /** Returns a cost in units, or throws {@link ArithmeticException} where it is not a whole number of them. */
    public long toUnits(BigDecimal cost) {
        return Amounts.toUnits(cost, decimals());
    }

    private int known(Axis axis, String id) {
        int position = indexOf(axis, id);
        if (position < 0) {
            throw new IllegalArgumentException("no " + axis.word() + " \"" + id + "\"." + Nearest.hint(id, ids(axis)));
        }
        return position;
    }

    /** Describes a seminar. Items may come in any order, except that slots come in time order. */
    public static final class Builder {
        @Nullable
        String name;

        @Nullable
        ZoneId timezone;

        OptionalInt maxParallel = OptionalInt.empty();

        @Nullable
        BigDecimal unsuitableRoom = BigDecimal.ONE;

        int minDecimals;
        final List<Slot> slots = new ArrayList<>();
        final List<Room> rooms = new ArrayList<>();
        final List<Lecturer> lecturers = new ArrayList<>();
        final List<Lecture> lectures = new ArrayList<>();
        final List<Apart> apart = new ArrayList<>();
        final List<Before> before = new ArrayList<>();
        final List<Rule> rules = new ArrayList<>();
        final List<SimilarPair> similar = new ArrayList<>();
        final List<CostTable> costs = new ArrayList<>();
        Map<String, Object> details = Map.of();
        boolean excerpt;

        private Builder() {}

        /** Sets the name to show. */
        public Builder name(String name) {
            this.name = name;
            return this;
        }

        /** Sets the time zone of the slots' local times. */
        public Builder timezone(ZoneId timezone) {
            this.timezone = timezone;
            return this;
        }

        /** Limits the lectures running at once, in slots that have no limit of their own. */
        public Builder maxParallel(int maxParallel) {
            this.maxParallel = OptionalInt.of(maxParallel);
            return this;
        }

        /** Sets the cost of a lecture in a room that does not suit it. It starts at 1. */
        public Builder unsuitableRoom(BigDecimal cost) {
            unsuitableRoom = cost;
            return this;
        }

        /** Forbids rooms that do not suit a lecture. */
        public Builder forbidUnsuitableRooms() {
            unsuitableRoom = null;
            return this;
        }

        /** Makes the unit of cost at least this fine, for a price from outside the seminar such as that of a move. */
        public Builder minDecimals(int decimals) {
            if (decimals < 0 || decimals > Amounts.MAX_DECIMALS) {
                throw new IllegalArgumentException(
                        "A cost has 0 to " + Amounts.MAX_DECIMALS + " decimals, not " + decimals + ".");
            }
            minDecimals = decimals;
            return this;
        }

        /** Adds a slot after the others. */
        public Builder slot(Slot slot) {
            slots.add(slot);
            return this;
        }

        /** Adds a slot after the others, with the details that the function sets. */
        public Builder slot(String id, UnaryOperator<Slot.Builder> details) {
            return slot(details.apply(Slot.builder(id)).build());
        }

        /** Adds slots without times after the others. */
        public Builder slots(String... ids) {
            for (String id : ids) {
                slot(Slot.builder(id).build());
            }
            return this;
        }

        /** Adds a room. */
        public Builder room(Room room) {
            rooms.add(room);
            return this;
        }

        /** Adds a room with the details that the function sets. */
        public Builder room(String id, UnaryOperator<Room.Builder> details) {
            return room(details.apply(Room.builder(id)).build());
        }

        /** Adds rooms that are always free and seat any audience. */
        public Builder rooms(String... ids) {
            for (String id : ids) {
                room(Room.builder(id).build());
            }
            return this;
        }

        /** Adds a lecturer. */
        public Builder lecturer(Lecturer lecturer) {
            lecturers.add(lecturer);
            return this;
        }

        /** Adds a lecturer with the details that the function sets. */
        public Builder lecturer(String id, UnaryOperator<Lecturer.Builder> details) {
            return lecturer(details.apply(Lecturer.builder(id)).build());
        }

        /** Adds lecturers who are always free and have no limit. */
        public Builder lecturers(String... ids) {
            for (String id : ids) {
                lecturer(Lecturer.builder(id).build());
            }
            return this;
        }

        /** Adds a lecture. */
        public Builder lecture(Lecture lecture) {
            lectures.add(lecture);
            return this;
        }

        /** Adds a lecture with the details that the function sets. */
        public Builder lecture(String id, UnaryOperator<Lecture.Builder> details) {
            return lecture(details.apply(Lecture.builder(id)).build());
        }

        /** Adds a rule or a wish that keeps lectures apart. */
        public Builder apart(Apart group) {
            apart.add(group);
            return this;
        }

        /** Adds the rule that these lectures never overlap. */
        public Builder apart(String... lectures) {
            return apart(Apart.rule(List.of(lectures)));
        }

        /** Adds the rule that the first lecture has ended when the second starts. */
        public Builder before(String first, String second) {
            before.add(new Before(first, second));
            return this;
        }

        /** Adds a rule or a wish between lectures. */
        public Builder rule(Rule rule) {
            rules.add(rule);
            return this;
        }

        /** Adds that two lectures are on one theme, with a strength above 0. */
        public Builder similar(String lecture, String other, int strength) {
            similar.add(new SimilarPair(lecture, other, strength));
            return this;
        }

        /** Removes those of the rules that have been added that pass the test. */
        public Builder removeRules(Predicate<Rule> test) {
            rules.removeIf(test);
            return this;
        }

        /** Lets rules name lectures, attributes and values that occur nowhere, as they do in a part of a seminar. */
        public Builder asExcerpt() {
            excerpt = true;
            return this;
        }

        /** Sets what a source said that no rule reads: see {@link Seminar#details()}. */
        public Builder details(Map<String, ?> details) {
            this.details = PlainValues.copyOf(details);
            return this;
        }

        /** Adds a cost table. */
        public Builder costs(CostTable table) {
            costs.add(table);
            return this;
        }

        /** Replaces each room that has been added by what the function makes of it. */
        public Builder changeRooms(UnaryOperator<Room> change) {
            rooms.replaceAll(change);
            return this;
        }

        /** Replaces each lecturer who has been added by what the function makes of them. */
        public Builder changeLecturers(UnaryOperator<Lecturer> change) {
            lecturers.replaceAll(change);
            return this;
        }

        /** Replaces each lecture that has been added by what the function makes of it. */
        public Builder changeLectures(UnaryOperator<Lecture> change) {
            lectures.replaceAll(change);
            return this;
        }

        /**
         * Returns the seminar.
         *
         * @throws InvalidSeminarException with every mistake, such as an unknown id or costs that could overflow
         */
        public Seminar build() {
            return new Seminar(this);
        }
    }
}
