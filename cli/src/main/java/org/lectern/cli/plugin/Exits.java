package org.lectern.cli.plugin;

import java.util.Arrays;
import java.util.Optional;

/** Finds out whether a plugin began the shutdown, whose status would otherwise pass for Lectern's verdict. */
public final class Exits {
    private Exits() {}

    /** For a shutdown hook: returns the class of a plugin that is waiting in {@link System#exit}, if one is. */
    public static Optional<String> caller() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(stack -> Arrays.stream(stack).dropWhile(frame -> !isExit(frame)))
                .filter(frame -> PluginLoader.NAME.equals(frame.getClassLoaderName()))
                .map(StackTraceElement::getClassName)
                .findFirst();
    }

    private static boolean isExit(StackTraceElement frame) {
        return frame.getClassName().equals(Runtime.class.getName())
                && frame.getMethodName().equals("exit");
    }
}
