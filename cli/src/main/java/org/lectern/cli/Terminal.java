package org.lectern.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Optional;

/** Standard output, for the result alone, and standard error, for all else. No control code gets through either. */
final class Terminal {
    private static final int USUAL_WIDTH = 80;
    private static final String ERASE_LINE = "\r\033[K";

    private final WatchedStream watched;
    private final PrintWriter out;
    private final PrintWriter rawErr;
    private final PrintWriter err;
    private final boolean live;
    private final int width;
    private boolean statusShown;

    /** A live terminal is one whose last line on standard error can be drawn again. */
    Terminal(OutputStream stdout, OutputStream stderr, Charset charset, boolean live, int width) {
        watched = new WatchedStream(stdout);
        out = new PrintWriter(new BufferedWriter(new EscapingWriter(new OutputStreamWriter(watched, charset))));
        Writer errors = new OutputStreamWriter(stderr, charset);
        rawErr = new PrintWriter(errors);
        err = new PrintWriter(new EscapingWriter(errors), true);
        this.live = live;
        this.width = width;
    }

    /** The launchers set the properties that are read here. */
    static Terminal ofProcess() {
        // Java names an encoding for a terminal alone. The C locale claims ASCII, where UTF-8 is all but certain.
        String name = System.getProperty("sun.stdout.encoding", "UTF-8");
        Charset named = Charset.isSupported(name) ? Charset.forName(name) : UTF_8;
        Charset charset = named.equals(US_ASCII) ? UTF_8 : named;
        int columns = Integer.getInteger("lectern.columns", 0);
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                charset,
                Boolean.getBoolean("lectern.terminal"),
                columns > 0 ? columns : USUAL_WIDTH);
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    boolean isLive() {
        return live;
    }

    int width() {
        return width;
    }

    /** Prints one line of the result. */
    void print(String line) {
        out.println(oneLine(line));
    }

    /** Prints one line on standard error, after all of the result so far. */
    synchronized void tell(String line) {
        clearStatus();
        out.flush();
        err.println(oneLine(line));
    }

    /** Shows a line that the next one replaces, or where the terminal is not live, a plain line. */
    synchronized void status(String line) {
        if (live) {
            String shown = oneLine(line);
            rawErr.print(ERASE_LINE);
            err.print(shown.substring(0, Math.min(shown.length(), width - 1)));
            err.flush();
            statusShown = true;
        } else {
            tell(line);
        }
    }

    synchronized void clearStatus() {
        if (statusShown) {
            rawErr.print(ERASE_LINE);
            rawErr.flush();
            statusShown = false;
        }
    }

    /** Sends what is left, and returns the command's status unless its result could not be written. */
    int finish(int status) {
        clearStatus();
        out.flush();
        err.flush();
        Optional<String> failure = watched.failure();
        if (failure.isEmpty()) {
            return status;
        }
        tell("lectern: Standard output could not be written: " + failure.get() + ".");
        return status == ExitStatus.FAULT ? status : ExitStatus.BAD_INPUT;
    }

    private static String oneLine(String text) {
        return text.replace('\n', ' ').replace('\r', ' ').replace('\t', ' ');
    }
}
