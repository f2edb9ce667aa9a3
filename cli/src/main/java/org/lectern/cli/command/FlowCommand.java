package org.lectern.cli.command;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.cli.dimacs.DimacsReader;
import org.lectern.cli.failure.Refusal;
import org.lectern.cli.option.InputOptions;
import org.lectern.cli.terminal.ExitStatus;
import org.lectern.cli.terminal.Terminal;
import org.lectern.flow.network.FlowAlgorithm;
import org.lectern.flow.network.FlowOverflowException;
import org.lectern.flow.network.FlowResult;
import org.lectern.flow.network.Network;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.text.Nearest;
import org.lectern.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Solves a minimum-cost flow problem that has nothing to do with seminars. */
@Command(
        name = "flow",
        header = "Solve a minimum-cost flow problem in the DIMACS format.",
        description = "Prints 's COST', then 'f FROM TO FLOW' for each arc in the file's order, then 'c seconds X'."
                + " A capacity of -1 means no limit. Exits with 3 where there is no flow, or no cheapest one.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lectern flow network.min",
            "  lectern flow network.min --algorithm ssp",
            "  lectern flow network.min --repeat 10       Time it once Java has warmed up"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class FlowCommand implements Callable<Integer> {
    private static final int MOST_NODES_NAMED = 12;

    @ParentCommand
    private Invocation invocation;

    @Parameters(paramLabel = "FILE", description = "The network, usually a .min file.")
    private Path file;

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "network-simplex (the default), or ssp for successive shortest paths.")
    private String algorithmName = FlowAlgorithm.NETWORK_SIMPLEX.word();

    @Option(names = "--repeat", paramLabel = "N", description = "Solve it N times, and report the time of the last.")
    private int repeats = 1;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Read the file in this encoding, such as windows-1251.")
    private @Nullable String encoding;

    @Override
    public Integer call() throws BadInputException {
        FlowAlgorithm algorithm = algorithm();
        if (repeats < 1) {
            throw new Refusal("--repeat takes 1 or more, not " + repeats + ".");
        }
        // Only comments can be outside ASCII, so any encoding that takes every byte will do.
        ReadOptions options = ReadOptions.defaults();
        Network network = DimacsReader.read(
                file,
                options.encoding(encoding == null ? StandardCharsets.ISO_8859_1 : InputOptions.charset(encoding)));
        FlowResult result;
        long nanos;
        int left = repeats;
        do {
            long began = System.nanoTime();
            result = solve(algorithm, network);
            nanos = System.nanoTime() - began;
        } while (--left > 0);
        int status = print(network, result);
        invocation
                .terminal()
                .print("c seconds "
                        + BigDecimal.valueOf(nanos, 9)
                                .setScale(6, RoundingMode.UP)
                                .toPlainString());
        return status;
    }

    private FlowAlgorithm algorithm() {
        List<String> names =
                Arrays.stream(FlowAlgorithm.values()).map(FlowAlgorithm::word).toList();
        return FlowAlgorithm.named(algorithmName)
                .orElseThrow(() -> new Refusal("--algorithm takes " + Words.or(names) + ", not \"" + algorithmName
                        + "\"." + Nearest.hint(algorithmName, names)));
    }

    private FlowResult solve(FlowAlgorithm algorithm, Network network) throws BadInputException {
        try {
            return algorithm.solve(network, () -> false);
        } catch (FlowOverflowException tooLarge) {
            throw BadInputException.of(file, "", String.valueOf(tooLarge.getMessage()));
        }
    }

    private int print(Network network, FlowResult result) {
        Terminal terminal = invocation.terminal();
        if (result instanceof FlowResult.Optimal optimum) {
            terminal.print("s " + optimum.cost());
            for (int arc = 0; arc < network.arcs(); arc++) {
                terminal.print("f " + (network.from(arc) + 1) + " " + (network.to(arc) + 1) + " "
                        + optimum.flow().on(arc));
            }
            return ExitStatus.DONE;
        }
        String verdict = result instanceof FlowResult.Unbounded ? "unbounded" : "infeasible";
        terminal.print("c " + verdict);
        terminal.tell("lectern: " + file + ": the network is " + verdict + ": " + cause(network, result));
        return ExitStatus.INFEASIBLE;
    }

    private static String cause(Network network, FlowResult result) {
        if (result instanceof FlowResult.Unbalanced unbalanced) {
            return "its supplies sum to " + unbalanced.surplus() + ", not 0.";
        }
        if (result instanceof FlowResult.Unbounded unbounded) {
            return "arcs without a limit form a cycle of negative cost through "
                    + name(unbounded.cycle().stream().map(network::from).toList()) + ".";
        }
        if (result instanceof FlowResult.Infeasible infeasible) {
            return "more must leave " + name(infeasible.cut().nodes()) + " than the arcs out can carry.";
        }
        throw new IllegalStateException("Nothing asked the engine to stop.");
    }

    private static String name(List<Integer> nodes) {
        String named = nodes.stream()
                .limit(MOST_NODES_NAMED)
                .map(node -> Integer.toString(node + 1))
                .collect(Collectors.joining(", "));
        int more = nodes.size() - MOST_NODES_NAMED;
        return (nodes.size() == 1 ? "node " : "nodes ") + named + (more > 0 ? " and " + more + " more" : "");
    }
}
