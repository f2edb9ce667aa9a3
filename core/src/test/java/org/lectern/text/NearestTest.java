package org.lectern.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearestTest {
    private static final List<String> KNOWN = List.of("lectures", "lecturers", "rooms", "maxParallel", "Иванов");

    @ParameterizedTest
    @CsvSource({
        "roms, rooms",
        "roooms, rooms",
        "rooma, rooms",
        "romos, rooms",
        "ROOMS, rooms",
        "lecturerss, lecturers",
        "lectres, lectures",
        "maxP, maxParallel",
        "иваноф, Иванов"
    })
    void aSlipLeadsToTheWordThatWasMeant(String typed, String meant) {
        assertEquals(Optional.of(meant), Nearest.to(typed, KNOWN));
    }

    @Test
    void aWordThatIsLikeNoneGetsNoHint() {
        assertEquals("", Nearest.hint("budget", KNOWN));
        assertEquals("", Nearest.hint("", KNOWN));
        assertEquals("", Nearest.hint("x".repeat(1_000_000), KNOWN));
        assertEquals("", Nearest.hint("rooms", List.of()));
    }

    @Test
    void swappingNeighboursIsOneSlip() {
        assertEquals(Optional.of("rooms"), Nearest.within("orosm", KNOWN, 2));
        assertEquals(Optional.empty(), Nearest.within("orosm", KNOWN, 1));
    }

    @Test
    void aHintFollowsASentence() {
        assertEquals(" Did you mean \"rooms\"?", Nearest.hint("room", KNOWN));
    }
}
