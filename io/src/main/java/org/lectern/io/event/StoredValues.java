package org.lectern.io.event;

import java.time.DateTimeException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.text.Nearest;

/** An object within the details. Whatever is wrong with it is an {@link IllegalArgumentException} that names the key. */
final class StoredValues {
    private final Map<?, ?> values;

    StoredValues(@Nullable Object value, String... keys) {
        if (value != null && !(value instanceof Map)) {
            throw new IllegalArgumentException("expected an object in { }, but found " + value + ".");
        }
        values = value instanceof Map<?, ?> map ? map : Map.of();
        for (Object key : values.keySet()) {
            if (!List.of(keys).contains(key)) {
                throw new IllegalArgumentException(
                        "unknown key \"" + key + "\"." + Nearest.hint(key.toString(), List.of(keys)));
            }
        }
    }

    /** Returns the entries that say something, from keys and values in turn. A value may be optional. */
    static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int n = 0; n < keysAndValues.length; n += 2) {
            Object value = keysAndValues[n + 1];
            value = value instanceof Optional<?> optional ? optional.orElse(null) : value;
            if (value != null && !value.equals(false) && !(value instanceof Collection<?> all && all.isEmpty())) {
                object.put(keysAndValues[n].toString(), value);
            }
        }
        return object;
    }

    /** Returns the details with this object in the place of Lectern's own. */
    static Map<String, Object> into(Map<String, Object> details, Map<String, Object> own) {
        Map<String, Object> all = EventData.without(details);
        if (!own.isEmpty()) {
            all.put(EventData.KEY, own);
        }
        return all;
    }

    <T> Optional<T> optional(String key, Function<String, T> parser) {
        return Optional.ofNullable(values.get(key)).map(value -> at(key, value, one -> parser.apply(text(one))));
    }

    <T> T required(String key, Function<String, T> parser) {
        return optional(key, parser).orElseThrow(() -> new IllegalArgumentException("\"" + key + "\" is missing."));
    }

    List<String> texts(String key) {
        return list(key, StoredValues::text);
    }

    <T> List<T> list(String key, Function<Object, T> reader) {
        Object value = values.get(key);
        List<?> items = value instanceof List<?> list ? list : value == null ? List.of() : List.of(value);
        return items.stream().map(item -> at(key, item, reader)).toList();
    }

    static String text(@Nullable Object value) {
        if (value == null || value instanceof Map || value instanceof List) {
            throw new IllegalArgumentException("expected text in double quotes, but found " + value + ".");
        }
        return value.toString();
    }

    private static <T> T at(String key, Object value, Function<Object, T> reader) {
        try {
            return reader.apply(value);
        } catch (NumberFormatException | DateTimeException e) {
            throw new IllegalArgumentException(key + ": \"" + value + "\" is not a valid value here.", e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(key + ": " + e.getMessage(), e);
        }
    }
}
