package org.lectern.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.lectern.io.BadInputException;

/** Keeps an output from taking the place of a file that the same command needs, by whatever name or link. */
final class Overwriting {
    private static final int MOST_LINKS = 40;
    private static final Set<String> TABLES =
            Set.of("slots.csv", "rooms.csv", "lecturers.csv", "lectures.csv", "rules.csv", "costs.csv", "settings.csv");

    private Overwriting() {}

    /** Refuses an output that is the kept file, or a table of the kept folder, even one that it does not have yet. */
    static void refuse(Path output, Path kept, String whatIsKept) throws BadInputException {
        try {
            Path target = resolved(output);
            if (isSame(target, resolved(kept))) {
                throw BadInputException.of(
                        output, "", "writing it would overwrite " + whatIsKept + ". Choose another name.");
            }
            if (Files.isDirectory(kept) && isTableOf(target, kept.toRealPath())) {
                throw BadInputException.of(
                        output,
                        "",
                        "writing it would overwrite or add a table of " + whatIsKept + " in " + kept
                                + ". Choose another name.");
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(output, e);
        }
    }

    private static boolean isTableOf(Path file, Path folder) throws IOException {
        if (isNamedAsTable(file) && folder.equals(file.getParent())) {
            return true;
        }
        try (DirectoryStream<Path> tables = Files.newDirectoryStream(folder, Overwriting::isNamedAsTable)) {
            for (Path table : tables) {
                if (isSame(file, table)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isNamedAsTable(Path file) {
        return TABLES.contains(
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceAll("[\\h_]", ""));
    }

    private static boolean isSame(Path one, Path other) throws IOException {
        return one.equals(other) || (Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other));
    }

    /** Returns where writing would land, which {@code toRealPath} does not say of a file that is yet to be made. */
    private static Path resolved(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(target); links++) {
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        Path folder = target.getParent();
        return folder != null && Files.isDirectory(folder)
                ? folder.toRealPath().resolve(target.getFileName()).normalize()
                : target;
    }
}
