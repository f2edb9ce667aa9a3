package org.lectern.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.Conflict;
import org.lectern.Move;
import org.lectern.Result;
import org.lectern.Stop;
import org.lectern.io.formats.Template;
import org.lectern.io.json.ScheduleJsonWriter;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;

class ScheduleJsonTest {
    private static final Placement WELCOME = new Placement("welcome", "Ivanov", "Hall", "mon-1");

    @TempDir
    Path folder;

    @Test
    void aPartialReplanHasEveryField() throws Exception {
        Result result = Result.builder("exact")
                .ended(Duration.ofMillis(31), Stop.PROVED)
                .schedule(Schedule.of(List.of(WELCOME)), new BigDecimal("2.50"))
                .bound(new BigDecimal("1E+1").negate())
                .unplaced(List.of("cases"), true)
                .moves(List.of(new Move(new Placement("welcome", "Chen", "Lab", "gone"), WELCOME)), true)
                .infeasible(Conflict.of(List.of("cases"), "No \"room\".\u009B", false));
        String json = json(Timetable.of(Template.seminar("conference"), result));
        assertEquals("""
                {
                  "format": "lectern-schedule/1",
                  "status": "infeasible",
                  "solver": "exact",
                  "cost": 2.5,
                  "bound": -10,
                  "seconds": 0.031,
                  "conflict": {"lectures": ["cases"], "message": "No \\"room\\".\\u009b", "minimal": false},
                  "placements": [
                    {"lecture": "welcome", "lecturer": "Ivanov", "room": "Hall", "slot": "mon-1"}
                  ],
                  "unplaced": ["cases"],
                  "moved": ["welcome"],
                  "revisions": {"welcome": 1},
                  "event": "My seminar",
                  "allRooms": ["Hall", "Lab"],
                  "stored": []
                }
                """, json);
        assertEquals(List.of(WELCOME), read(json).schedule().placements());
        assertEquals(Optional.of(new BigDecimal("2.5")), read(json).statedCost());
    }

    @Test
    void aBrokenScheduleWithNoSolveBehindItClaimsNothing() throws Exception {
        Schedule schedule = Schedule.of(List.of(new Placement("gone", "nobody", "nowhere", "never")));
        ScheduleFile back = read(json(Timetable.of(Template.seminar("conference"), schedule)));
        assertEquals(schedule, back.schedule());
        assertEquals(Optional.empty(), back.statedCost());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"format": "lectern-schedule/1", "status": "unknown"} | its status is "unknown"
            {"format": "lectern-schedule/2", "placements": []}    | is newer
            {"format": "lectern/1"}                               | Is it the seminar?
            {"placements": [], "cost": 1e999999999}               | limit of 100 digits
            {"placements": [{"lecture": "a", "room": "r", "slot": "t"}]} | placements[0]: the key "lecturer" is missing
            """)
    void aFileWithoutAUsableScheduleSaysWhy(String json, String message) {
        String refusal = assertThrows(BadInputException.class, () -> read(json)).getMessage();
        assertTrue(refusal.contains(message), refusal);
    }

    private static String json(Timetable timetable) throws IOException {
        StringWriter out = new StringWriter();
        ScheduleJsonWriter.write(timetable, out);
        return out.toString();
    }

    private ScheduleFile read(String json) throws Exception {
        return ScheduleFiles.read(
                Files.writeString(folder.resolve("s.json"), json),
                Template.seminar("conference"),
                ReadOptions.defaults());
    }
}
