package org.lectern.io.event;

import java.time.LocalDate;

/** The days from the first to the last, both included. */
public record DateRange(LocalDate first, LocalDate last) {
    public DateRange {
        if (last.isBefore(first)) {
            throw new IllegalArgumentException(first + ".." + last + " ends before it starts. Swap the two dates.");
        }
    }

    static DateRange parse(String text) {
        String[] ends = text.split("\\.\\.", 2);
        return new DateRange(LocalDate.parse(ends[0]), LocalDate.parse(ends[ends.length - 1]));
    }

    public boolean contains(LocalDate date) {
        return !date.isBefore(first) && !date.isAfter(last);
    }

    @Override
    public String toString() {
        return first.equals(last) ? first.toString() : first + ".." + last;
    }
}
