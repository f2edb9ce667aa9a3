package org.lectern.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.check.Checker;
import org.lectern.check.Verdict;
import org.lectern.conformance.Enumeration;
import org.lectern.model.Seminar;

/** Files in format 1 must open for good. Never write the stored ones again. */
class StoredFormatTest {
    private static final BigDecimal OPTIMUM = new BigDecimal("10.749999");

    @ParameterizedTest
    @ValueSource(strings = {"seminar.json", "seminar.xlsx", "seminar-libreoffice.xlsx", "seminar"})
    void aStoredSeminarHasTheSameOptimum(String name) throws Exception {
        Seminar seminar = Seminars.read(stored(name));
        assertEquals(OPTIMUM, optimum(seminar));
        Seminars.assertSameMeaning(Seminars.read(stored("seminar.json")), seminar);
    }

    @Test
    void theStoredScheduleIsValidAtThatCost() throws Exception {
        Seminar seminar = Seminars.read(stored("seminar.json"));
        ScheduleFile file = ScheduleFiles.read(stored("schedule.json"), seminar, ReadOptions.defaults());
        Verdict verdict = Checker.check(seminar, file.schedule());
        assertTrue(verdict.isValid());
        assertEquals(OPTIMUM, verdict.cost());
        assertEquals(Optional.of(OPTIMUM), file.statedCost());
    }

    @Test
    void theStoredAxialFileHasTheSameOptimum() throws Exception {
        ReadOptions axial = ReadOptions.defaults().from("axial");
        assertEquals(
                BigDecimal.valueOf(17),
                optimum(SeminarFiles.read(stored("axial.txt"), axial).seminar()));
    }

    private static BigDecimal optimum(Seminar seminar) {
        return seminar.fromUnits(Enumeration.of(seminar).leastCost().orElseThrow());
    }

    private static Path stored(String name) throws URISyntaxException {
        return Path.of(StoredFormatTest.class.getResource("format1/" + name).toURI());
    }
}
