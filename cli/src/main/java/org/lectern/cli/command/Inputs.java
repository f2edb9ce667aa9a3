package org.lectern.cli.command;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.ScheduleFile;
import org.lectern.io.ScheduleFiles;
import org.lectern.io.SeminarFile;
import org.lectern.io.SeminarFiles;
import org.lectern.model.Axis;
import org.lectern.model.Seminar;

/** A seminar, and perhaps a schedule that has been put into its ids. */
record Inputs(SeminarFile file, Optional<ScheduleFile> schedule) {
    static Inputs read(Path seminarFile, @Nullable Path scheduleFile, ReadOptions options) throws BadInputException {
        SeminarFile file = SeminarFiles.read(seminarFile, options);
        if (scheduleFile == null) {
            return new Inputs(file, Optional.empty());
        }
        ScheduleFile stored = ScheduleFiles.read(scheduleFile, file.seminar(), options);
        Seminar seminar = file.seminar();
        if (stored.matchedTo(seminar, note -> {}).schedule().placements().stream()
                .anyMatch(at -> seminar.indexOf(Axis.SLOT, at.slot()) < 0)) {
            // The hours were cut anew, and the new grid must still hold the earlier starts.
            file = SeminarFiles.read(
                    seminarFile, options.starts(stored.starts()).notes(repeated -> {}));
            stored = ScheduleFiles.read(scheduleFile, file.seminar(), options);
        }
        return new Inputs(file, Optional.of(stored.matchedTo(file.seminar(), options.notes())));
    }
}
