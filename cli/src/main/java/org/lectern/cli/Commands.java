package org.lectern.cli;

import java.util.List;
import org.lectern.cli.command.CheckCommand;
import org.lectern.cli.command.ConvertCommand;
import org.lectern.cli.command.EditCommand;
import org.lectern.cli.command.FlowCommand;
import org.lectern.cli.command.GenerateCommand;
import org.lectern.cli.command.NewCommand;
import org.lectern.cli.command.PublishCommand;
import org.lectern.cli.command.SolveCommand;
import org.lectern.cli.command.SolversCommand;
import org.lectern.cli.compare.CompareCommand;
import org.lectern.cli.compare.Table1Command;
import picocli.CommandLine.Command;

/** The subcommands. */
final class Commands {
    /** In the order of the help: for organisers, for plugin authors, for researchers, and for networks alone. */
    private static final List<Class<?>> ALL = List.of(
            SolveCommand.class,
            EditCommand.class,
            PublishCommand.class,
            CheckCommand.class,
            ConvertCommand.class,
            NewCommand.class,
            SolversCommand.class,
            GenerateCommand.class,
            CompareCommand.class,
            Table1Command.class,
            FlowCommand.class);

    private Commands() {}

    /** Reading a command's options takes time, so the others are left out when the first word names one. */
    static List<Class<?>> neededFor(List<String> words) {
        for (Class<?> command : ALL) {
            if (!words.isEmpty() && command.getAnnotation(Command.class).name().equals(words.get(0))) {
                return List.of(command);
            }
        }
        return ALL;
    }
}
