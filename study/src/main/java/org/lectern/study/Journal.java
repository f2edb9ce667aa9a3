package org.lectern.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lectern.io.text.TerminalText;
import org.lectern.study.results.RunStatus;
import org.lectern.study.results.Trace;

/**
 * What a run's process tells the study: a file with a line for each event, written at once so that it outlives a crash.
 * Standard output would not do, as a native solver prints there what it likes.
 */
final class Journal implements AutoCloseable {
    private static final String BEGAN = "began";
    private static final String POINT = "point";
    private static final String END = "end";
    private static final int LONGEST_NOTE = 400;

    private final OutputStream out;

    record LastEvent(RunStatus ending, double seconds, OptionalDouble peakMegabytes, String note) {}

    record Contents(Trace trace, Optional<LastEvent> end) {}

    /** A channel would close when a solver's thread is interrupted, so this is a plain stream. */
    Journal(Path file) throws IOException {
        out = new FileOutputStream(file.toFile());
    }

    static Contents read(Path file) throws IOException {
        List<Trace.Point> points = new ArrayList<>();
        Optional<LastEvent> end = Optional.empty();
        String text = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
        // A line that a kill cut short has no line break.
        for (String line : text.substring(0, text.lastIndexOf('\n') + 1).split("\n", -1)) {
            String[] fields = line.split("\t", -1);
            if (fields[0].equals(POINT)) {
                points.add(new Trace.Point(seconds(fields[1]), amount(fields[2]), amount(fields[3])));
            } else if (fields[0].equals(END)) {
                OptionalDouble peak = amount(fields[3]).stream()
                        .mapToDouble(BigDecimal::doubleValue)
                        .findAny();
                end = Optional.of(new LastEvent(RunStatus.valueOf(fields[2]), seconds(fields[1]), peak, fields[4]));
            }
        }
        return new Contents(new Trace(points), end);
    }

    static String oneLine(String note) {
        String line = TerminalText.clean(note).replace('\n', ' ').strip();
        return line.length() <= LONGEST_NOTE ? line : TerminalText.clean(line.substring(0, LONGEST_NOTE)) + "...";
    }

    void began() {
        write(BEGAN);
    }

    void point(Duration elapsed, Optional<BigDecimal> cost, Optional<BigDecimal> bound) {
        write(POINT, micros(elapsed), text(cost), text(bound));
    }

    void end(RunStatus ending, Duration elapsed, String note) {
        OptionalDouble peak = Hardware.peakMegabytes(ProcessHandle.current().pid());
        write(END, micros(elapsed), ending.name(), peak.isPresent() ? "" + peak.getAsDouble() : "", oneLine(note));
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    private synchronized void write(String... fields) {
        try {
            out.write((String.join("\t", fields) + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String micros(Duration elapsed) {
        return Long.toString(elapsed.toNanos() / 1000);
    }

    private static double seconds(String micros) {
        return Long.parseLong(micros) / 1e6;
    }

    private static String text(Optional<BigDecimal> amount) {
        return amount.isPresent() ? amount.get().toPlainString() : "";
    }

    private static Optional<BigDecimal> amount(String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(new BigDecimal(text));
    }
}
