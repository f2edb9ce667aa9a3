package org.lectern.study.results;

import java.util.List;

/**
 * Where runs were made.
 *
 * @param processor the processor's model
 * @param cores the cores that Java may use
 * @param memory the machine's memory, with its unit
 * @param system the operating system
 * @param java the Java runtime
 * @param javaOptions the options of each run's Java
 * @param plugins the jars of the plugins
 */
public record Machine(
        String processor, String cores, String memory, String system, String java, String javaOptions, String plugins) {
    List<String> facts() {
        return List.of(processor, cores, memory, system, java, javaOptions, plugins);
    }

    /** Returns a short name that is the same for the same facts. */
    String id() {
        return "m" + Integer.toHexString(facts().hashCode());
    }

    String describe() {
        return processor + ", " + cores + " cores, " + memory + "; " + system + "; " + java;
    }
}
