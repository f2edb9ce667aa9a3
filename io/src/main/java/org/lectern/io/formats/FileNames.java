package org.lectern.io.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.lectern.io.BadInputException;
import org.lectern.io.source.InputProblems;
import org.lectern.text.Nearest;

/** The format that a file's name suggests. */
public final class FileNames {
    /** The format of a folder of CSV files. */
    public static final String FOLDER = "folder";

    /** The extensions of the files that a seminar can be written to. */
    public static final List<String> WRITABLE = List.of("json", "xlsx", "mps");

    private FileNames() {}

    /** Returns the format in which to write a seminar. */
    public static String toWrite(Path file) {
        String extension = extension(file);
        return extension.isEmpty() || (Files.isDirectory(file) && !WRITABLE.contains(extension)) ? FOLDER : extension;
    }

    /** Returns the last extension in lower case, without its point, or else the empty text. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int point = name.lastIndexOf('.');
        return point < 0 ? "" : name.substring(point + 1).toLowerCase(Locale.ROOT);
    }

    /** Returns the format to read. A pipe or another file without an extension is taken for JSON. */
    public static String toRead(Path file) {
        String extension = extension(file);
        if (Files.isDirectory(file)) {
            return FOLDER;
        }
        return extension.isEmpty() ? "json" : extension.equals("xlsm") ? "xlsx" : extension;
    }

    /** Returns the refusal of a file whose format is unknown, or which is not there at all. */
    public static BadInputException unknownFormat(Path file, String remedy) {
        if (Files.notExists(file)) {
            return BadInputException.of(file, "", "cannot be read: there is no such file or folder.");
        }
        String extension = extension(file);
        boolean otherWorkbook = List.of("xls", "ods", "numbers", "xlsb").contains(extension);
        return BadInputException.of(
                file,
                "",
                "Lectern does not read this from a file ending in " + InputProblems.quote("." + extension) + ". "
                        + (otherWorkbook ? "Save the workbook as .xlsx." : remedy));
    }

    /** Returns the format that the user named, if it is one of these. */
    public static String named(Path file, String format, List<String> known) throws BadInputException {
        String name = format.toLowerCase(Locale.ROOT);
        if (!known.contains(name)) {
            throw BadInputException.of(
                    file,
                    "",
                    "no format " + InputProblems.quote(format) + "." + Nearest.hint(name, known) + " The formats are "
                            + String.join(", ", known) + ".");
        }
        return name;
    }
}
