package org.lectern.io.json;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.io.BadInputException;
import org.lectern.io.Limits;
import org.lectern.io.source.InputProblems;
import org.lectern.io.source.TextSource;
import org.lectern.json.SeminarJsonWriter;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * A first pass over a JSON file that keeps nothing. It checks the syntax, the version and the limits, and tells what the
 * file holds, so that a cut-off, newer or oversized file gets one message and takes no memory.
 */
public final class JsonSurvey {
    /** What a JSON file holds. */
    public enum FileKind {
        SEMINAR,
        SCHEDULE,
        PROGRAMME,
        TALKS
    }

    static final String SEMINAR_FORMAT = SeminarJsonWriter.FORMAT;
    static final String SCHEDULE_FORMAT = "lectern-schedule/1";

    private static final Set<String> LISTS =
            Set.of("slots", "rooms", "lecturers", "lectures", "apart", "before", "rules", "placements");

    private final TextSource source;
    private final JsonParser parser;
    private final Map<String, Allowance> budgets = new HashMap<>();
    private final Set<String> lists = new HashSet<>();
    private @Nullable FileKind kind;
    private boolean isForeign;

    private JsonSurvey(TextSource source, JsonParser parser) {
        this.source = source;
        this.parser = parser;
    }

    /** Returns what the file holds. A programme or a list of talks is left to its own reader as soon as it is recognised. */
    public static FileKind of(TextSource source) throws BadInputException {
        return JsonSyntax.parse(source, parser -> new JsonSurvey(source, parser).run());
    }

    private FileKind run() throws BadInputException {
        JsonToken first = parser.nextToken();
        if (first == JsonToken.START_ARRAY && parser.nextToken() == JsonToken.START_OBJECT) {
            return FileKind.TALKS;
        }
        if (first != JsonToken.START_OBJECT) {
            throw refusal(first == null ? "the file is empty." : "the file must be one JSON object, in { }.");
        }
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            JsonToken value = parser.nextToken();
            if (key.equals("format") && kind == null) {
                kind = kindOf(parser.getString());
            } else if (key.equals("schedule") && kind == null && lists.isEmpty() && value == JsonToken.START_OBJECT) {
                return FileKind.PROGRAMME;
            } else if (List.of("results", "sessions", "talks").contains(key)
                    && kind == null
                    && !lists.contains("lectures")
                    && value == JsonToken.START_ARRAY) {
                return FileKind.TALKS;
            } else if (key.equals("published")
                    && kind == null
                    && Set.of("slots").containsAll(lists)) { // A schedule of pretalx's API has slots too.

                return FileKind.TALKS;
            } else if (LISTS.contains(key) && value == JsonToken.START_ARRAY) {
                lists.add(key);
                list(budget(Limits.ENTITIES, "items in \"" + key + "\""));
            } else if (key.equals("costs") && value == JsonToken.START_ARRAY) {
                list(budget(Limits.COST_TABLES, "cost tables"));
            } else {
                isForeign |= value.isStructStart() && !key.equals("details");
                parser.skipChildren();
            }
        }
        if (!isAtEnd()) {
            throw refusal("there is more text after the closing }. Remove it.");
        }
        if (kind == null && !lists.contains("lectures") && !lists.contains("placements") && isForeign) {
            throw BadInputException.of(
                    source.file(),
                    "",
                    "this is no seminar, which has a \"format\" and \"lectures\", and no export of pretalx, Sessionize or frab that Lectern knows. Export the talks as CSV.");
        }
        return kind != null ? kind : lists.contains("placements") ? FileKind.SCHEDULE : FileKind.SEMINAR;
    }

    private boolean isAtEnd() {
        try {
            return parser.nextToken() == null;
        } catch (JacksonException e) {
            return false;
        }
    }

    private FileKind kindOf(String format) throws BadInputException {
        if (format.equals(SEMINAR_FORMAT)) {
            return FileKind.SEMINAR;
        }
        if (format.equals(SCHEDULE_FORMAT)) {
            return FileKind.SCHEDULE;
        }
        String known = format.startsWith("lectern-s") ? SCHEDULE_FORMAT : SEMINAR_FORMAT;
        throw refusal(
                format.matches("lectern(-schedule)?/([2-9]|[1-9][0-9.]+)")
                        ? "the format " + InputProblems.quote(format) + " is newer than this Lectern, which reads \""
                                + known + "\". Upgrade Lectern."
                        : "no format " + InputProblems.quote(format) + ". Write \"format\": \"" + known + "\".");
    }

    private void list(Allowance items) throws BadInputException {
        Allowance ids = budget(Limits.LIST_ITEMS, "items in all lists together");
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.spend();
            if (parser.currentToken() != JsonToken.START_OBJECT) {
                leaves(ids);
                continue;
            }
            for (String key = parser.nextName(); key != null; key = parser.nextName()) {
                boolean isList = parser.nextToken() == JsonToken.START_ARRAY;
                if (isList && key.equals("entries")) {
                    entries(budget(Limits.COST_ENTRIES, "cost entries"), ids);
                } else {
                    leaves(key.equals("values") ? budget(Limits.COST_VALUES, "cost values") : ids);
                }
            }
        }
    }

    private void entries(Allowance entries, Allowance ids) throws BadInputException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            entries.spend();
            if (parser.currentToken() != JsonToken.START_ARRAY) {
                parser.skipChildren();
                continue;
            }
            for (int n = 0; parser.nextToken() != JsonToken.END_ARRAY; n++) {
                parser.skipChildren();
                if (n > 4) {
                    ids.spend();
                }
            }
        }
    }

    /** An empty list or object counts as a value, or millions of them would pass. */
    private void leaves(Allowance budget) throws BadInputException {
        for (int depth = parser.currentToken().isStructStart() ? 1 : 0; depth > 0; ) {
            boolean justOpened = parser.currentToken().isStructStart();
            JsonToken token = parser.nextToken();
            if (token.isStructStart()) {
                depth++;
            } else if (token.isStructEnd()) {
                depth--;
            }
            if (token.isScalarValue() || (justOpened && token.isStructEnd() && depth > 0)) {
                budget.spend();
            }
        }
    }

    private Allowance budget(int limit, String things) {
        return budgets.computeIfAbsent(things, unused -> new Allowance(limit, things));
    }

    private BadInputException refusal(String cause) {
        return BadInputException.of(source.file(), JsonSyntax.place(parser), cause);
    }

    private final class Allowance {
        private final int limit;
        private final String things;
        private int spent;

        Allowance(int limit, String things) {
            this.limit = limit;
            this.things = things;
        }

        void spend() throws BadInputException {
            if (++spent > limit) {
                throw refusal(InputProblems.pastLimit(limit, things));
            }
        }
    }
}
