package org.lectern.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./lectern} in a bare checkout, with a Maven that only counts its builds and a Java that only echoes. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private Path checkout;

    @BeforeEach
    void layOut() throws IOException {
        checkout = folder.toRealPath().resolve("my checkout");
        put("pom.xml", "");
        for (String module :
                List.of("core", "flow", "relaxation", "heuristic", "exact", "io", "editor", "study", "cli")) {
            put(module + "/pom.xml", "");
            put(module + "/src/main/Source.java", "");
        }
        for (String file : List.of("lectern", "cli/src/main/launcher/java.sh", "cli/src/main/launcher/jvm.options")) {
            put(file, Files.readString(Path.of("..", file)));
        }
        put("jdk/release", "JAVA_VERSION=\"17.0.2\"\n");
        put("jdk/bin/javac", "");
        put("jdk/bin/java", "#!/bin/sh\nprintf '<%s>' \"$@\"\n");
        put("jdk/bin/mvn", """
                #!/bin/sh
                echo built >>builds
                echo 'Output of Maven'
                [ ! -e broken ] || exit 1
                mkdir cli/target/launcher/lib.new
                touch cli/target/lectern-cli-1.0.0.jar
                """);
        Files.createSymbolicLink(folder.resolve("link"), checkout.resolve("lectern"));
    }

    private void put(String name, String text) throws IOException {
        Path file = checkout.resolve(name);
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }

    private Process start() throws IOException {
        ProcessBuilder launcher = new ProcessBuilder("sh", "link", "solve", "my seminar", "");
        launcher.environment().put("JAVA_HOME", checkout.resolve("jdk").toString());
        launcher.environment().put("JAVA_OPTS", "-Xmx1g -Dstar=*");
        launcher.environment().merge("PATH", checkout.resolve("jdk/bin").toString(), (rest, own) -> own + ":" + rest);
        return launcher.directory(folder.toFile()).start();
    }

    private static Ran finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Ran(process.waitFor(), out, err);
    }

    private int buildsAfterARun() throws IOException, InterruptedException {
        finish(start()).exits(0);
        return Files.readAllLines(checkout.resolve("builds")).size();
    }

    @Test
    void itBuildsOnStandardErrorAndPassesOnArgumentsAndOptionsAsTheyAre() throws Exception {
        Ran ran = finish(start())
                .exits(0)
                .tells("Output of Maven")
                .prints("<-Dlectern.home=" + checkout + ">", "<-Xmx1g><-Dstar=*>", "<solve><my seminar><>");
        assertFalse(ran.out().contains("Maven"));
        assertEquals("", finish(start()).err());
    }

    @Test
    void itBuildsAgainOnlyWhenASourceIsChangedOrDeleted() throws Exception {
        assertEquals(1, buildsAfterARun());
        put("io/src/test/SourceTest.java", "a test");
        assertEquals(1, buildsAfterARun());
        put("io/src/main/Source.java", "changed");
        assertEquals(2, buildsAfterARun());
        put("io/target/classes/Source.class", "");
        Files.delete(checkout.resolve("io/src/main/Source.java"));
        assertEquals(3, buildsAfterARun());
        assertFalse(Files.exists(checkout.resolve("io/target/classes/Source.class")));
    }

    @Test
    void twoThatStartTogetherShareOneBuild() throws Exception {
        Process other = start();
        assertEquals(1, buildsAfterARun());
        finish(other).exits(0).prints("<solve>");
        assertEquals(1, buildsAfterARun());
    }

    @Test
    void aFailedBuildRunsNothingAndIsTriedAgain() throws Exception {
        put("broken", "");
        assertEquals("", finish(start()).exits(70).tells("The build failed").out());
        Files.delete(checkout.resolve("broken"));
        assertEquals(2, buildsAfterARun());
    }

    @Test
    void theLockOfAKilledBuildIsTakenOver() throws Exception {
        Process ended = new ProcessBuilder("true").start();
        ended.waitFor();
        Files.createDirectories(checkout.resolve("cli/target"));
        Files.createSymbolicLink(checkout.resolve("cli/target/launcher.lock"), Path.of(Long.toString(ended.pid())));
        assertEquals(1, buildsAfterARun());
    }

    @Test
    void itSaysWhatToInstall() throws Exception {
        Files.delete(checkout.resolve("jdk/bin/javac"));
        finish(start()).refuses("cannot build", "Install a JDK");
        put("jdk/release", "JAVA_VERSION=\"11.0.2\"\n");
        finish(start()).refuses("too old", "17 or later");
        Files.delete(checkout.resolve("jdk/bin/java"));
        finish(start()).refuses("JAVA_HOME", "Install a JDK");
    }
}
