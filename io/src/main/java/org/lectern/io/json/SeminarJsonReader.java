package org.lectern.io.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.lectern.io.BadInputException;
import org.lectern.io.json.JsonKeys.KnownKeys;
import org.lectern.io.source.TextSource;
import org.lectern.io.source.Zones;
import org.lectern.model.Apart;
import org.lectern.model.Axis;
import org.lectern.model.InvalidSeminarException;
import org.lectern.model.Seminar;
import tools.jackson.core.JsonToken;

/** Reads a seminar from JSON that {@link JsonSurvey} has passed. */
public final class SeminarJsonReader {
    private static final KnownKeys SEMINAR = KnownKeys.closed(
            5,
            "format",
            "slots",
            "rooms",
            "lecturers",
            "lectures",
            "name",
            "timezone",
            "maxParallel",
            "unsuitableRoom",
            "apart",
            "before",
            "rules",
            "similar",
            "costs",
            "details");
    private static final KnownKeys APART = KnownKeys.closed(1, "lectures", "penalty");

    private final JsonCursor json;
    private final Seminar.Builder seminar = Seminar.builder();
    private final Map<Axis, Integer> sizes = new EnumMap<>(Axis.class);
    private final List<CostTableJson> tables = new ArrayList<>();

    private SeminarJsonReader(JsonCursor json) {
        this.json = json;
    }

    /** Returns the seminar, or refuses the file with every mistake in it. */
    public static Seminar read(TextSource source) throws BadInputException {
        return JsonSyntax.parse(source, parser -> {
            parser.nextToken();
            SeminarJsonReader reader = new SeminarJsonReader(new JsonCursor(source.file(), parser));
            reader.readKeys();
            return reader.build(source);
        });
    }

    private void readKeys() {
        EntityJson entities = new EntityJson(json);
        JsonKeys keys = new JsonKeys(json, SEMINAR);
        while (keys.next()) {
            switch (keys.key()) {
                case "format" -> json.parser.skipChildren();
                case "name" -> json.text().ifPresent(seminar::name);
                case "timezone" -> json.text().ifPresent(this::timezone);
                case "maxParallel" -> json.count().ifPresent(seminar::maxParallel);
                case "unsuitableRoom" -> unsuitableRoom();
                case "slots" -> entities(Axis.SLOT, () -> seminar.slot(entities.slot()));
                case "rooms" -> entities(Axis.ROOM, () -> seminar.room(entities.room()));
                case "lecturers" -> entities(Axis.LECTURER, () -> seminar.lecturer(entities.lecturer()));
                case "lectures" -> entities(Axis.LECTURE, () -> seminar.lecture(entities.lecture()));
                case "apart" -> each(this::apart);
                case "before" -> each(this::before);
                case "rules" -> each(() -> seminar.rule(new RuleJson(json).read()));
                case "similar" -> each(this::similar);
                case "details" -> seminar.details(json.details());
                case "costs" -> each(() -> tables.add(new CostTableJson(json)));
                default -> throw keys.unhandled();
            }
        }
    }

    private Seminar build(TextSource source) throws BadInputException {
        if (sizes.size() < Axis.values().length) {
            // Without one of the lists, every reference to it would be reported as well.
            throw json.problems.refusal();
        }
        tables.forEach(table -> seminar.costs(table.build(sizes)));
        try {
            Seminar built = seminar.build();
            json.problems.throwIfAny();
            return built;
        } catch (InvalidSeminarException e) {
            MistakeLines.report(e.mistakes(), source, json);
            throw json.problems.refusal();
        }
    }

    private void entities(Axis axis, Runnable item) {
        int size = each(item);
        if (size >= 0) {
            sizes.put(axis, size);
        }
    }

    /** Returns the number of items, or -1 where the value is no list. */
    private int each(Runnable item) {
        if (!json.enterList()) {
            return -1;
        }
        int size = 0;
        for (; json.nextItem(); size++) {
            item.run();
        }
        return size;
    }

    private void timezone(String name) {
        Zones.named(name).ifPresentOrElse(seminar::timezone, () -> json.report(Zones.unknown(name)));
    }

    private void unsuitableRoom() {
        if (json.parser.currentToken().isNumeric()) {
            json.cost().ifPresent(seminar::unsuitableRoom);
        } else if (json.parser.hasToken(JsonToken.VALUE_STRING)
                && json.parser.getString().equals("forbid")) {
            seminar.forbidUnsuitableRooms();
        } else {
            json.mismatch("a cost or \"forbid\"");
        }
    }

    private void apart() {
        List<String> lectures = List.of();
        BigDecimal penalty = null;
        JsonKeys keys = new JsonKeys(json, APART);
        while (keys.next()) {
            if (keys.key().equals("lectures")) {
                lectures = json.texts();
            } else {
                penalty = json.cost().orElse(null);
            }
        }
        seminar.apart(penalty == null ? Apart.rule(lectures) : Apart.wish(lectures, penalty));
    }

    private void similar() {
        List<String> pair = new ArrayList<>();
        int[] strength = {1};
        int size = each(() -> {
            if (pair.size() < 2) {
                pair.add(json.text().orElse(""));
            } else {
                strength[0] = json.count().orElse(1);
            }
        });
        if (size >= 0 && size != 3) {
            json.report(
                    "expected two lectures and a strength, as in [\"a\", \"b\", 42], but found " + size + " values.");
        }
        // A stand-in keeps the positions of the later pairs.
        seminar.similar(size < 2 ? "" : pair.get(0), size < 2 ? "" : pair.get(1), strength[0]);
    }

    private void before() {
        List<String> pair = json.texts();
        if (pair.size() == 2) {
            seminar.before(pair.get(0), pair.get(1));
            return;
        }
        if (!json.isFaulty(json.path())) {
            json.report("expected two lectures, the earlier and the later, but found " + pair.size() + ".");
        }
        // A stand-in keeps the positions of the later rules.
        seminar.before("", "");
    }
}
