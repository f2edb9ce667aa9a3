package org.lectern.study.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lectern.study.results.Chart.Curve;
import org.lectern.study.results.Chart.CurveStyle;
import org.lectern.study.results.Chart.Step;

/** Lays a chart out for the SVG template. Solvers differ in marker as well as colour, so that grey print reads too. */
final class Drawing {
    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    private static final List<String> MARKERS = List.of(
            "m-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",
            "m-4-4h8v8h-8z",
            "m0-5.5l5 9h-10z",
            "m0-6l6 6l-6 6l-6-6z",
            "m0 5.5l5-9h-10z",
            "m-4-4l8 8m0-8l-8 8");
    private static final String SOLID = "none";
    private static final String BOUND_DASHES = "5 3";
    private static final List<String> DASHES = List.of(SOLID, "8 3", "2 3", "10 3 2 3", "4 4");

    private static final int WIDTH = 540;
    private static final int TOP = 34;
    private static final int BOTTOM = 284;
    private static final int RIGHT = WIDTH - 22;
    private static final int LEGEND_TOP = BOTTOM + 62;
    private static final int LEGEND_LINE = 20;
    private static final int LETTER = 7;
    private static final int LONGEST_LABEL = 60;

    private final Chart chart;
    private final int left;
    private final List<Map<String, Object>> legend = new ArrayList<>();
    private int legendX;
    private int legendY = LEGEND_TOP;

    private Drawing(Chart chart) {
        this.chart = chart;
        int digits = chart.y().ticks().stream()
                .mapToInt(tick -> label(tick).length())
                .max()
                .orElse(0);
        left = 36 + LETTER * Math.max(3, digits);
        legendX = left;
    }

    static Map<String, Object> of(Chart chart) {
        return new Drawing(chart).layOut();
    }

    private Map<String, Object> layOut() {
        chart.curves().stream().mapToInt(Curve::solver).distinct().sorted().forEach(this::addSolverToLegend);
        if (chart.curves().stream().anyMatch(curve -> curve.kind() != CurveStyle.OVERALL)) {
            addToLegend("cost", "#555555", SOLID, "");
            addToLegend("bound", "#555555", BOUND_DASHES, "");
        }
        return Map.of(
                "title", shortened(chart.title()),
                "width", WIDTH,
                "height", legendY + LEGEND_LINE - 4,
                "plot", Map.of("left", left, "right", RIGHT, "top", TOP, "bottom", BOTTOM),
                "xAxis", Map.of("label", chart.x().label(), "at", (left + RIGHT) / 2),
                "yAxis", Map.of("label", chart.y().label(), "at", (TOP + BOTTOM) / 2),
                "xTicks",
                        chart.x().ticks().stream()
                                .map(tick -> tick(tick, x(tick.doubleValue())))
                                .toList(),
                "yTicks",
                        chart.y().ticks().stream()
                                .map(tick -> tick(tick, y(tick.doubleValue())))
                                .toList(),
                "curves", chart.curves().stream().map(this::curve).toList(),
                "legend", legend);
    }

    private Map<String, Object> curve(Curve curve) {
        Step last = curve.steps().get(curve.steps().size() - 1);
        return Map.of(
                "path", path(curve.steps()),
                "colour", pick(COLOURS, curve.solver()),
                "dashes", dashes(curve.kind(), curve.solver()),
                "marker", "M" + x(last.x()) + " " + y(last.y()) + pick(MARKERS, curve.solver()),
                "fill", curve.kind() == CurveStyle.BOUND ? "none" : pick(COLOURS, curve.solver()));
    }

    /** Steps that the eye cannot see are left out, and so is the level of one that lies outside the axis. */
    private String path(List<Step> steps) {
        Step level = steps.get(0);
        StringBuilder path = new StringBuilder("M" + x(level.x()) + " " + y(level.y()));
        for (int n = 1; n < steps.size(); n++) {
            Step step = steps.get(n);
            if (y(step.y()) != y(level.y()) || n == steps.size() - 1) {
                double height = chart.y().position(level.y());
                boolean inside = height > -1e-9 && height < 1 + 1e-9;
                path.append(inside ? "H" + x(step.x()) : "M" + x(step.x()) + " " + y(level.y()));
                path.append('V').append(y(step.y()));
                level = step;
            }
        }
        return path.toString();
    }

    private void addSolverToLegend(int solver) {
        String dashes = chart.curves().get(0).kind() == CurveStyle.OVERALL ? pick(DASHES, solver) : SOLID;
        addToLegend(shortened(chart.solvers().get(solver)), pick(COLOURS, solver), dashes, pick(MARKERS, solver));
    }

    private void addToLegend(String label, String colour, String dashes, String marker) {
        int width = 52 + LETTER * label.length();
        if (legendX > left && legendX + width > WIDTH) {
            legendX = left;
            legendY += LEGEND_LINE;
        }
        legend.add(Map.of(
                "label", label, "colour", colour, "dashes", dashes, "marker", marker, "x", legendX, "y", legendY));
        legendX += width;
    }

    private double x(double value) {
        return between(left, RIGHT, chart.x().position(value));
    }

    private double y(double value) {
        return between(BOTTOM, TOP, chart.y().position(value));
    }

    private static double between(int from, int to, double position) {
        return Math.round(10 * (from + (to - from) * Math.max(0, Math.min(1, position)))) / 10.0;
    }

    private static String dashes(CurveStyle kind, int solver) {
        return switch (kind) {
            case OVERALL -> pick(DASHES, solver);
            case COST -> SOLID;
            case BOUND -> BOUND_DASHES;
        };
    }

    private static Map<String, Object> tick(BigDecimal value, double at) {
        return Map.of("label", label(value), "at", at);
    }

    private static String label(BigDecimal tick) {
        return tick.stripTrailingZeros().toPlainString();
    }

    private static String shortened(String name) {
        int length = name.codePointCount(0, name.length());
        return length <= LONGEST_LABEL
                ? name
                : "…" + name.substring(name.offsetByCodePoints(0, length - LONGEST_LABEL));
    }

    private static String pick(List<String> styles, int solver) {
        return styles.get(solver % styles.size());
    }
}
