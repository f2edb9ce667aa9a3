package org.lectern.study.results;

import java.util.List;

/** Where runs were made. The cores are those that Java may use, and the plugins are the names of their jars. */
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
