package org.lectern.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.model.Seminar;

class AxialTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"3 2 3 4\n5 6 7.5 8", "3 2\r\n3\r\n2\r\n3\r\n4\r\n5\r\n6\r\n7.5\r\n8\r\n"})
    void theHeadingIsOptional(String text) throws Exception {
        Seminar seminar = read(text);
        assertEquals(new BigDecimal("7.5"), Seminars.cost(seminar, 1, 1, 0, 0));
        assertEquals(1, seminar.lecturers().get(1).maxLectures().orElseThrow());
        assertEquals(1, seminar.rooms().size());
    }

    @ParameterizedTest
    @CsvSource({
        "1 2 3 4 5 6 7, has 7 numbers",
        "3 3/1 2 3 4 5 6 7 8, has 10 numbers",
        "/, has 0 numbers",
        "1/x, 'line 2: \"x\" is not a number'",
        "1e999999999, too large"
    })
    void anythingElseIsRefused(String text, String message) {
        String refusal = assertThrows(BadInputException.class, () -> read(text.replace('/', '\n')))
                .getMessage();
        assertTrue(refusal.contains(message), refusal);
    }

    private Seminar read(String text) throws Exception {
        Path file = Files.writeString(folder.resolve("costs.txt"), text);
        return SeminarFiles.read(file, ReadOptions.defaults().from("axial")).seminar();
    }
}
