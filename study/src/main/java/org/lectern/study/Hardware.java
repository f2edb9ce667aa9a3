package org.lectern.study;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lectern.study.results.Machine;

/** What the system tells of the machine and of a process. Java has no word for most of it, so it comes from Linux. */
final class Hardware {
    private Hardware() {}

    static Machine describe(String javaOptions, String plugins) {
        String processor = fact("/proc/cpuinfo", "model name")
                .or(() -> Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER")))
                .orElse(System.getProperty("os.arch"));
        OptionalDouble memory = megabytes("/proc/meminfo", "MemTotal");
        return new Machine(
                processor,
                Integer.toString(Runtime.getRuntime().availableProcessors()),
                memory.isPresent() ? Math.round(memory.getAsDouble() / 1024) + " GB" : "memory unknown",
                properties("os.name", "os.version", "os.arch"),
                properties("java.vm.name", "java.runtime.version"),
                javaOptions,
                plugins);
    }

    /** Returns the most resident memory that a process has held so far. */
    static OptionalDouble peakMegabytes(long pid) {
        return megabytes("/proc/" + pid + "/status", "VmHWM");
    }

    private static String properties(String... names) {
        return String.join(" ", Stream.of(names).map(System::getProperty).toList());
    }

    private static OptionalDouble megabytes(String file, String key) {
        return fact(file, key).stream()
                .filter(value -> value.matches("[0-9]+ kB"))
                .mapToDouble(value -> Math.round(Long.parseLong(value.replace(" kB", "")) / 102.4) / 10.0)
                .findAny();
    }

    private static Optional<String> fact(String file, String key) {
        try (Stream<String> lines = Files.lines(Path.of(file), ISO_8859_1)) {
            return lines.filter(line -> line.startsWith(key))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst();
        } catch (IOException | UncheckedIOException notLinuxOrEnded) {
            return Optional.empty();
        }
    }
}
