package org.lectern.editor.http;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/**
 * A request that has been let in.
 *
 * @param route the method and the path after the secret, such as {@code POST move}
 * @param fields those of the query, or of a posted form
 */
public record HttpCall(String route, Map<String, String> fields) {
    static HttpCall of(String route, String form) {
        Map<String, String> fields = new HashMap<>();
        try {
            for (String field : form.split("&", -1)) {
                int equals = field.indexOf('=');
                if (equals > 0) {
                    fields.put(
                            field.substring(0, equals),
                            URLDecoder.decode(field.substring(equals + 1), StandardCharsets.UTF_8));
                }
            }
        } catch (IllegalArgumentException malformed) {
            throw new HttpRefusal(400, "The request is not a well-formed form.");
        }
        return new HttpCall(route, fields);
    }

    public boolean has(String field) {
        return fields.containsKey(field);
    }

    /** Returns a field that picks one of some texts. So a request can choose a file, but never name one. */
    public String oneOf(String field, Collection<String> choices) {
        String text = fields.getOrDefault(field, "");
        if (!choices.contains(text)) {
            throw new HttpRefusal(400, "That " + field + " is not among the choices now.");
        }
        return text;
    }

    /** Returns a field that is a whole number from 0 up to, and not including, the limit. */
    public int number(String field, int limit) {
        String text = fields.getOrDefault(field, "");
        if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) >= limit) {
            throw new HttpRefusal(400, "The field " + field + " must be a whole number below " + limit + ".");
        }
        return Integer.parseInt(text);
    }
}
