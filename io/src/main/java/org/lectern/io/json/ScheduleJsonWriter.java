package org.lectern.io.json;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Optional;
import org.lectern.Conflict;
import org.lectern.Move;
import org.lectern.Result;
import org.lectern.check.Checker;
import org.lectern.check.Verdict;
import org.lectern.io.Timetable;
import org.lectern.json.JsonDocument;
import org.lectern.json.JsonObject;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;

/** Writes a schedule as JSON, with all that its solve found. */
public final class ScheduleJsonWriter {
    private ScheduleJsonWriter() {}

    /** Writes the schedule and flushes the writer. One with no solve behind it has a status only if it is valid. */
    public static void write(Timetable timetable, Writer out) throws IOException {
        JsonDocument document = new JsonDocument(out, JsonSurvey.SCHEDULE_FORMAT);
        Optional<Schedule> schedule = timetable.schedule();
        if (timetable.result().isPresent()) {
            outcome(timetable.result().get(), document);
        } else if (schedule.isPresent() && timetable.part().isEmpty()) {
            Verdict verdict = Checker.check(timetable.seminar(), schedule.get());
            if (verdict.isValid()) {
                document.put("status", JsonObject.quote(Result.Status.FEASIBLE.word()));
                document.put("cost", JsonObject.number(verdict.cost()));
            }
        }
        if (timetable.conflict().isPresent()) {
            document.put("conflict", conflict(timetable.conflict().get()));
        }
        if (schedule.isPresent()) {
            document.list("placements", schedule.get().placements(), ScheduleJsonWriter::placement);
        }
        if (timetable.result().isPresent()
                && !timetable.result().get().unplaced().isEmpty()) {
            document.put("unplaced", JsonObject.list(timetable.result().get().unplaced()));
        }
        if (!timetable.pinned().isEmpty()) {
            document.put("pinned", JsonObject.list(timetable.pinned()));
        }
        if (timetable.moves().isPresent()) {
            document.put(
                    "moved",
                    JsonObject.list(
                            timetable.moves().get().stream().map(Move::lecture).toList()));
        }
        if (!timetable.revisions().isEmpty()) {
            document.put("revisions", JsonObject.value(timetable.revisions()));
        }
        if (schedule.isPresent()) {
            ScheduleHistoryJson.write(timetable, document);
        }
        document.end();
    }

    private static void outcome(Result result, JsonDocument document) throws IOException {
        document.put("status", JsonObject.quote(result.status().word()));
        document.put("solver", JsonObject.quote(result.solver()));
        if (result.cost().isPresent()) {
            document.put("cost", JsonObject.number(result.cost().get()));
        }
        if (result.bound().isPresent()) {
            document.put("bound", JsonObject.number(result.bound().get()));
        }
        document.put(
                "seconds", JsonObject.number(BigDecimal.valueOf(result.elapsed().toNanos() / 1000, 6)));
    }

    private static String conflict(Conflict conflict) {
        JsonObject json = new JsonObject()
                .raw("lectures", JsonObject.list(conflict.lectures()))
                .text("message", conflict.message());
        return (conflict.isMinimal() ? json : json.raw("minimal", "false")).toString();
    }

    static JsonObject placement(Placement placement) {
        JsonObject json = new JsonObject();
        for (Axis axis : Axis.values()) {
            json.text(axis.word(), placement.id(axis));
        }
        return json;
    }
}
