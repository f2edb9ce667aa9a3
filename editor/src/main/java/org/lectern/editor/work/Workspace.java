package org.lectern.editor.work;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.ScheduleFile;
import org.lectern.io.ScheduleFiles;
import org.lectern.io.Timetable;
import org.lectern.io.TimetableFiles;
import org.lectern.io.disk.AtomicFile;
import org.lectern.io.event.EventData;
import org.lectern.io.formats.Overwriting;
import org.lectern.io.view.Speakers;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The user's work and its files: the seminar, the schedule that Save writes, and the recovery file in between. */
public final class Workspace implements AutoCloseable {
    /** The name under which the schedule that the editor began with is among the earlier ones. */
    private static final String OPENED = "The schedule as it was opened";

    private static final ScheduleFile NOTHING = ScheduleFile.of(Schedule.of(List.of()));
    private static final Logger LOG = LoggerFactory.getLogger(Workspace.class);
    private static final int FEW = 2;

    private final WatchedSeminar source;
    private final ReadOptions options;
    private final Path target;
    private final RecoveryFile recovery;
    private final ScheduleFile opened;
    private UndoHistory history;
    private Arrangement onDisk;
    private String diskStamp;
    /** The last version that may have been published, from which revisions count on. */
    private ScheduleFile issued;
    /** The places that the seminar's own file has given since the user was last asked about them. */
    private List<Placement> news = List.of();

    /** Opens the schedule that is named, or else the one last saved, or else the one in a programme, and any unsaved work. */
    public Workspace(WatchedSeminar source, @Nullable Path named, ReadOptions options, Consumer<String> notes)
            throws BadInputException, IOException {
        this.source = source;
        this.options = options.notes(options.notes().andThen(notes));
        target = named != null && isOwnJson(named) ? named : beside(named == null ? source.file() : named);
        Overwriting.refuse(target, source.file(), "the seminar");
        if (!isOwnJson(target)) {
            throw BadInputException.of(
                    target, "", "the editor would save here, but this is not a schedule. Name a file with --schedule.");
        }
        if (!Files.isDirectory(target.toAbsolutePath().resolveSibling("."))) {
            AtomicFile.checkWritable(target);
        }
        ScheduleFile start = named == null
                ? Timetable.of(seminar(), source.published()).stored()
                : !named.equals(target) && Files.exists(named) ? read(named) : NOTHING;
        diskStamp = WatchedSeminar.stampOf(target);
        Optional<ScheduleFile> saved = Files.exists(RecoveryFile.of(target)) || !Files.exists(target)
                ? readOrSetAside(notes)
                : Optional.of(read(target));
        onDisk = Arrangement.of(saved.orElse(NOTHING));
        opened = saved.orElse(start);
        issued = opened;
        recovery = new RecoveryFile(target);
        Optional<RecoveryRecord> earlier = recovery.read(seminar(), notes);
        history = earlier.map(RecoveryRecord::history)
                .orElse(new UndoHistory(start.schedule().placements().isEmpty() ? onDisk : Arrangement.of(start)));
        if (saved.isPresent() && !isOnDisk(earlier.map(RecoveryRecord::onDisk).orElse(history.current()))) {
            history.change("Open " + target.getFileName(), onDisk);
            notes.accept("This is " + target.getFileName()
                    + (earlier.isPresent()
                            ? ", which has changed since your unsaved work. Undo brings that work back."
                            : ", as it was last saved. Undo shows the schedule that it began from."));
        } else if (earlier.isPresent() && isUnsaved()) {
            notes.accept("Your unsaved work is back as you left it.");
        }
        if (starts().size()
                > history.current().in(seminar()).placements().size()
                        + onDisk.in(seminar()).placements().size()) {
            source.reread(starts());
            takeIn();
        }
        Path latest = earlier.isPresent() ? RecoveryFile.of(target) : target;
        if (Files.exists(latest)
                && Files.getLastModifiedTime(source.file()).compareTo(Files.getLastModifiedTime(latest)) > 0) {
            // What changed in the file is not known, so all that differs is offered, unless the user has pinned it.
            news = source.published().placements().stream()
                    .filter(at -> !history.current().pinned().contains(at.lecture()))
                    .toList();
        }
    }

    public WatchedSeminar source() {
        return source;
    }

    /** Returns the file that Save writes. */
    public Path target() {
        return target;
    }

    public UndoHistory history() {
        return history;
    }

    /** Work is unsaved also where its file has been removed, damaged or replaced since. */
    public boolean isUnsaved() {
        return !isOnDisk(history.current()) || !diskStamp.equals(WatchedSeminar.stampOf(target));
    }

    /** Returns how many lectures the schedule's file has placed, counting those that the seminar has lost since. */
    public int saved() {
        return onDisk.placements().size();
    }

    /**
     * Takes in a change of the seminar's file, and returns whether there was one. A change that takes most lectures'
     * places or people away is more likely a slip, and waits for {@link #takeIn}.
     */
    public boolean refresh() {
        if (!source.hasChanged()) {
            return false;
        }
        source.reread(starts());
        source.waiting().ifPresent(next -> {
            Timetable now = history.current().timetable(seminar());
            UnaryOperator<Placement> renaming = now.stored().renaming(next);
            long lost = now.entries().stream()
                    .filter(entry -> {
                        Placement at = renaming.apply(entry.placement());
                        return !Arrangement.isIn(at, next)
                                || (at.lecturer().equals(Speakers.placeholder(at.lecture()))
                                        && !Speakers.of(entry).isEmpty());
                    })
                    .count();
            if (lost > Math.max(FEW, now.entries().size() / 2)) {
                source.holdBack("With this change, " + lost + " lectures would lose their place or their people.");
            } else {
                takeIn();
            }
        });
        return true;
    }

    /** Carries the work and its history over to the seminar that is waiting, if one is. */
    public void takeIn() {
        source.waiting().ifPresent(next -> {
            UnaryOperator<Placement> renaming =
                    history.current().timetable(seminar()).stored().renaming(next);
            Set<Placement> known = Set.copyOf(Timetable.of(seminar(), source.published())
                    .stored()
                    .matchedTo(next, note -> {})
                    .schedule()
                    .placements());
            history = history.renamed(renaming);
            onDisk = onDisk.renamed(renaming);
            source.takeIn();
            news = source.published().placements().stream()
                    .filter(at -> !known.contains(at))
                    .toList();
            if (isWorthKeeping()) {
                keep();
            }
        });
    }

    /** Returns the arrangement with the times and rooms that the seminar's own file has newly given. It tells them once. */
    public Arrangement followingTheFile() {
        Arrangement following = history.current();
        for (Placement at : news) {
            following = following.with(at);
        }
        news = List.of();
        return following;
    }

    /** Returns why the work would not survive the end of this process, if it would not. */
    public Optional<String> recoveryTrouble() {
        return recovery.trouble();
    }

    public void change(String label, Arrangement next) {
        history.change(label, next);
        keep();
    }

    public void undo() {
        history.undo();
        keep();
    }

    public void redo() {
        history.redo();
        keep();
    }

    /** Returns the names of the schedules that changes can be counted from: those beside the one that is saved. */
    public List<String> earlier() {
        List<String> names = new ArrayList<>(List.of(OPENED));
        try (Stream<Path> files = Files.list(target.toAbsolutePath().resolveSibling("."))) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(Files::isReadable)
                    .sorted()
                    .toList()) {
                if (isOwnJson(file)) {
                    names.add(String.valueOf(file.getFileName()));
                }
            }
        } catch (IOException unlisted) {
            LOG.debug("The folder of {} cannot be listed.", target, unlisted);
        }
        return names;
    }

    /** Returns the timetable to save or download, with its changes marked where one of {@link #earlier} is named. */
    public Timetable issue(Optional<String> since) throws BadInputException {
        Timetable timetable = history.current().timetable(seminar());
        if (since.isPresent()) {
            timetable = timetable.since(since.get().equals(OPENED) ? opened : read(target.resolveSibling(since.get())));
        }
        timetable = timetable.after(issued);
        issued = timetable.stored();
        return timetable;
    }

    /** Saves. Where another program had changed the file, its version is then one step back in the history. */
    public void save(Consumer<String> notes) throws BadInputException, IOException {
        Overwriting.refuse(target, source.file(), "the seminar");
        Timetable timetable = issue(Optional.empty());
        Arrangement ours = Arrangement.of(timetable.stored());
        if (!diskStamp.equals(WatchedSeminar.stampOf(target))) {
            readOrSetAside(notes)
                    .map(Arrangement::of)
                    .filter(theirs -> !isOnDisk(theirs))
                    .ifPresent(theirs -> {
                        history.change("Open " + target.getFileName(), theirs);
                        notes.accept("Another program had changed the file. Undo shows its version.");
                    });
        }
        change("Save " + target.getFileName(), ours);
        TimetableFiles.write(timetable, target);
        diskStamp = WatchedSeminar.stampOf(target);
        onDisk = ours;
        keep();
    }

    /** Returns whether there is work that only the recovery file would hold. */
    public boolean isWorthKeeping() {
        return isUnsaved() && (history.undoLabel().isPresent() || saved() > 0 || Files.exists(RecoveryFile.of(target)));
    }

    @Override
    public void close() throws IOException {
        try (recovery) {
            if (isWorthKeeping()) {
                keep();
            } else {
                recovery.delete();
            }
        }
    }

    private Seminar seminar() {
        return source.seminar();
    }

    /** Returns the starts of the work and of what is saved, which a grid that is cut anew must keep. */
    private List<String> starts() {
        boolean weekly = EventData.of(seminar()).weekly();
        return Stream.of(history.current(), onDisk)
                .flatMap(one -> one.placements().values().stream())
                .map(at -> Optional.of(seminar().indexOf(Axis.SLOT, at.slot()))
                        .filter(slot -> slot >= 0 && !weekly)
                        .flatMap(seminar()::start)
                        .map(start -> start.local().toString())
                        .orElse(at.slot()))
                .toList();
    }

    private boolean isOnDisk(Arrangement other) {
        return other.in(seminar()).equals(onDisk.in(seminar()))
                && other.pinned().equals(onDisk.pinned())
                && other.sessions().equals(onDisk.sessions());
    }

    private void keep() {
        recovery.write(new RecoveryRecord(history, onDisk), seminar());
    }

    private ScheduleFile read(Path file) throws BadInputException {
        return ScheduleFiles.read(file, seminar(), options).matchedTo(seminar(), options.notes());
    }

    /** A damaged file must not stand between the user and the work that the editor has. */
    private Optional<ScheduleFile> readOrSetAside(Consumer<String> notes) throws IOException {
        try {
            return Files.exists(target) ? Optional.of(read(target)) : Optional.empty();
        } catch (BadInputException damaged) {
            notes.accept(target.getFileName() + " could not be read. A copy is in "
                    + RecoveryFile.setAside(target).getFileName() + ".");
            return Optional.empty();
        }
    }

    /** Only Lectern's own JSON has a place for pins, and any other file may hold more than a schedule. */
    private static boolean isOwnJson(Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        // Dropping the zero bytes lets the key be seen in UTF-16 too.
        return name.endsWith(".json")
                && !name.endsWith(".frab.json")
                && (!Files.exists(file)
                        || Files.exists(RecoveryFile.of(file))
                        || new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1)
                                .replace("\0", "")
                                .contains("\"placements\""));
    }

    private static Path beside(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        return whole.resolveSibling(
                String.valueOf(whole.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "") + ".schedule.json");
    }
}
