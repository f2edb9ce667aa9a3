package org.lectern.cli.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lectern.cli.option.InputOptions;
import org.lectern.cli.terminal.Terminal;
import org.lectern.io.BadInputException;
import org.lectern.study.Instance;
import org.lectern.study.Instances;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The seminars of an experiment. */
final class InstanceOptions {
    @Parameters(paramLabel = "FILE", description = "A seminar, or a folder of seminars.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--generate",
            paramLabel = "FAMILY:SIZES:COUNT",
            description = "Add COUNT seminars of each size, such as paper:8,9:10. Densities may follow, as in"
                    + " paper:8:10:away=0.5. May be repeated.")
    List<String> families = new ArrayList<>();

    @Mixin
    InputOptions input = new InputOptions();

    boolean isEmpty() {
        return paths.isEmpty() && families.isEmpty();
    }

    List<Instance> instances(Terminal terminal) throws BadInputException, IOException {
        return Instances.of(paths, families, input.forSeminar(terminal));
    }
}
