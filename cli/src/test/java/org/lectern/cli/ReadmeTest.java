package org.lectern.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
    private static final Path README = Path.of("..", "README.md");

    @Test
    void theLibraryExampleCompilesAndPrintsWhatItsCommentSays(@TempDir Path folder) throws Exception {
        Matcher example = Pattern.compile("(?s)```java\n(.*?) // ([^\n]*)\n```").matcher(Files.readString(README));
        assertTrue(example.find());
        Path source = Files.writeString(folder.resolve("Example.java"), """
                import org.lectern.*;
                import org.lectern.model.*;
                class Example { public static void main(String[] args) { %s } }
                """.formatted(example.group(1)));
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--class-path",
                        System.getProperty("java.class.path"),
                        source.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(java.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, java.waitFor());
        assertEquals(example.group(2), printed.lines().reduce("", (earlier, last) -> last));
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        var links = Pattern.compile("]\\(([^)#]+)")
                .matcher(Files.readString(README))
                .results()
                .toList();
        assertFalse(links.isEmpty());
        for (MatchResult link : links) {
            assertTrue(Files.exists(README.resolveSibling(link.group(1))), link.group(1));
        }
    }
}
