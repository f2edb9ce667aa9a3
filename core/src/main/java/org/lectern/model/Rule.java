package org.lectern.model;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule between lectures. It picks lectures, splits them into groups, and measures by how much each group breaks it:
 * its excess. Without a penalty the excess must be 0. With one the rule is a wish, and each unit costs that much.
 *
 * <pre>{@code
 * Rule.breakOf(5).forEach("room")
 * Rule.same("room").forEach("track").penalty(10).named("A track keeps its room")
 * }</pre>
 *
 * <p>A rule is immutable: each step returns a changed copy. Its values are checked when the seminar is built.
 */
public final class Rule {
    /** What is measured in each group. Later releases may add kinds. */
    public enum Kind {
        /** Lectures beyond the count, or their minutes beyond those. */
        AT_MOST(Extent.LECTURE, "", "count minutes"),
        /** Lectures beyond the count, in each slot. */
        APART(Extent.SLOT, "", "count"),
        /** Different values beyond the count. */
        SAME(Extent.VALUE, "of", "count"),
        /** Different values short of the count, or of the group's size if that is less. */
        SPREAD(Extent.VALUE, "of", "count"),
        /** Free slots between each day's first and last lecture, or free blocks between the first and last of all, beyond the count. */
        COMPACT(Extent.SLOT, "", "of count", "slot", "block"),
        /** Lectures with no other of the group just before or after, that day. */
        NOT_ALONE(Extent.SLOT, "", ""),
        /** Pairs on one day or in one block that overlap, or have less than the minutes between them. */
        BREAK(Extent.PAIR, "minutes", ""),
        /** Those pairs that also differ in an attribute. */
        TRAVEL(Extent.PAIR, "minutes", "of"),
        /** Pairs in which the one listed first has not ended when the other starts. */
        BEFORE(Extent.PAIR, "", ""),
        /** For each lecture, the others in the whole seminar that overlap it. */
        PLENARY(Extent.PAIR, "", ""),
        /** Lectures short of the count, or minutes short of those. Empty groups count too, unless {@link Rule#orNone}. */
        AT_LEAST(Extent.LECTURE, "", "count minutes orNone"),
        /** The heaviest value's load less the lightest's, beyond the count or the minutes. */
        EVEN(Extent.VALUE, "of", "count minutes"),
        /** Days without a free stretch of the minutes, within the slots that {@code where} lists. */
        FREE(Extent.LECTURE, "minutes", ""),
        /** Pairs whose days, or starts, are fewer than the count apart. */
        SPACED(Extent.PAIR, "count", "of", "day", "slot");

        final Extent extent;
        private final String required;
        private final String optional;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<String> attributes;

        Kind(Extent extent, String required, String optional, String... attributes) {
            this.extent = extent;
            this.required = required;
            this.optional = optional;
            this.attributes = List.of(attributes);
        }

        /** Returns the kind that files call so. */
        public static Optional<Kind> named(String word) {
            return Stream.of(values()).filter(kind -> kind.word().equals(word)).findFirst();
        }

        /** Returns the word that files use, such as {@code at most}. */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }

        /**
         * Returns whether a rule of this kind may have {@code of}, {@code count}, {@code minutes} or {@code orNone}. No rule
         * has both a count and minutes, and {@link #AT_MOST} and {@link #AT_LEAST} need one of the two.
         */
        public boolean takes(String key) {
            return needs(key) || List.of(optional.split(" ")).contains(key);
        }

        /** Returns whether a rule of this kind must have {@code of}, {@code count} or {@code minutes}. */
        public boolean needs(String key) {
            return List.of(required.split(" ")).contains(key);
        }

        /** Returns the only attributes that {@code of} may name, or none where it may name any. */
        public List<String> attributes() {
            return attributes;
        }
    }

    /** What a kind counts within a group, which bounds the memory that it takes and the excess that it can have. */
    enum Extent {
        LECTURE,
        VALUE,
        SLOT,
        PAIR
    }

    private static final class Keys {
        private @Nullable String name;
        private @Nullable List<String> lectures;
        private Map<String, List<String>> where = Map.of();
        private List<String> each = List.of();
        private @Nullable String of;
        private OptionalInt count = OptionalInt.empty();
        private OptionalInt minutes = OptionalInt.empty();
        private boolean orNone;
        private @Nullable BigDecimal penalty;
    }

    private final Kind kind;
    private final Keys keys;

    private Rule(Kind kind, Keys keys) {
        this.kind = kind;
        this.keys = keys;
    }

    /** Returns a rule of this kind over all lectures, with nothing else set. */
    public static Rule ofKind(Kind kind) {
        return new Rule(kind, new Keys());
    }

    /** Returns the rule that a group has at most this many lectures. */
    public static Rule atMost(int count) {
        return ofKind(Kind.AT_MOST).count(count);
    }

    /** Returns the rule that a group's lectures last at most this many minutes in all. */
    public static Rule atMostMinutes(int minutes) {
        return ofKind(Kind.AT_MOST).minutes(minutes);
    }

    /** Returns the rule that every group that could have a lecture has at least this many. */
    public static Rule atLeast(int count) {
        return ofKind(Kind.AT_LEAST).count(count);
    }

    /** Returns the rule that every group that could have a lecture has at least this many minutes of them. */
    public static Rule atLeastMinutes(int minutes) {
        return ofKind(Kind.AT_LEAST).minutes(minutes);
    }

    /** Returns the rule that the loads of an attribute's values differ by one lecture at most, or by its count or minutes. */
    public static Rule even(String attribute) {
        return ofKind(Kind.EVEN).of(attribute);
    }

    /** Returns the rule that a group has this many free minutes in a row each day, within {@code where("slot", …)}. */
    public static Rule free(int minutes) {
        return ofKind(Kind.FREE).minutes(minutes);
    }

    /** Returns the rule that a group's lectures start this many days apart, or with {@code of("slot")} slots. */
    public static Rule spaced(int count) {
        return ofKind(Kind.SPACED).count(count);
    }

    /** Returns the rule that a group's lectures run one at a time, or {@link #count(int)} at a time. */
    public static Rule apart() {
        return ofKind(Kind.APART);
    }

    /** Returns the rule that a group's lectures share one value of an attribute, or {@link #count(int)} values. */
    public static Rule same(String attribute) {
        return ofKind(Kind.SAME).of(attribute);
    }

    /** Returns the rule that a group's lectures all differ in an attribute, or have {@link #count(int)} values of it. */
    public static Rule spread(String attribute) {
        return ofKind(Kind.SPREAD).of(attribute);
    }

    /** Returns the rule that a group's day has no free slot inside, or with {@code of("block")} no free block. */
    public static Rule compact() {
        return ofKind(Kind.COMPACT);
    }

    /** Returns the rule that each lecture has another of its group just before or after. */
    public static Rule notAlone() {
        return ofKind(Kind.NOT_ALONE);
    }

    /** Returns the rule that a group's lectures have this many minutes between them. */
    public static Rule breakOf(int minutes) {
        return ofKind(Kind.BREAK).minutes(minutes);
    }

    /** Returns the rule that a group's lectures have this many minutes between them where the building differs. */
    public static Rule travel(int minutes) {
        return ofKind(Kind.TRAVEL).minutes(minutes);
    }

    /** Returns the rule that a group's lectures run in the order in which they are listed. */
    public static Rule before() {
        return ofKind(Kind.BEFORE);
    }

    /** Returns the rule that nothing in the whole seminar runs beside these lectures. */
    public static Rule plenary() {
        return ofKind(Kind.PLENARY);
    }

    /** Returns this rule with the organiser's words for it, which every message then uses. */
    public Rule named(String name) {
        return with(copy -> copy.name = name);
    }

    /** Returns this rule for these lectures only. */
    public Rule among(Collection<String> lectures) {
        return with(copy -> copy.lectures = List.copyOf(lectures));
    }

    /** Returns this rule for these lectures only. */
    public Rule among(String... lectures) {
        return among(List.of(lectures));
    }

    /** Returns this rule for only the lectures that have one of these values of an attribute. */
    public Rule where(String attribute, Collection<String> values) {
        Map<String, List<String>> where = new LinkedHashMap<>(keys.where);
        where.put(attribute, List.copyOf(new LinkedHashSet<>(values)));
        return with(copy -> copy.where = Collections.unmodifiableMap(where));
    }

    /** Returns this rule for only the lectures that have one of these values of an attribute. */
    public Rule where(String attribute, String... values) {
        return where(attribute, List.of(values));
    }

    /** Returns the values that a lecture must have one of, by attribute. */
    public Map<String, List<String>> where() {
        return keys.where;
    }

    /** Returns this rule with a group for every combination of these attributes' values. */
    public Rule forEach(Collection<String> attributes) {
        return with(copy -> copy.each = List.copyOf(new LinkedHashSet<>(attributes)));
    }

    /** Returns this rule with a group for every combination of these attributes' values. */
    public Rule forEach(String... attributes) {
        return forEach(List.of(attributes));
    }

    /** Returns this rule with the attribute that it measures. */
    public Rule of(String attribute) {
        return with(copy -> copy.of = attribute);
    }

    /** Returns the attribute that is measured, where one was set. */
    public Optional<String> of() {
        return Optional.ofNullable(keys.of);
    }

    /** Returns this rule with a count. */
    public Rule count(int count) {
        return with(copy -> copy.count = OptionalInt.of(count));
    }

    /** Returns the count, where one was set. */
    public OptionalInt count() {
        return keys.count;
    }

    /** Returns this rule with a number of minutes. */
    public Rule minutes(int minutes) {
        return with(copy -> copy.minutes = OptionalInt.of(minutes));
    }

    /** Returns the minutes, where they were set. */
    public OptionalInt minutes() {
        return keys.minutes;
    }

    /** Returns this {@code at least} rule so that a group with no lecture meets it. */
    public Rule orNone() {
        return with(copy -> copy.orNone = true);
    }

    /** Returns whether a group with no lecture meets this {@code at least} rule. */
    public boolean isOrNone() {
        return keys.orNone;
    }

    /** Returns this rule as a wish, at this price for each unit of excess. */
    public Rule penalty(BigDecimal penalty) {
        return with(copy -> copy.penalty = penalty);
    }

    /** Returns this rule as a wish, at this price for each unit of excess. */
    public Rule penalty(long penalty) {
        return penalty(BigDecimal.valueOf(penalty));
    }

    /** Returns the penalty of a wish, or nothing for a rule that must hold. */
    public Optional<BigDecimal> penalty() {
        return Optional.ofNullable(keys.penalty);
    }

    /** Returns what is measured. */
    public Kind kind() {
        return kind;
    }

    /** Returns the organiser's words for the rule. */
    public Optional<String> name() {
        return Optional.ofNullable(keys.name);
    }

    /** Returns the ids of the only lectures that the rule is about, or nothing when it is about all. */
    public Optional<List<String>> lectures() {
        return Optional.ofNullable(keys.lectures);
    }

    /** Returns the attributes that split the lectures into groups. */
    public List<String> each() {
        return keys.each;
    }

    @Override
    public String toString() {
        return name().orElse(kind.word() + of().map(" "::concat).orElse("") + " " + keys.each);
    }

    private Rule with(Consumer<Keys> change) {
        Keys copy = new Keys();
        copy.name = keys.name;
        copy.lectures = keys.lectures;
        copy.where = keys.where;
        copy.each = keys.each;
        copy.of = keys.of;
        copy.count = keys.count;
        copy.minutes = keys.minutes;
        copy.orNone = keys.orNone;
        copy.penalty = keys.penalty;
        change.accept(copy);
        return new Rule(kind, copy);
    }
}
