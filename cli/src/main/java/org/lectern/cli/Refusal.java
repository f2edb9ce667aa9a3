package org.lectern.cli;

/** Ends a command with {@link ExitStatus#BAD_INPUT} and a message that names the cause and the remedy. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
        super(message);
    }
}
