package dev.inbounds.reports.internal.stats;

import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Sample quantiles by linear interpolation: type 7 of Hyndman and Fan, the default of R and NumPy. */
public final class Quantiles {
    /** Stands for infinity, which interpolation would turn into NaN even where it has no weight. */
    private static final double HUGE = 1e300;

    private static final double LARGEST_FINITE = 1e280;

    private Quantiles() {}

    /** The quantile at p in (0, 1]. NaN if there are no values, or if one is NaN: none is ever left out. */
    public static double of(double[] values, double p) {
        double[] bounded = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                return Double.NaN;
            }
            bounded[i] = Math.max(-HUGE, Math.min(HUGE, values[i]));
        }
        double quantile = new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(bounded, 100 * p);
        return Math.abs(quantile) > LARGEST_FINITE ? Math.copySign(Double.POSITIVE_INFINITY, quantile) : quantile;
    }

    public static double median(double[] values) {
        return of(values, 0.5);
    }
}
