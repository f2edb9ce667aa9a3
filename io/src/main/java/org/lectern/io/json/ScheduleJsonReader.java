package org.lectern.io.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lectern.io.BadInputException;
import org.lectern.io.Limits;
import org.lectern.io.ScheduleFile;
import org.lectern.io.json.JsonKeys.KnownKeys;
import org.lectern.io.source.InputProblems;
import org.lectern.io.source.TextSource;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;

/** Reads a schedule from JSON that {@link JsonSurvey} has passed. Other tools may have added keys of their own. */
public final class ScheduleJsonReader {
    private static final KnownKeys SCHEDULE =
            KnownKeys.open(0, "format", "placements", "cost", "status", "pinned", "revisions");
    private static final KnownKeys PLACEMENT = KnownKeys.open(4, "lecture", "lecturer", "room", "slot");

    private ScheduleJsonReader() {}

    /** Returns the schedule, or refuses the file with every mistake in it. */
    public static ScheduleFile read(TextSource source, Consumer<String> notes) throws BadInputException {
        ScheduleFile plain = JsonSyntax.parse(source, parser -> {
            parser.nextToken();
            return read(source, new JsonCursor(source.file(), parser));
        });
        return ScheduleHistoryJson.read(source, plain, notes);
    }

    private static ScheduleFile read(TextSource source, JsonCursor json) throws BadInputException {
        List<Placement> placements = null;
        List<String> pinned = List.of();
        Map<String, Integer> revisions = Map.of();
        Optional<BigDecimal> cost = Optional.empty();
        Optional<String> status = Optional.empty();
        JsonKeys keys = new JsonKeys(json, SCHEDULE);
        while (keys.next()) {
            switch (keys.key()) {
                case "placements" -> placements = placements(json);
                case "revisions" -> revisions = json.counts();
                case "pinned" -> pinned = json.texts();
                case "cost" -> cost = total(json);
                case "status" -> status = json.text();
                default -> json.parser.skipChildren();
            }
        }
        json.problems.throwIfAny();
        if (placements == null) {
            throw BadInputException.of(
                    source.file(),
                    "",
                    "the file has no \"placements\""
                            + status.map(word -> ": its status is " + InputProblems.quote(word))
                                    .orElse("")
                            + ". Name a file that holds a schedule.");
        }
        Schedule schedule = Schedule.of(placements);
        return (cost.isPresent() ? ScheduleFile.of(schedule, cost.get()) : ScheduleFile.of(schedule))
                .withPinned(pinned)
                .withRevisions(revisions);
    }

    private static Optional<BigDecimal> total(JsonCursor json) {
        Optional<BigDecimal> total = json.number();
        if (total.isPresent() && Math.abs((long) total.get().scale()) > Limits.DIGITS) {
            json.report(InputProblems.pastLimit(Limits.DIGITS, "digits in a number"));
        }
        return total;
    }

    private static List<Placement> placements(JsonCursor json) {
        List<Placement> placements = new ArrayList<>();
        if (json.enterList()) {
            while (json.nextItem()) {
                String[] ids = {"", "", "", ""};
                JsonKeys keys = new JsonKeys(json, PLACEMENT);
                while (keys.next()) {
                    ids[PLACEMENT.keys().indexOf(keys.key())] = json.text().orElse("");
                }
                placements.add(new Placement(ids[0], ids[1], ids[2], ids[3]));
            }
        }
        return placements;
    }
}
