package org.lectern.json;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;

/** A JSON file laid out for people and for diffs: a line for each key, and one for each item of a list. */
public final class JsonDocument {
    private final Writer out;

    public JsonDocument(Writer out, String format) throws IOException {
        this.out = out;
        out.write("{\n  \"format\": " + JsonObject.quote(format));
    }

    /** Starts a key whose value the caller writes. */
    public void key(String key) throws IOException {
        out.write(",\n  \"" + key + "\": ");
    }

    public void put(String key, String json) throws IOException {
        key(key);
        out.write(json);
    }

    public <T> void list(String key, List<T> items, Function<T, Object> json) throws IOException {
        key(key);
        lines(items, json, "  ");
    }

    public <T> void lines(List<T> items, Function<T, Object> json, String indent) throws IOException {
        String separator = "[\n";
        for (T item : items) {
            out.write(separator + indent + "  " + json.apply(item));
            separator = ",\n";
        }
        out.write(items.isEmpty() ? "[]" : "\n" + indent + "]");
    }

    public void end() throws IOException {
        out.write("\n}\n");
        out.flush();
    }
}
