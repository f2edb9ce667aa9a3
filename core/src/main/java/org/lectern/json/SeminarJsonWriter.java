package org.lectern.json;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.OptionalInt;
import org.lectern.model.Apart;
import org.lectern.model.Availability;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;
import org.lectern.model.Lecture;
import org.lectern.model.Lecturer;
import org.lectern.model.Room;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.model.Slot;

/** Writes a seminar as JSON. Cost tables keep their shape. */
public final class SeminarJsonWriter {
    public static final String FORMAT = "lectern/1";

    private final Seminar seminar;
    private final Writer out;
    private final JsonDocument document;

    private SeminarJsonWriter(Seminar seminar, Writer out) throws IOException {
        this.seminar = seminar;
        this.out = out;
        document = new JsonDocument(out, FORMAT);
    }

    /** Writes the seminar and flushes the writer. */
    public static void write(Seminar seminar, Writer out) throws IOException {
        new SeminarJsonWriter(seminar, out).write();
    }

    private void write() throws IOException {
        settings();
        document.list("slots", seminar.slots(), SeminarJsonWriter::slot);
        document.list("rooms", seminar.rooms(), SeminarJsonWriter::room);
        document.list("lecturers", seminar.lecturers(), SeminarJsonWriter::lecturer);
        document.list("lectures", seminar.lectures(), SeminarJsonWriter::lecture);
        if (!seminar.apart().isEmpty()) {
            document.list("apart", seminar.apart(), SeminarJsonWriter::apart);
        }
        if (!seminar.before().isEmpty()) {
            document.list("before", seminar.before(), rule -> JsonObject.list(List.of(rule.first(), rule.second())));
        }
        if (!seminar.rules().isEmpty()) {
            document.list("rules", seminar.rules(), SeminarJsonWriter::rule);
        }
        if (!seminar.similar().isEmpty()) {
            document.list(
                    "similar",
                    seminar.similar(),
                    pair -> JsonObject.value(List.of(pair.lecture(), pair.other(), pair.strength())));
        }
        if (!seminar.costs().isEmpty()) {
            costs();
        }
        document.end();
    }

    private void settings() throws IOException {
        if (seminar.name().isPresent()) {
            document.put("name", JsonObject.quote(seminar.name().get()));
        }
        if (seminar.timezone().isPresent()) {
            document.put("timezone", JsonObject.quote(seminar.timezone().get().getId()));
        }
        if (seminar.maxParallel().isPresent()) {
            document.put("maxParallel", Integer.toString(seminar.maxParallel().getAsInt()));
        }
        String unsuitable = seminar.unsuitableRoom().map(JsonObject::number).orElse("\"forbid\"");
        if (!unsuitable.equals("1")) {
            document.put("unsuitableRoom", unsuitable);
        }
        if (!seminar.details().isEmpty()) {
            document.put("details", JsonObject.value(seminar.details()));
        }
    }

    private static JsonObject slot(Slot slot) {
        return new JsonObject()
                .text("id", slot.id())
                .text("start", slot.start())
                .text("end", slot.end())
                .text("block", slot.block())
                .text("day", slot.day())
                .count("maxParallel", slot.maxParallel());
    }

    private static JsonObject room(Room room) {
        JsonObject json = new JsonObject()
                .text("id", room.id())
                .text("name", room.name())
                .text("building", room.building())
                .count("capacity", room.capacity())
                .texts("features", room.features());
        return with(json, room.availability()).map("details", room.details());
    }

    private static JsonObject lecturer(Lecturer lecturer) {
        JsonObject json = new JsonObject()
                .text("id", lecturer.id())
                .text("name", lecturer.name())
                .count("maxLectures", lecturer.maxLectures());
        return with(json, lecturer.availability()).map("details", lecturer.details());
    }

    private static JsonObject lecture(Lecture lecture) {
        JsonObject json = new JsonObject()
                .text("id", lecture.id())
                .text("title", lecture.title())
                .text("track", lecture.track())
                .raw("lecturers", JsonObject.list(lecture.lecturers()))
                .texts("with", lecture.coPresenters())
                .count("length", lecture.length() == 1 ? OptionalInt.empty() : OptionalInt.of(lecture.length()))
                .count("minutes", lecture.minutes())
                .map("tags", lecture.tags())
                .count("audience", lecture.audience())
                .texts("needs", lecture.needs())
                .texts("rooms", lecture.rooms());
        with(json, lecture.availability());
        String pin = new JsonObject()
                .text("slot", lecture.pinSlot())
                .text("room", lecture.pinRoom())
                .text("lecturer", lecture.pinLecturer())
                .toString();
        return (pin.equals("{}") ? json : json.raw("pin", pin)).map("details", lecture.details());
    }

    private static JsonObject with(JsonObject json, Availability availability) {
        return json.texts("available", availability.available()).texts("unavailable", availability.unavailable());
    }

    private static JsonObject apart(Apart apart) {
        JsonObject json = new JsonObject().raw("lectures", JsonObject.list(apart.lectures()));
        apart.penalty().ifPresent(penalty -> json.raw("penalty", JsonObject.number(penalty)));
        return json;
    }

    private static JsonObject rule(Rule rule) {
        JsonObject json = new JsonObject()
                .text("name", rule.name())
                .text("rule", rule.kind().word())
                .text("of", rule.of())
                .count("count", rule.count())
                .count("minutes", rule.minutes())
                .texts("each", rule.each())
                .map("where", rule.where())
                .texts("lectures", rule.lectures());
        if (rule.isOrNone()) {
            json.raw("orNone", "true");
        }
        rule.penalty().ifPresent(penalty -> json.raw("penalty", JsonObject.number(penalty)));
        return json;
    }

    private void costs() throws IOException {
        document.key("costs");
        String separator = "[\n";
        for (CostTable table : seminar.costs()) {
            out.write(separator + "    {\"over\": "
                    + JsonObject.list(table.axes().stream().map(Axis::word).toList()));
            if (table instanceof CostTable.Dense dense) {
                out.write(", \"values\": ");
                values(dense, 0, 0, "    ");
            } else if (table instanceof CostTable.Sparse sparse) {
                out.write(", \"default\": " + JsonObject.number(sparse.defaultCost()) + ", \"entries\": ");
                document.lines(sparse.entries(), SeminarJsonWriter::entry, "    ");
            }
            out.write('}');
            separator = ",\n";
        }
        out.write("\n  ]");
    }

    private static String entry(CostTable.Entry entry) {
        String ids = JsonObject.list(entry.ids());
        return ids.substring(0, ids.length() - 1) + ", " + JsonObject.number(entry.cost()) + "]";
    }

    /** Writes the part of a table that starts at this cell, and returns the cell after it. */
    private int values(CostTable.Dense table, int depth, int first, String indent) throws IOException {
        int size = seminar.ids(table.axes().get(depth)).size();
        boolean innermost = depth == table.axes().size() - 1;
        int cell = first;
        out.write('[');
        for (int n = 0; n < size; n++) {
            out.write(n == 0 ? "" : ",");
            if (innermost) {
                out.write(table.value(cell++).toPlainString());
            } else {
                out.write("\n  " + indent);
                cell = values(table, depth + 1, cell, indent + "  ");
            }
        }
        out.write(innermost || size == 0 ? "]" : "\n" + indent + "]");
        return cell;
    }
}
