package org.lectern.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.lectern.cli.failure.Refusal;
import org.lectern.cli.terminal.ExitStatus;
import org.lectern.io.BadInputException;
import org.lectern.io.formats.Template;
import org.lectern.text.Nearest;
import org.lectern.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Writes a template to start from. */
@Command(
        name = "new",
        description = {"Write a small filled-in seminar to start from.", "It never overwrites anything."},
        footerHeading = "%nExamples:%n",
        footer = {
            "  lectern new my.xlsx  A workbook, with a sheet that explains each column",
            "  lectern new tables/  A folder of CSV files",
            "  lectern new week.xlsx --template training",
            "  lectern new winter.xlsx --template semester"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class NewCommand implements Callable<Integer> {
    @ParentCommand
    private Invocation invocation;

    @Parameters(paramLabel = "FILE", description = "A .xlsx or .json file, or a folder for CSV files.")
    private Path file;

    @Option(
            names = "--template",
            paramLabel = "NAME",
            description = "What to start from: conference (the default), training or semester.")
    private String template = Template.NAMES.get(0);

    @Override
    public Integer call() throws BadInputException, IOException {
        if (!Template.NAMES.contains(template)) {
            throw new Refusal("There is no template \"" + template + "\"." + Nearest.hint(template, Template.NAMES)
                    + " Choose " + Words.or(Template.NAMES) + ".");
        }
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isEmptyFolder()) {
            throw BadInputException.of(file, "", "it already exists, and was left as it is. Choose another name.");
        }

        Template.write(template, file);
        String argument = file.toString().contains(" ") ? "\"" + file + "\"" : file.toString();
        invocation.terminal().tell("Wrote " + file + ". Put your own seminar in it, then run:");
        invocation.terminal().tell("  lectern solve " + argument + " --out schedule.html");
        return ExitStatus.DONE;
    }

    private boolean isEmptyFolder() throws IOException {
        if (!Files.isDirectory(file)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(file)) {
            return entries.findAny().isEmpty();
        }
    }
}
