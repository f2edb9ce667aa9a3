package org.lectern.toolkit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * A price on every resource, and what follows from it: a bound, and each lecture's cheapest options.
 *
 * <p>No schedule costs less than each lecture's cheapest option at these prices, less the price of all capacity. It
 * costs more than that by at least the <em>surcharge</em> of each of its options: how far that is above the cheapest.
 */
public final class Quote {
    /** The bound where the sums overflow. */
    private static final long NO_BOUND = Long.MIN_VALUE / 2;

    private final Problem problem;
    private final long[] prices;
    private final boolean withCosts;
    private final long[] cheapest;
    private final long[][] options;
    private final long[][] surcharges;
    private long bound;
    private long leastLeftOut = Long.MAX_VALUE;

    private Quote(Problem problem, long[] prices, boolean withCosts) {
        this.problem = problem;
        this.prices = prices;
        this.withCosts = withCosts;
        cheapest = new long[problem.lectures()];
        options = new long[problem.lectures()][];
        surcharges = new long[problem.lectures()][];
    }

    /** Lists each lecture's {@code most} cheapest options at prices near these, unless it is asked to stop. */
    public static Optional<Quote> at(Problem problem, double[] prices, int most, long salt, BooleanSupplier stop) {
        Quote quote = new Quote(problem, Ticks.ofPrices(prices, problem.resources.penalty), true);
        return quote.list(most, Long.MAX_VALUE, salt, stop);
    }

    /** Lists each lecture's {@code most} options that pay the least of these tolls, whatever they cost. */
    static Optional<long[][]> avoiding(Problem problem, double[] tolls, int most, long salt, BooleanSupplier stop) {
        Quote quote = new Quote(problem, Ticks.ofRay(tolls, problem.resources.penalty), false);
        return quote.list(most, Long.MAX_VALUE, salt, stop).map(Quote::options);
    }

    /** Returns the lectures that these prices prove to be too many for the resources, or none. */
    static List<String> shortage(Problem problem, double[] prices, BooleanSupplier stop) {
        Quote quote = new Quote(problem, Ticks.ofRay(prices, problem.resources.penalty), false);
        if (quote.list(1, Long.MAX_VALUE, 0, stop).isEmpty() || quote.bound <= 0) {
            return List.of();
        }
        boolean[] paying = new boolean[problem.lectures()];
        for (int lecture = 0; lecture < paying.length; lecture++) {
            paying[lecture] = quote.cheapest[lecture] > 0;
        }
        return problem.blame(paying);
    }

    /** Returns these prices with other lists: the options within a surcharge, and at most so many for each lecture. */
    public Optional<Quote> relist(int most, long maxSurcharge, long salt, BooleanSupplier stop) {
        Quote quote = new Quote(problem, prices, withCosts);
        System.arraycopy(cheapest, 0, quote.cheapest, 0, cheapest.length);
        return quote.list(most, Math.min(maxSurcharge, 2 * Pricer.REAL), salt, stop);
    }

    /** Returns this quote with about so many options in all: those of the least surcharge. */
    public Quote keep(long count) {
        long tooDear = Long.MAX_VALUE;
        if (countBelow(tooDear) <= count) {
            return this;
        }
        // Each lecture's cheapest stays, and so do all that tie with it.
        long cheapEnough = 1;
        while (tooDear - cheapEnough > 1 + cheapEnough / 64) {
            long middle = (long) Math.sqrt((double) cheapEnough * (double) tooDear);
            middle = Math.max(cheapEnough + 1, Math.min(tooDear - 1, middle));
            boolean fits = countBelow(middle) <= count;
            cheapEnough = fits ? middle : cheapEnough;
            tooDear = fits ? tooDear : middle;
        }
        Quote quote = new Quote(problem, prices, withCosts);
        quote.bound = bound;
        quote.leastLeftOut = leastLeftOut;
        for (int lecture = 0; lecture < options.length; lecture++) {
            int kept = countBelow(surcharges[lecture], cheapEnough);
            quote.cheapest[lecture] = cheapest[lecture];
            quote.options[lecture] = Arrays.copyOf(options[lecture], kept);
            quote.surcharges[lecture] = Arrays.copyOf(surcharges[lecture], kept);
            if (kept < options[lecture].length) {
                quote.leastLeftOut = Math.min(quote.leastLeftOut, surcharges[lecture][kept]);
            }
        }
        return quote;
    }

    private long countBelow(long surcharge) {
        long count = 0;
        for (long[] sorted : surcharges) {
            count += countBelow(sorted, surcharge);
        }
        return count;
    }

    private static int countBelow(long[] sorted, long surcharge) {
        int count = 0;
        while (count < sorted.length && sorted[count] < surcharge) {
            count++;
        }
        return count;
    }

    /** Returns the mean surcharge of each lecture's option of this rank, or of its last. */
    public double typicalSurcharge(int rank) {
        long[] values = new long[surcharges.length];
        for (int lecture = 0; lecture < values.length; lecture++) {
            values[lecture] = surcharges[lecture][Math.min(rank, surcharges[lecture].length - 1)];
        }
        Arrays.sort(values);
        // The dearest fifth is left out, as a few huge costs would swamp the rest.
        int counted = values.length - values.length / 5;
        double sum = 0;
        for (int n = 0; n < counted; n++) {
            sum += (double) values[n];
        }
        return sum / counted;
    }

    private Optional<Quote> list(int most, long maxSurcharge, long salt, BooleanSupplier stop) {
        Pricer pricer = new Pricer(problem, prices, withCosts);
        Shortlist list = new Shortlist(most, Dice.mix(salt));
        for (int lecture = 0; lecture < options.length; lecture++) {
            if (lecture % 32 == 31 && stop.getAsBoolean()) {
                return Optional.empty();
            }
            list.begin(lecture, maxSurcharge == Long.MAX_VALUE ? maxSurcharge : cheapest[lecture] + maxSurcharge);
            pricer.scan(lecture, list);
            options[lecture] = new long[list.size()];
            surcharges[lecture] = new long[list.size()];
            cheapest[lecture] = list.drain(options[lecture], surcharges[lecture]);
            if (list.leastLeftOut() != Long.MAX_VALUE) {
                leastLeftOut = Math.min(leastLeftOut, list.leastLeftOut() - cheapest[lecture]);
            }
        }
        bound = Ticks.bound(cheapest, prices, problem.resources.capacity, NO_BOUND);
        return Optional.of(this);
    }

    /** Returns ticks that no schedule costs less than. */
    public long bound() {
        return bound;
    }

    /** Returns ticks that no schedule costs less than if it uses an option that is not listed. */
    public long boundBeyondLists() {
        return listsAll() ? Long.MAX_VALUE : Math.min(bound, 2 * Pricer.REAL - 1) + leastLeftOut;
    }

    /** Returns whether no option is left off the lists. */
    public boolean listsAll() {
        return leastLeftOut == Long.MAX_VALUE;
    }

    /** Returns a resource's price in ticks. */
    public long price(int resource) {
        return prices[resource];
    }

    /** Returns the listed options of each lecture, cheapest first. The caller must not change the lists. */
    public long[][] options() {
        return options.clone();
    }

    /** Returns a lecture that has no option at all, with those that may be in its way; or none. */
    public List<String> homeless() {
        for (int lecture = 0; lecture < options.length; lecture++) {
            if (options[lecture].length == 0) {
                boolean[] only = new boolean[options.length];
                only[lecture] = true;
                return problem.blame(only);
            }
        }
        return List.of();
    }
}
