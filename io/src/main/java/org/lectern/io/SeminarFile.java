package org.lectern.io;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/** What a seminar's file holds. */
public final class SeminarFile {
    private final Seminar seminar;
    private final @Nullable Schedule published;

    private SeminarFile(Seminar seminar, @Nullable Schedule published) {
        this.seminar = seminar;
        this.published = published;
    }

    /** Returns the content of a file that has a seminar alone. */
    public static SeminarFile of(Seminar seminar) {
        return new SeminarFile(seminar, null);
    }

    /** Returns the content of a published programme. */
    public static SeminarFile of(Seminar seminar, Schedule published) {
        return new SeminarFile(seminar, published);
    }

    SeminarFile with(Seminar changed) {
        return new SeminarFile(changed, published);
    }

    /** Returns the seminar. */
    public Seminar seminar() {
        return seminar;
    }

    /** Returns the schedule that a published programme contains. It may have clashes. */
    public Optional<Schedule> published() {
        return Optional.ofNullable(published);
    }
}
