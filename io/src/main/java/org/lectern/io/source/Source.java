package org.lectern.io.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.lectern.io.BadInputException;
import org.lectern.io.Limits;

/** The bytes of an input file. They are read once, so a pipe will do, and never past the limit. */
public final class Source {
    private final Path file;
    final byte[] bytes;

    private Source(Path file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    /** Reads a file, which may be empty. */
    public static Source read(Path file) throws BadInputException {
        if (Files.isDirectory(file)) {
            throw BadInputException.of(file, "", "this is a folder. Name a file.");
        }
        try {
            if (Files.isRegularFile(file)) {
                checkSize(file, Files.size(file));
                return new Source(file, Files.readAllBytes(file));
            }
            try (InputStream in = Files.newInputStream(file)) {
                byte[] bytes = in.readNBytes((int) Limits.FILE_BYTES + 1);
                checkSize(file, bytes.length);
                return new Source(file, bytes);
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** Refuses a file or a folder of this many bytes if it is past the limit. */
    public static void checkSize(Path file, long size) throws BadInputException {
        if (size > Limits.FILE_BYTES) {
            throw BadInputException.of(
                    file, "", "the size is past the limit of " + Limits.FILE_BYTES / (1024 * 1024) + " MB.");
        }
    }

    /** Returns the file's name. */
    public Path file() {
        return file;
    }

    /** Returns the number of bytes. */
    public int size() {
        return bytes.length;
    }

    /** Returns the bytes. */
    public InputStream stream() {
        return new ByteArrayInputStream(bytes);
    }

    /** Returns what the first bytes show the file to be, where that is a known format other than text. */
    public Optional<String> binaryKind() {
        if (isZip()) {
            return Optional.of("a workbook or another zip file");
        }
        if (startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            return Optional.of("an old .xls workbook, or one with a password");
        }
        if (startsWith('%', 'P', 'D', 'F', '-')) {
            return Optional.of("a PDF document");
        }
        if (startsWith(0x89, 'P', 'N', 'G') || startsWith(0xFF, 0xD8, 0xFF)) {
            return Optional.of("a picture");
        }
        return startsWith(0x1F, 0x8B) ? Optional.of("packed with gzip") : Optional.empty();
    }

    /** Returns whether the file starts as a zip file does. */
    public boolean isZip() {
        return startsWith('P', 'K', 3, 4);
    }

    boolean startsWith(int... prefix) {
        for (int n = 0; n < prefix.length; n++) {
            if (n >= bytes.length || Byte.toUnsignedInt(bytes[n]) != prefix[n]) {
                return false;
            }
        }
        return true;
    }
}
