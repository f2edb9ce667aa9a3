package org.lectern.io.disk;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.lectern.io.BadInputException;

/**
 * Replaces a set of files in a folder all together, and leaves its other files alone. The new set is written into a
 * hidden folder, and counts from the moment that this is renamed. Wherever a kill falls, {@link #list} gives the whole
 * old set or the whole new one, and the next write finishes the move.
 */
public final class AtomicFolder {
    /** Holds the whole new set, while the old one is being deleted. */
    private static final String READY = ".lectern-ready";

    /** Holds what is left of the new set, while it is being moved into place. */
    private static final String MOVING = ".lectern-moving";

    private AtomicFolder() {}

    /** Returns the files of a folder, as they are once any interrupted write is finished. */
    public static List<Path> list(Path folder) throws BadInputException {
        try {
            if (Files.isDirectory(folder.resolve(READY))) {
                return entries(folder.resolve(READY));
            }
            List<Path> files = entries(folder);
            if (Files.isDirectory(folder.resolve(MOVING))) {
                files.addAll(entries(folder.resolve(MOVING)));
            }
            return files;
        } catch (IOException e) {
            throw BadInputException.unreadable(folder, e);
        }
    }

    /** Refuses a folder that could not be written. */
    public static void checkWritable(Path folder) throws BadInputException {
        if (!Files.exists(folder)) {
            AtomicFile.checkWritable(folder);
        } else if (!Files.isDirectory(folder)) {
            throw BadInputException.of(
                    folder,
                    "",
                    "cannot be written as a folder: it is a file. Add an extension, such as .xlsx or .json.");
        } else if (!Files.isWritable(folder)) {
            throw BadInputException.of(folder, "", "cannot be written: it is read-only.");
        }
    }

    /** Writes the files, in place of all that belong to the set. */
    public static void write(Path folder, Map<String, AtomicFile.Content<OutputStream>> files, Predicate<Path> inSet)
            throws IOException {
        boolean exists = Files.isDirectory(folder);
        Path target = exists ? folder.resolve(READY) : folder.toAbsolutePath();
        Path draft = AtomicFile.draftOf(target);
        try {
            try {
                finishMove(folder, inSet);
                Files.createDirectory(draft);
                for (Map.Entry<String, AtomicFile.Content<OutputStream>> file : files.entrySet()) {
                    AtomicFile.create(draft.resolve(file.getKey()), file.getValue());
                }
                // Once all are written, the system takes many to the disk in one go.
                for (String name : files.keySet()) {
                    AtomicFile.force(draft.resolve(name));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                discard(draft);
            }
            finishMove(folder, inSet);
        } catch (IOException e) {
            throw AtomicFile.unwritable(folder, e);
        }
    }

    private static void finishMove(Path folder, Predicate<Path> inSet) throws IOException {
        Path moving = folder.resolve(MOVING);
        if (Files.isDirectory(folder.resolve(READY))) {
            for (Path old : entries(folder)) {
                if (inSet.test(old)) {
                    Files.delete(old);
                }
            }
            Files.move(folder.resolve(READY), moving, StandardCopyOption.ATOMIC_MOVE);
        }
        if (Files.isDirectory(moving)) {
            for (Path file : entries(moving)) {
                Files.move(file, folder.resolve(moving.relativize(file)), StandardCopyOption.ATOMIC_MOVE);
            }
            Files.delete(moving);
        }
    }

    private static void discard(Path draft) throws IOException {
        if (Files.isDirectory(draft)) {
            for (Path file : entries(draft)) {
                Files.delete(file);
            }
            Files.delete(draft);
        }
    }

    private static List<Path> entries(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(entries::add);
        } catch (DirectoryIteratorException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        Collections.sort(entries);
        return entries;
    }
}
