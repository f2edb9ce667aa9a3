package org.lectern.editor.work;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.SeminarFile;
import org.lectern.io.SeminarFiles;
import org.lectern.io.formats.TalkFormats;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/** The last good state of the seminar's file or folder, and the mistakes in it now. It never writes there. */
public final class WatchedSeminar {
    /** What the file held at one time, and what the reader had to say. */
    record Edition(SeminarFile content, List<String> notes) {}

    private final Path file;
    private final ReadOptions options;
    private Edition good;
    private @Nullable Edition waiting;
    private List<String> stamp;
    private List<String> mistakes = List.of();
    private int edition;

    public WatchedSeminar(Path file, ReadOptions options) throws BadInputException {
        this.file = file;
        this.options = options;
        stamp = stamp();
        good = read(List.of());
    }

    public Path file() {
        return file;
    }

    public Seminar seminar() {
        return good.content.seminar();
    }

    Schedule published() {
        return good.content.published().orElse(Schedule.of(List.of()));
    }

    /** Returns how often a changed seminar has been taken in. */
    public int edition() {
        return edition;
    }

    /** Returns a warning where the slots that the reader cut may be why something does not fit. */
    public Optional<String> rounding() {
        return good.content.rounding();
    }

    public List<String> notes() {
        return good.notes;
    }

    public List<String> mistakes() {
        return mistakes;
    }

    /** Returns the seminar that was read last, unless it has been taken in. */
    public Optional<Seminar> waiting() {
        return Optional.ofNullable(waiting).map(next -> next.content.seminar());
    }

    /** Returns whether the file has changed since it was read. One that was caught half written changes again. */
    boolean hasChanged() {
        return !stamp.equals(stamp());
    }

    /** Reads the file again. Where Lectern cuts the hours into slots, one begins at each of these starts. */
    void reread(List<String> starts) {
        stamp = stamp();
        try {
            waiting = read(starts);
        } catch (BadInputException refusal) {
            waiting = null;
            mistakes = refusal.problems();
        }
    }

    /** Leaves what was read waiting. The reader's new notes are the likeliest to name the cause. */
    void holdBack(String why) {
        mistakes = Stream.concat(
                        Stream.of(why),
                        Objects.requireNonNull(waiting).notes.stream().filter(note -> !good.notes.contains(note)))
                .toList();
    }

    void takeIn() {
        good = Objects.requireNonNull(waiting);
        waiting = null;
        mistakes = List.of();
        edition++;
    }

    private Edition read(List<String> starts) throws BadInputException {
        List<String> notes = new ArrayList<>();
        return new Edition(
                SeminarFiles.read(
                        file,
                        options.starts(starts)
                                .notes(options.notes().andThen(note -> notes.add(note.replace(file + ": ", ""))))),
                notes);
    }

    private List<String> stamp() {
        try {
            return TalkFormats.filesOf(file, options).stream()
                    .map(WatchedSeminar::stampOf)
                    .toList();
        } catch (BadInputException gone) {
            return List.of();
        }
    }

    static String stampOf(Path file) {
        try {
            return file + " " + Files.size(file) + " " + Files.getLastModifiedTime(file);
        } catch (IOException gone) {
            return "";
        }
    }
}
