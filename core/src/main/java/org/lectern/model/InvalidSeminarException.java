package org.lectern.model;

import java.util.List;
import java.util.stream.Collectors;

/** Says that a seminar cannot be built, and lists every mistake in it. */
public final class InvalidSeminarException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient List<Mistake> mistakes;

    InvalidSeminarException(List<Mistake> mistakes) {
        super(mistakes.stream().map(Mistake::toString).collect(Collectors.joining("\n")));
        this.mistakes = List.copyOf(mistakes);
    }

    /** Returns the mistakes, in the order of the seminar's lists. There are at most a thousand. */
    public List<Mistake> mistakes() {
        return mistakes;
    }
}
