package org.lectern.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** A terminal that remembers what it was sent. */
final class Screen {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    final Terminal terminal;
    final Main main;

    Screen(boolean live) {
        terminal = new Terminal(out, err, UTF_8, live, 80);
        main = new Main(terminal, new Interruption());
    }

    String err() {
        return err.toString(UTF_8);
    }

    Ran ended(int status) {
        return new Ran(status, out.toString(UTF_8), err());
    }
}
