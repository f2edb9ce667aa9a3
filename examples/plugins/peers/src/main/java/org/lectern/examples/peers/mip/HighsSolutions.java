package org.lectern.examples.peers.mip;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/** Follows the file to which HiGHS adds each better solution: {@code # Columns -N}, then N of {@code name value index}. */
final class HighsSolutions implements AutoCloseable {
    private static final String HEADER = "# Columns -";

    private final Path file = Files.createTempFile("highs", ".sol");
    private final Consumer<BitSet> listener;
    private long bytesRead;
    private int linesUsed;
    private boolean closed;

    HighsSolutions(Consumer<BitSet> listener) throws IOException {
        this.listener = listener;
        // A HiGHS that was left behind may make the file again.
        file.toFile().deleteOnExit();
    }

    /** Returns the parameters that make HiGHS write the file, or none where OR-Tools would cut its name in two. */
    String parameters() {
        return file.toString().matches(".*[ ,=].*")
                ? ""
                : "\nmip_improving_solution_save=true\nmip_improving_solution_report_sparse=true"
                        + "\nmip_improving_solution_file=" + file;
    }

    /** Passes on each solution that has become whole since the last call. */
    synchronized void readNew() {
        try {
            if (!closed && Files.size(file) > bytesRead) {
                String text = Files.readString(file, US_ASCII);
                bytesRead = text.length();
                read(text.substring(0, text.lastIndexOf('\n') + 1).lines().toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void read(List<String> lines) {
        for (int line = linesUsed; line < lines.size(); line++) {
            if (lines.get(line).startsWith(HEADER)) {
                int end = line + 1 + Integer.parseInt(lines.get(line).substring(HEADER.length()));
                if (end <= lines.size()) {
                    listener.accept(chosen(lines.subList(line + 1, end)));
                    linesUsed = end;
                }
            }
        }
    }

    private static BitSet chosen(List<String> lines) {
        BitSet chosen = new BitSet();
        for (String line : lines) {
            String[] words = line.split(" ", -1);
            chosen.set(Integer.parseInt(words[words.length - 1]), Double.parseDouble(words[words.length - 2]) > 0.5);
        }
        return chosen;
    }

    @Override
    public synchronized void close() {
        closed = true;
        // Windows keeps a file that HiGHS has open, and it then goes when the process ends.
        boolean unused = file.toFile().delete();
    }
}
