package org.lectern.study.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A run's best cost and bound over time. Each point holds until the next, and the last is the run's answer. */
public final class Trace {
    private final List<Point> points = new ArrayList<>();

    /** The best checked cost and the highest bound, from this many seconds into the solve. */
    public record Point(double seconds, Optional<BigDecimal> cost, Optional<BigDecimal> bound) {
        /** Gives each number one spelling, so that equal ones are equal. */
        public Point {
            cost = cost.map(BigDecimal::stripTrailingZeros);
            bound = bound.map(BigDecimal::stripTrailingZeros);
        }
    }

    /** Takes points in time order, and drops those that change nothing. */
    public Trace(List<Point> all) {
        for (Point point : all) {
            if (!point.cost().equals(cost()) || !point.bound().equals(bound())) {
                points.add(point);
            }
        }
    }

    /**
     * Returns how far a cost is from the best known, from 0 to 1: their difference over the larger of the two without
     * its sign. It is 1 where there is no schedule, or their signs are opposite.
     */
    static double primalGap(Optional<BigDecimal> cost, BigDecimal best) {
        return cost.isEmpty() ? 1 : Math.min(1, relativeDifference(cost.get(), best));
    }

    /** Returns the time of the last change, or 0 where there is none. */
    public double lastSeconds() {
        return points.isEmpty() ? 0 : last().seconds();
    }

    List<Point> points() {
        return points;
    }

    Trace withoutBounds() {
        return new Trace(points.stream()
                .map(point -> new Point(point.seconds(), point.cost(), Optional.empty()))
                .toList());
    }

    Optional<BigDecimal> cost() {
        return points.isEmpty() ? Optional.empty() : last().cost();
    }

    Optional<BigDecimal> bound() {
        return points.isEmpty() ? Optional.empty() : last().bound();
    }

    /** Returns the gap between the last cost and bound, as {@link org.lectern.Result#gap()} defines it. */
    OptionalDouble gap() {
        return cost().isEmpty() || bound().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(relativeDifference(cost().get(), bound().get()));
    }

    OptionalDouble timeToFirst() {
        return points.stream()
                .filter(point -> point.cost().isPresent())
                .mapToDouble(Point::seconds)
                .findFirst();
    }

    OptionalDouble timeToBest() {
        return points.stream()
                .filter(point -> point.cost().isPresent() && point.cost().equals(cost()))
                .mapToDouble(Point::seconds)
                .findFirst();
    }

    Optional<BigDecimal> costAt(double seconds) {
        Optional<BigDecimal> cost = Optional.empty();
        for (int n = 0; n < points.size() && points.get(n).seconds() <= seconds; n++) {
            cost = points.get(n).cost();
        }
        return cost;
    }

    /** Returns the area under the primal gap up to the time limit. A run that ends early keeps its last gap. */
    double primalIntegral(BigDecimal best, double limit) {
        double area = 0;
        double since = 0;
        double gap = 1;
        for (Point point : points) {
            double until = Math.min(point.seconds(), limit);
            area += gap * (until - since);
            since = until;
            gap = primalGap(point.cost(), best);
        }
        return area + gap * (limit - since);
    }

    private Point last() {
        return points.get(points.size() - 1);
    }

    private static double relativeDifference(BigDecimal a, BigDecimal b) {
        return a.compareTo(b) == 0
                ? 0
                : a.subtract(b).abs().doubleValue() / a.abs().max(b.abs()).doubleValue();
    }
}
