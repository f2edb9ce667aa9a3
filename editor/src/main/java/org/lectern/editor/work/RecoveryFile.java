package org.lectern.editor.work;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lectern.io.BadInputException;
import org.lectern.io.disk.AtomicFile;
import org.lectern.model.Seminar;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A hidden file beside the schedule that holds the work after every change, and the lock that keeps it to one editor. */
final class RecoveryFile implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(RecoveryFile.class);

    private final Path file;
    private final Path lockFile;
    private @Nullable FileChannel lock;
    private @Nullable String trouble;

    RecoveryFile(Path schedule) throws BadInputException {
        file = of(schedule);
        lockFile = schedule.resolveSibling("." + schedule.getFileName() + ".lock");
        if (!takeLock()) {
            throw BadInputException.of(
                    schedule,
                    "",
                    "it is open in another 'lectern edit'. Use that one, stop it, or name another --schedule.");
        }
    }

    static Path of(Path schedule) {
        return schedule.resolveSibling("." + schedule.getFileName() + ".recovery");
    }

    /** A file that cannot be read is set aside, not overwritten. */
    Optional<RecoveryRecord> read(Seminar seminar, Consumer<String> notes) throws IOException {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    RecoveryRecord.of(new String(Files.readAllBytes(file), StandardCharsets.UTF_8), seminar));
        } catch (RuntimeException | BadInputException damaged) {
            notes.accept("The unsaved work of an earlier editor cannot be read. It is now in " + setAside(file) + ".");
            return Optional.empty();
        }
    }

    static Path setAside(Path damaged) throws IOException {
        return Files.copy(
                damaged,
                damaged.resolveSibling(damaged.getFileName() + ".damaged"),
                StandardCopyOption.REPLACE_EXISTING);
    }

    void write(RecoveryRecord work, Seminar seminar) {
        try {
            AtomicFile.write(file, out -> out.write(work.toJson(seminar)));
            trouble = null;
        } catch (IOException failure) {
            trouble = failure.getMessage();
        }
    }

    /** Returns why the last write failed, if it did. */
    Optional<String> trouble() {
        return Optional.ofNullable(trouble);
    }

    void delete() throws IOException {
        Files.deleteIfExists(file);
    }

    @Override
    public void close() throws IOException {
        if (lock != null) {
            Files.deleteIfExists(lockFile);
            lock.close();
        }
    }

    /** The system drops the lock when the process dies. A folder that gives no locks does not stop the editor. */
    private boolean takeLock() {
        try {
            FileChannel channel = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock = channel;
            if (channel.tryLock() == null) {
                channel.close();
                return false;
            }
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException noLocks) {
            LOG.debug("No lock on {}", lockFile, noLocks);
        }
        return true;
    }
}
