package org.lectern.io.json;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lectern.io.BadInputException;
import org.lectern.io.source.TextSource;
import org.lectern.model.Mistake;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Finds the lines of a seminar's mistakes by reading the file again, so that a good file pays nothing for them. */
final class MistakeLines {
    private final Map<String, Integer> lines = new HashMap<>();

    private MistakeLines() {}

    static void report(List<Mistake> mistakes, TextSource source, JsonCursor json) throws BadInputException {
        MistakeLines finder = new MistakeLines();
        for (Mistake mistake : mistakes) {
            for (String path = mistake.path(); !path.isEmpty(); path = parent(path)) {
                finder.lines.put(path, 0);
            }
        }
        JsonSyntax.parse(source, parser -> {
            parser.nextToken();
            finder.visit(parser, "");
            return finder;
        });
        List<Mistake> fresh = mistakes.stream()
                .filter(mistake -> !json.isFaulty(mistake.path())
                        && !(mistake.key().equals("id") && json.isFaulty(parent(mistake.path()))))
                .toList();
        for (Mistake mistake : fresh) {
            json.report(finder.lineOf(mistake.path()), mistake.path(), mistake.message());
        }
    }

    private void visit(JsonParser parser, String path) {
        if (!path.isEmpty()
                && !lines.replace(path, 0, parser.currentTokenLocation().getLineNr())) {
            parser.skipChildren();
        } else if (parser.hasToken(JsonToken.START_ARRAY)) {
            for (int n = 0; parser.nextToken() != JsonToken.END_ARRAY; n++) {
                visit(parser, path + "[" + n + "]");
            }
        } else if (parser.hasToken(JsonToken.START_OBJECT)) {
            for (String key = parser.nextName(); key != null; key = parser.nextName()) {
                parser.nextToken();
                visit(parser, path.isEmpty() ? key : path + "." + key);
            }
        }
    }

    private int lineOf(String path) {
        int line = lines.getOrDefault(path, 1);
        return line > 0 ? line : lineOf(parent(path));
    }

    private static String parent(String path) {
        return path.substring(0, Math.max(0, Math.max(path.lastIndexOf('.'), path.lastIndexOf('['))));
    }
}
