package org.lectern.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

final class SummerSchoolTest {
    @Test
    void theExampleWorkbookHoldsTheSameSeminarAsTheExampleJson() throws Exception {
        assertEquals(asJson("summer-school.json"), asJson("summer-school.xlsx"));
    }

    private static String asJson(String example) throws BadInputException, IOException {
        List<String> notes = new ArrayList<>();
        SeminarFile file = SeminarFiles.read(
                Path.of("..", "examples", example), ReadOptions.defaults().notes(notes::add));
        assertEquals(List.of(), notes);
        StringWriter json = new StringWriter();
        SeminarFiles.toJson(file.seminar(), json);
        return json.toString();
    }
}
