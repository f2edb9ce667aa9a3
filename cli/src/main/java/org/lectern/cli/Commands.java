package org.lectern.cli;

import java.util.ArrayList;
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
    private Commands() {}

    /** Returns them in the order of the help. */
    private static List<Class<?>> all() {
        List<Class<?>> commands = new ArrayList<>();
        // For organisers.
        commands.add(SolveCommand.class);
        commands.add(EditCommand.class);
        commands.add(PublishCommand.class);
        commands.add(CheckCommand.class);
        commands.add(ConvertCommand.class);
        commands.add(NewCommand.class);

        // For plugin authors.
        commands.add(SolversCommand.class);

        // For researchers.
        commands.add(GenerateCommand.class);
        commands.add(CompareCommand.class);
        commands.add(Table1Command.class);

        // For networks alone.
        commands.add(FlowCommand.class);

        return commands;
    }

    /** Reading a command's options takes time, so the others are left out when the first word names one. */
    static List<Class<?>> neededFor(List<String> words) {
        for (Class<?> command : all()) {
            if (!words.isEmpty() && command.getAnnotation(Command.class).name().equals(words.get(0))) {
                return List.of(command);
            }
        }
        return all();
    }
}
