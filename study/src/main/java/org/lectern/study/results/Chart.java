package org.lectern.study.results;

import java.util.List;

/**
 * Step curves on two axes.
 *
 * @param name the figure's file name, without an extension
 * @param solvers the legend; a curve takes the colour and the marker of its solver's position
 */
record Chart(String name, String title, ChartAxis x, ChartAxis y, List<String> solvers, List<Curve> curves) {
    /** What a curve shows, and so how it is drawn. */
    enum CurveStyle {
        /** A measure of a solver over all problems, with that solver's own dashes. */
        OVERALL,
        COST,
        BOUND
    }

    /** From this x on, the curve has this y. */
    record Step(double x, double y) {}

    /** A curve, which ends at its last step. */
    record Curve(int solver, CurveStyle kind, List<Step> steps) {}
}
