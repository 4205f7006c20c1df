package dev.inbounds.reports.internal.stats;

import java.util.Arrays;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The exponent of a power law, fitted to independent samples. */
public final class Slope {
    private Slope() {}

    /** The least-squares slope of log median against log x. Takes two or more x, and {@code samples[x][run]}. */
    public static Interval ofMedians(double[] x, double[][] samples) {
        double[] logs = Arrays.stream(x).map(Math::log).toArray();
        return Bootstrap.ofMedians(samples, medians -> slope(logs, medians));
    }

    /** A resampled median with no logarithm sends the slope to infinity on the side that it pulls, and is never left out. */
    private static double slope(double[] logs, double[] medians) {
        double centre = Arrays.stream(logs).average().orElseThrow();
        SimpleRegression line = new SimpleRegression();
        double pull = 0;
        for (int k = 0; k < logs.length; k++) {
            if (medians[k] == Double.POSITIVE_INFINITY) {
                pull += logs[k] - centre;
            } else if (medians[k] < Curves.FLOOR) {
                pull -= logs[k] - centre;
            } else {
                line.addData(logs[k], Math.log(medians[k]));
            }
        }
        return Math.abs(pull) > 1e-9 ? pull * Double.POSITIVE_INFINITY : line.getSlope();
    }
}
