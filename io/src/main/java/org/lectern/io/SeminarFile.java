package org.lectern.io;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/** What a seminar's file holds. */
public final class SeminarFile {
    private final Seminar seminar;
    private final @Nullable Schedule published;
    private final Optional<String> rounding;

    private SeminarFile(Seminar seminar, @Nullable Schedule published, Optional<String> rounding) {
        this.rounding = rounding;
        this.seminar = seminar;
        this.published = published;
    }

    /** Returns the content of a file that has a seminar alone. */
    public static SeminarFile of(Seminar seminar) {
        return new SeminarFile(seminar, null, Optional.empty());
    }

    /** Returns the content of a published programme. */
    public static SeminarFile of(Seminar seminar, Schedule published) {
        return new SeminarFile(seminar, published, Optional.empty());
    }

    SeminarFile with(Seminar changed) {
        return new SeminarFile(changed, published, rounding);
    }

    /** Returns this content with what {@link #rounding} is to say. */
    public SeminarFile withRounding(Optional<String> rounding) {
        return new SeminarFile(seminar, published, rounding);
    }

    /** Returns a warning where the reader cut slots that round a length or a time. The event may then be possible though the seminar is not. */
    public Optional<String> rounding() {
        return rounding;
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
