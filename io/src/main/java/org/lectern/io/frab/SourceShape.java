package org.lectern.io.frab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.io.Limits;
import org.lectern.io.json.JsonTree;

/**
 * The keys that each kind of object has in a source, in their order. A programme that is written in its own format is put
 * into that shape, so that it differs from its source only in what has changed.
 */
final class SourceShape {
    /** What the writers add for the schemas' sake, and a source without it does not want. */
    private static final Pattern MADE_UP = Pattern.compile(
            "\\w*/(generator|@?guid|@?id|slug|url|type|abstract|subtitle|links|language)|conference/rooms|event/date|day/@(start|end)");

    private static final String NULLS = " nulls";

    final Map<String, List<String>> keys = new LinkedHashMap<>();

    SourceShape(@Nullable Object stored) {
        JsonTree.object(stored)
                .forEach((kind, order) -> keys.put(
                        kind,
                        JsonTree.items(order).stream().map(Object::toString).toList()));
    }

    /** Notes that a key follows another, or comes first. */
    void saw(String kind, String before, String key) {
        List<String> order = keys.computeIfAbsent(kind, unused -> new ArrayList<>());
        if (order.size() < Limits.NESTING * 4 && !order.contains(key)) {
            order.add(order.indexOf(before) + 1, key);
        }
    }

    void saw(String kind, @Nullable Object json) {
        String before = "";
        for (Map.Entry<?, ?> member : json instanceof Map<?, ?> map ? map.entrySet() : Set.<Map.Entry<?, ?>>of()) {
            String key = String.valueOf(member.getKey());
            saw(kind, before, key);
            if (member.getValue() == null) {
                saw(kind + NULLS, "", key);
            }
            saw(kindOf(kind, key), member.getValue());
            before = key;
        }
        if (json instanceof List<?> items) {
            items.forEach(item -> saw(kind.equals("rooms") ? "room" : kind, item));
        }
    }

    /** Returns a value with its objects in this shape. */
    Object arrange(String kind, Object value) {
        if (value instanceof List<?> items) {
            return JsonTree.items(items).stream()
                    .map(item -> arrange(kind.equals("rooms") ? "room" : kind, item))
                    .toList();
        }
        List<String> order = keys.get(kind);
        if (!(value instanceof Map) || order == null) {
            return value;
        }
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        JsonTree.object(value).forEach((key, item) -> {
            String own = !order.contains(key) && order.contains("@" + key) ? "@" + key : key;
            if (order.contains(own) || !MADE_UP.matcher(kind + "/" + own).matches()) {
                members.put(own, arrange(kindOf(kind, own), item));
            }
        });
        keys.getOrDefault(kind + NULLS, List.of()).forEach(key -> members.putIfAbsent(key, null));
        Map<String, @Nullable Object> arranged = new LinkedHashMap<>();
        order.stream()
                .filter(key -> members.containsKey(key) && !kind.equals("rooms"))
                .forEach(key -> arranged.put(key, members.get(key)));
        arranged.putAll(members);
        return arranged;
    }

    /** In JSON a day's rooms are an object, whose keys are their names. */
    private static String kindOf(String kind, String key) {
        return kind.equals("rooms") ? "event" : key;
    }
}
