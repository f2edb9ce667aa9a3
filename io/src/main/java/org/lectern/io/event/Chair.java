package org.lectern.io.event;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Someone who can chair sessions.
 *
 * @param unavailable the ids of the slots in which they cannot
 */
public record Chair(
        String name,
        List<String> unavailable,
        Optional<Integer> maxSessions,
        List<String> topics,
        Optional<String> email) {
    public Chair {
        unavailable = List.copyOf(unavailable);
        topics = List.copyOf(topics);
        if (maxSessions.orElse(0) < 0) {
            throw new IllegalArgumentException("the most sessions of " + name + " are negative. Use 0 or more.");
        }
    }

    static Chair read(Object value) {
        StoredValues stored = new StoredValues(value, "name", "unavailable", "maxSessions", "topics", "email");
        return new Chair(
                stored.required("name", String::valueOf),
                stored.texts("unavailable"),
                stored.optional("maxSessions", Integer::valueOf),
                stored.texts("topics"),
                stored.optional("email", String::valueOf));
    }

    Map<String, Object> stored() {
        return StoredValues.object(
                "name", name, "unavailable", unavailable, "maxSessions", maxSessions, "topics", topics, "email", email);
    }
}
