package org.lectern.toolkit;

/** Scratch knobs. */
public final class Tune {
    public static final boolean LOG = Boolean.getBoolean("log");
    private static final long T0 = System.nanoTime();

    private Tune() {}

    public static double get(String name, double otherwise) {
        String value = System.getProperty(name);
        return value == null ? otherwise : Double.parseDouble(value);
    }

    public static void log(String text) {
        System.err.println((System.nanoTime() - T0) / 1000000 + "ms " + text);
    }
}
