package org.lectern;

/** Says that a solve cannot start: the solver or an option is unknown, a limit is senseless, or the solver declines. */
public final class RequestException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that a user can act on. */
    public RequestException(String message) {
        super(message);
    }
}
