package org.lectern.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.Cancellation;
import org.lectern.study.results.RunStatus;
import org.lectern.study.results.Study;

@EnabledOnOs(OS.LINUX)
class ProcessWatchdogTest {
    private final Cancellation cancellation = new Cancellation();

    @TempDir
    Path folder;

    @Test
    void aProcessThatHangsIsEndedJustAfterItsGrace() throws Exception {
        Files.writeString(folder.resolve("journal"), "began\n");
        Journal.LastEvent end = watchASleeper(1000, 2).orElseThrow();
        assertEquals(RunStatus.KILLED, end.ending());
        assertEquals(6, end.seconds());
    }

    @Test
    void theTimeLimitDoesNotRunWhileTheSeminarIsRead() throws Exception {
        Journal.LastEvent end = watchASleeper(1000, 100).orElseThrow();
        assertTrue(end.note().contains("before it began"), end.note());
        assertEquals(0, end.seconds());
    }

    @Test
    void aProcessThatOutgrowsItsMemoryIsEnded() throws Exception {
        assertEquals(RunStatus.OUT_OF_MEMORY, watchASleeper(0, 0).orElseThrow().ending());
    }

    @Test
    void aCancellationEndsTheProcessWithoutAVerdict() throws Exception {
        cancellation.cancel();
        assertEquals(Optional.empty(), watchASleeper(1000, 0));
    }

    @Test
    void aLineThatAKillCutShortIsNotRead() throws Exception {
        Path journal = Files.writeString(folder.resolve("journal"), "began\npoint\t1500000\t120\t\npoint\t2000000\t11");
        Journal.Contents told = Journal.read(journal);
        assertEquals(1.5, told.trace().lastSeconds());
        assertEquals(Optional.empty(), told.end());
    }

    /** The limit is 1 s, and the clock moves on by so many seconds at each look. */
    private Optional<Journal.LastEvent> watchASleeper(long megabytes, long step) throws Exception {
        Process sleeper = new ProcessBuilder("sleep", "600").start();
        AtomicLong clock = new AtomicLong();
        Study.RunLimits terms = new Study.RunLimits(1, 0, 1, megabytes);
        Optional<Journal.LastEvent> end = new ProcessWatchdog(
                        sleeper, folder.resolve("journal"), terms, () -> clock.addAndGet(step * 1_000_000_000))
                .await(cancellation);
        assertFalse(sleeper.isAlive());
        return end;
    }
}
