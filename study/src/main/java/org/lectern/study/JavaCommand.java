package org.lectern.study;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** How to start another Java like this one: the same options, modules and class-data archive, but its own heap. */
final class JavaCommand {
    /** These would repeat options that are passed on as arguments, and each makes Java print a line. */
    static final List<String> OPTION_VARIABLES = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private static final List<String> OURS_ALONE = List.of(
            "-Xmx",
            "-Xms",
            "-XX:MaxHeapSize=",
            "-XX:InitialHeapSize=",
            "-XX:MinHeapSize=",
            "-XX:ArchiveClassesAtExit=",
            "-XX:DumpLoadedClassList=",
            "-agentlib:jdwp",
            "-Djava.class.path=",
            "-Djdk.module.main",
            "-Dlectern.terminal=",
            "-Dlectern.columns=");
    private static final List<String> PLACES = List.of("--module-path", "-Dlectern.home=", "-XX:SharedArchiveFile=");

    private final List<String> options = new ArrayList<>();
    private final Class<?> main;

    JavaCommand(Class<?> main, long heapMegabytes) {
        this.main = main;
        for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
            if (OURS_ALONE.stream().noneMatch(option::startsWith)) {
                options.add(option);
            }
        }
        options.add("-Xmx" + heapMegabytes + "m");
    }

    /** Returns the options for the record, which is published: without local paths and properties' values. */
    String describe() {
        return String.join(
                " ",
                options.stream()
                        .map(option ->
                                option.startsWith("-D") || PLACES.stream().anyMatch(option::startsWith)
                                        ? option.replaceFirst("=.*", "=...")
                                        : option)
                        .toList());
    }

    /** What a run unpacks, and the report of a crashed Java, go to the scratch folder. */
    List<String> withScratch(Path scratch) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.add("-Djava.io.tmpdir=" + scratch);
        command.add("-XX:ErrorFile=" + scratch.resolve("crash.log"));
        command.add("-XX:-CreateCoredumpOnCrash");
        String classPath = System.getProperty("java.class.path", "");
        if (!classPath.isEmpty()) {
            command.addAll(List.of("--class-path", classPath));
        }
        Module module = main.getModule();
        command.addAll(
                module.isNamed()
                        ? List.of("--module", module.getName() + "/" + main.getName())
                        : List.of(main.getName()));
        return command;
    }
}
