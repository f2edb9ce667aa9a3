package org.lectern.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.lectern.io.SeminarFiles;
import org.lectern.io.disk.AtomicFile;
import org.lectern.model.Seminar;

/** The start of a SHA-256, by which a study notices that a seminar or a solver has changed. */
final class Checksums {
    private static final int BYTES = 8;

    private Checksums() {}

    /** Sums the seminar's JSON, so that its format and its file's layout do not matter. */
    static String of(Seminar seminar) throws IOException {
        return sum(out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            SeminarFiles.toJson(seminar, text);
        });
    }

    /** Sums jars, or folders of classes. */
    static String of(Collection<Path> code) throws IOException {
        return sum(out -> {
            for (Path place : code) {
                for (Path file : filesAt(place)) {
                    Files.copy(file, out);
                }
            }
        });
    }

    private static List<Path> filesAt(Path place) throws IOException {
        try (Stream<Path> files = Files.walk(place.toRealPath())) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static String sum(AtomicFile.Content<OutputStream> content) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            content.writeTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }
}
