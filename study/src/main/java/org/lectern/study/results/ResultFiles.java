package org.lectern.study.results;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lectern.io.BadInputException;

/**
 * The files {@code results.csv}, {@code machines.csv} and the traces. A run is done once {@code results.csv} has its
 * row, so that file is written last.
 */
final class ResultFiles {
    static final String RESULTS = "results.csv";
    static final String MACHINES = "machines.csv";
    static final String TRACES = "traces";

    private static final CsvSchema RESULT_SHEET = new CsvSchema(
            "instance",
            "solver",
            "seed",
            "status",
            "cost",
            "bound",
            "gap",
            "time_to_first",
            "time_to_best",
            "time",
            "primal_integral",
            "peak_memory_mb",
            "solved",
            "machine",
            "trace",
            "note");
    private static final CsvSchema MACHINE_SHEET =
            new CsvSchema("machine", "processor", "cores", "memory", "system", "java", "java_options", "plugins");
    private static final CsvSchema TRACE_SHEET = new CsvSchema("time", "cost", "bound");

    private ResultFiles() {}

    static void writeTrace(Path folder, Measurement run) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        for (Trace.Point point : run.trace().points()) {
            rows.add(List.of(
                    Figures.precise(point.seconds()), Figures.exact(point.cost()), Figures.exact(point.bound())));
        }
        TRACE_SHEET.write(folder.resolve(traceName(run.trial())), rows);
    }

    static void write(Path folder, Results results) throws IOException {
        List<List<String>> machines = new ArrayList<>();
        for (Machine machine : results.machines()) {
            List<String> row = new ArrayList<>(machine.facts());
            row.add(0, machine.id());
            machines.add(row);
        }
        MACHINE_SHEET.write(folder.resolve(MACHINES), machines);
        RESULT_SHEET.write(
                folder.resolve(RESULTS),
                results.runs().stream().map(run -> row(run, results)).toList());
    }

    static Results read(Path folder, PlanFile plan) throws BadInputException {
        Results results = new Results(plan.study());
        if (!Files.exists(folder.resolve(RESULTS))) {
            return results;
        }
        Map<String, Machine> machines = readMachines(folder);
        Map<List<String>, PlannedRun> awaited = new HashMap<>();
        for (PlannedRun trial : plan.study().trials(plan.shard())) {
            awaited.put(List.of(trial.instance(), trial.solver(), Long.toString(trial.seed())), trial);
        }
        for (CsvSchema.CsvLine row : RESULT_SHEET.read(folder.resolve(RESULTS))) {
            PlannedRun trial = awaited.remove(List.of(row.text("instance"), row.text("solver"), row.text("seed")));
            if (trial == null) {
                throw row.damaged("the run of \"" + row.text("solver") + "\" on \"" + row.text("instance")
                        + "\" is listed twice, or is not part of this study.");
            }
            Machine machine = machines.get(row.text("machine"));
            if (machine == null) {
                throw row.damaged(MACHINES + " has no machine \"" + row.text("machine") + "\".");
            }
            results.add(measurement(folder, trial, row), machine);
        }
        return results;
    }

    private static List<String> row(Measurement run, Results results) {
        Trace trace = run.trace();
        return List.of(
                run.trial().instance(),
                run.trial().solver(),
                Long.toString(run.trial().seed()),
                run.ending().word(),
                Figures.exact(trace.cost()),
                Figures.exact(trace.bound()),
                trace.gap().isPresent() ? Figures.exact(trace.gap().getAsDouble()) : "",
                Figures.precise(trace.timeToFirst()),
                Figures.precise(trace.timeToBest()),
                Figures.precise(run.seconds()),
                Figures.precise(results.primalIntegral(run)),
                Figures.precise(run.peakMegabytes()),
                Boolean.toString(results.isSolved(run)),
                results.machineOf(run).id(),
                traceName(run.trial()),
                run.note());
    }

    private static Measurement measurement(Path folder, PlannedRun trial, CsvSchema.CsvLine row)
            throws BadInputException {
        Optional<RunStatus> ending = RunStatus.of(row.text("status"));
        if (ending.isEmpty()) {
            throw row.damaged("there is no status \"" + row.text("status") + "\".");
        }
        Trace trace = readTrace(folder.resolve(traceName(trial)));
        if (!trace.cost().equals(row.optionalNumber("cost")) || !trace.bound().equals(row.optionalNumber("bound"))) {
            throw row.damaged("the cost or the bound is not the last one in " + traceName(trial) + ".");
        }
        return new Measurement(
                trial,
                ending.get(),
                trace,
                row.number("time").doubleValue(),
                row.optionalNumber("peak_memory_mb").stream()
                        .mapToDouble(BigDecimal::doubleValue)
                        .findAny(),
                row.text("note"));
    }

    private static Trace readTrace(Path file) throws BadInputException {
        List<Trace.Point> points = new ArrayList<>();
        for (CsvSchema.CsvLine row : TRACE_SHEET.read(file)) {
            points.add(new Trace.Point(
                    row.number("time").doubleValue(), row.optionalNumber("cost"), row.optionalNumber("bound")));
        }
        return new Trace(points);
    }

    private static Map<String, Machine> readMachines(Path folder) throws BadInputException {
        Map<String, Machine> machines = new HashMap<>();
        for (CsvSchema.CsvLine row : MACHINE_SHEET.read(folder.resolve(MACHINES))) {
            machines.put(
                    row.text("machine"),
                    new Machine(
                            row.text("processor"),
                            row.text("cores"),
                            row.text("memory"),
                            row.text("system"),
                            row.text("java"),
                            row.text("java_options"),
                            row.text("plugins")));
        }
        return machines;
    }

    private static String traceName(PlannedRun trial) {
        return TRACES + "/" + trial.fileName() + ".csv";
    }
}
