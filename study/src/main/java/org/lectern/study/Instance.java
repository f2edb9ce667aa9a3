package org.lectern.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.lectern.generate.Families;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.SeminarFile;
import org.lectern.io.SeminarFiles;
import org.lectern.model.Seminar;

/** A seminar to compare solvers on. It is loaded when it is needed, as a study's seminars may not fit in memory. */
public sealed interface Instance {
    /** Returns its name in the results. */
    String name();

    /** Returns the seminar. */
    default Seminar load() throws BadInputException {
        return read().seminar();
    }

    /** Returns the seminar with what its reader says of it. */
    SeminarFile read() throws BadInputException;

    /** Returns what changes when the seminar does; or nothing, where the name says it all. */
    String checksum() throws BadInputException, IOException;

    /** A seminar in a file, or in a folder of CSV files. */
    record Stored(String name, Path path, ReadOptions options) implements Instance {
        @Override
        public SeminarFile read() throws BadInputException {
            return SeminarFiles.read(path, options.notes(toldWithTheChecksum -> {}));
        }

        @Override
        public String checksum() throws BadInputException, IOException {
            return Checksums.of(SeminarFiles.read(path, options).seminar());
        }
    }

    /** A seminar of a family. */
    record Generated(String name, String family, int size, long seed, Map<String, String> options) implements Instance {
        @Override
        public SeminarFile read() {
            return SeminarFile.of(Families.generate(family, size, seed, options));
        }

        @Override
        public String checksum() {
            return "";
        }
    }
}
