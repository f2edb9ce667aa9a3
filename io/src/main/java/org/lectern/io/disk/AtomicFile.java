package org.lectern.io.disk;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.lectern.io.BadInputException;
import org.lectern.io.text.IoFailures;

/** Replaces a file whole or not at all: it is written beside its place, forced to the disk and then renamed. */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;

    /**
     * What goes into a file.
     *
     * @param <T> the kind of stream
     */
    @FunctionalInterface
    public interface Content<T> {
        /** Writes the content. It may close the stream, and need not. */
        void writeTo(T out) throws IOException;
    }

    private AtomicFile() {}

    /**
     * Writes bytes. An earlier file keeps its permissions, and a symbolic link still leads to it.
     *
     * @throws IOException with a message that names the file and the cause; an earlier file is then as it was
     */
    public static void write(Path file, Content<OutputStream> content) throws IOException {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device must not be renamed over.
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                    content.writeTo(out);
                }
            } else {
                replace(behindLinks(file), content);
            }
        } catch (UncheckedIOException e) {
            throw unwritable(file, Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Writes text as UTF-8, like {@link #write}. */
    public static void writeText(Path file, Content<Writer> content) throws IOException {
        write(file, text(content));
    }

    /** Returns the bytes of a text, in UTF-8. */
    public static Content<OutputStream> text(Content<Writer> content) {
        return out -> {
            try (Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
                content.writeTo(text);
            }
        };
    }

    /** Refuses a file that could not be written, and leaves nothing behind. Call it before any long work. */
    public static void checkWritable(Path file) throws BadInputException {
        if (Files.isDirectory(file)) {
            throw BadInputException.of(file, "", "cannot be written: it is a folder. Name a file.");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw BadInputException.of(file, "", "cannot be written: it is read-only.");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            return;
        }
        try {
            Path target = behindLinks(file);
            Path folder = target.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                throw BadInputException.of(file, "", "cannot be written: there is no folder " + folder + ".");
            }
            checkName(target);
            Files.delete(Files.createFile(draftOf(target)));
        } catch (IOException e) {
            throw BadInputException.of(file, "", "cannot be written: " + IoFailures.of(e) + ".");
        }
    }

    static IOException unwritable(Path file, IOException failure) {
        return new IOException(file + ": cannot be written: " + IoFailures.of(failure) + ".", failure);
    }

    static Path draftOf(Path target) {
        return target.resolveSibling(
                ".lectern-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    static void create(Path file, Content<OutputStream> content) throws IOException {
        try (OutputStream out =
                new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.CREATE_NEW), 65_536)) {
            content.writeTo(out);
        }
    }

    static void force(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    /** Looking a name up shows whether the system takes it, and creates nothing. */
    private static void checkName(Path target) throws IOException {
        try {
            Files.size(target);
        } catch (NoSuchFileException free) {
            // The name is good, and not yet taken.
        }
    }

    private static void replace(Path target, Content<OutputStream> content) throws IOException {
        Path draft = draftOf(target);
        try {
            create(draft, content);
            force(draft);
            PosixFileAttributeView earlier = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (earlier != null && Files.exists(target)) {
                Files.setPosixFilePermissions(draft, earlier.readAttributes().permissions());
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Returns where writing would land, which {@code toRealPath} does not say of a file that is yet to be made. */
    public static Path behindLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }
}
