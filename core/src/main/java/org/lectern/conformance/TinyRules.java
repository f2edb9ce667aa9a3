package org.lectern.conformance;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.model.Slot;
import org.lectern.model.SlotTime;

/** Adds times, minutes, attributes and rules to a tiny seminar. It draws every kind from what the kind says it takes. */
final class TinyRules {
    private final Random random;
    private LocalDateTime clock = LocalDateTime.of(2027, 7, 5, 9, 0);

    TinyRules(Random random) {
        this.random = random;
    }

    /** Gives the slots unequal times, with some gaps and nights between them. */
    Slot timed(Slot slot) {
        if (random.nextInt(6) == 0) {
            clock = clock.plusDays(1).withHour(9).withMinute(0);
        }
        Slot.Builder timed = slot.toBuilder().start(SlotTime.of(clock));
        clock = clock.plusMinutes(any(List.of(30, 30, 45)));
        timed.end(SlotTime.of(clock));
        clock = clock.plusMinutes(any(List.of(0, 0, 0, 0, 10)));
        return timed.build();
    }

    Lecture withMinutes(Lecture lecture) {
        return lecture.length() > 1 || random.nextBoolean()
                ? lecture
                : lecture.toBuilder().minutes(any(List.of(20, 30, 40, 60))).build();
    }

    Seminar withRules(Seminar plain) {
        Seminar.Builder seminar = plain.toBuilder()
                .changeLectures(this::tagged)
                .changeRooms(room -> random.nextInt(3) == 0
                        ? room
                        : room.toBuilder()
                                .building(any(List.of("north", "south")))
                                .build());
        List<String> lectures = plain.ids(Axis.LECTURE);
        for (int pairs = lectures.size() < 2 ? 0 : 1 + random.nextInt(3); pairs > 0; pairs--) {
            List<String> pair = some(Set.copyOf(lectures), 2);
            seminar.similar(pair.get(0), pair.get(1), 1 + random.nextInt(4));
        }
        Map<String, Set<String>> attributes = seminar.build().attributes();
        for (int rules = 1 + random.nextInt(3); rules > 0; rules--) {
            seminar.rule(rule(attributes, lectures));
        }
        return seminar.build();
    }

    private Lecture tagged(Lecture lecture) {
        Lecture.Builder tagged = lecture.toBuilder().tag("group", some(Set.of("x", "y", "z"), random.nextInt(3)));
        return (random.nextInt(5) == 0 ? tagged : tagged.track(any(List.of("a", "b")))).build();
    }

    private Rule rule(Map<String, Set<String>> attributes, List<String> lectures) {
        Rule.Kind kind = any(List.of(Rule.Kind.values()));
        List<String> names = attributes.keySet().stream().sorted().toList();
        Rule rule = Rule.ofKind(kind).forEach(some(Set.copyOf(names), any(List.of(0, 1, 1, 2))));
        if ((kind == Rule.Kind.SAME || kind == Rule.Kind.APART) && lectures.size() > 1 && random.nextInt(3) == 0) {
            rule = rule.forEach(Stream.concat(rule.each().stream().skip(1), Stream.of("similar"))
                    .toList());
        }
        if (random.nextInt(3) == 0) {
            rule = rule.among(some(Set.copyOf(lectures), 1 + random.nextInt(3)));
        }
        for (String name : some(Set.copyOf(names), any(List.of(0, 0, 0, 1, 1, 2)))) {
            List<String> values = some(attributes.getOrDefault(name, Set.of()), 1 + random.nextInt(2));
            rule = values.isEmpty() ? rule : rule.where(name, values);
        }
        if (has(kind, "of")) {
            rule = rule.of(any(kind.attributes().isEmpty() ? names : kind.attributes()));
        }
        boolean either = kind.takes("count") && kind.takes("minutes");
        if (has(kind, "count")) {
            rule = rule.count(any(List.of(0, 1, 1, 2, 2, 3)));
        }
        if (either ? rule.count().isEmpty() : has(kind, "minutes")) {
            rule = rule.minutes(any(either ? List.of(0, 30, 45, 70) : List.of(0, 5, 15, 40)));
        }
        if (has(kind, "orNone")) {
            rule = rule.orNone();
        }
        return random.nextInt(3) == 0
                ? rule
                : rule.penalty(BigDecimal.valueOf(random.nextInt(25), random.nextInt(8) == 0 ? 1 : 0));
    }

    private boolean has(Rule.Kind kind, String key) {
        return kind.needs(key) || (kind.takes(key) && random.nextBoolean());
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private List<String> some(Set<String> items, int count) {
        List<String> shuffled = new ArrayList<>(items);
        Collections.sort(shuffled);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, Math.min(count, shuffled.size()));
    }
}
