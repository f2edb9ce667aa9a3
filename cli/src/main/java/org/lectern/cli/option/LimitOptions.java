package org.lectern.cli.option;

import java.time.Duration;
import org.lectern.Request;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The limits of a solve, for every command that solves. */
public final class LimitOptions {
    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = Seconds.class,
            description = "Stop after this long with the best so far (default: 30).")
    private Duration timeLimit = Duration.ofSeconds(30);

    @Option(
            names = "--gap",
            paramLabel = "GAP",
            converter = ShareConverter.class,
            description = "Stop once the cost is proved within this share of the best, such as 0.01 or 1%%.")
    private double gap;

    @Option(names = "--seed", paramLabel = "N", description = "Seed the solver's choices (default: 1).")
    private long seed = 1;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Threads.class,
            description = "Use this many threads (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    public Duration timeLimit() {
        return timeLimit;
    }

    public double gap() {
        return gap;
    }

    public long seed() {
        return seed;
    }

    public int threads() {
        return threads;
    }

    public Request applyTo(Request request) {
        return request.timeLimit(timeLimit).gap(gap).seed(seed).threads(threads);
    }

    private static double notNegative(String number, String text, String wanted) {
        if (!number.matches("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
            throw ArgumentValues.unwanted(text, wanted);
        }
        return Double.parseDouble(number);
    }

    public static final class Seconds implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            // The cast holds a huge limit at the longest that a long can count, some 292 years.
            return Duration.ofNanos((long) (1e9 * notNegative(text, text, "seconds, such as 60 or 0.5")));
        }
    }

    static final class ShareConverter implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            String wanted = "a share from 0 to 1, such as 0.01, or a percentage, such as 1%";
            double share = text.endsWith("%")
                    ? notNegative(text.substring(0, text.length() - 1), text, wanted) / 100
                    : notNegative(text, text, wanted);
            if (share > 1) {
                throw ArgumentValues.unwanted(text, wanted);
            }
            return share;
        }
    }

    static final class Threads implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            int count = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
            if (count < 1 || count > MOST_THREADS) {
                throw ArgumentValues.unwanted(text, "a whole number from 1 to " + MOST_THREADS);
            }
            return count;
        }
    }
}
