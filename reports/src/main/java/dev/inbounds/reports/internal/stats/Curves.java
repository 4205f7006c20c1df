package dev.inbounds.reports.internal.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** A measure that should fall to zero, for several independent runs at common checkpoints. */
public final class Curves {
    /** Values this small count as zero: they have no useful logarithm, and reference optima are no more exact. */
    public static final double FLOOR = 1e-8;

    /** The rate is fitted to the last two decades of observations, past most of the transient. */
    private static final double FITTED_SPAN = 100;

    private static final int FEWEST_FITTED = 3;

    private final double[] observations;
    private final double[][] values;

    /** Takes increasing, positive checkpoints, and {@code values[checkpoint][run]}. */
    public Curves(double[] observations, double[][] values) {
        this.observations = observations.clone();
        this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
    }

    public double[] observations() {
        return observations.clone();
    }

    /** The quantile over the runs, at each checkpoint. */
    public double[] quantile(double p) {
        return Arrays.stream(values).mapToDouble(runs -> Quantiles.of(runs, p)).toArray();
    }

    /** The index of the first checkpoint at which the median has changed, or 0 if it never does. */
    public int firstMove() {
        double[] median = quantile(0.5);
        return IntStream.range(0, median.length)
                .filter(k -> Double.compare(median[k], median[0]) != 0)
                .findFirst()
                .orElse(0);
    }

    /** The least-squares slope of log median against log observations; unknown if the median fails or reaches zero. */
    public Interval rate() {
        // A pilot holds the answer at the start. Its plateau, and the drop after it, would flatter the rate.
        int[] fitted = IntStream.range(firstMove(), observations.length)
                .filter(k -> observations[k] * FITTED_SPAN >= observations[observations.length - 1])
                .toArray();
        if (fitted.length < FEWEST_FITTED) {
            return Interval.UNKNOWN;
        }
        double[] logs = Arrays.stream(fitted)
                .mapToDouble(k -> Math.log(observations[k]))
                .toArray();
        List<Resample> columns =
                Arrays.stream(fitted).mapToObj(k -> new Resample(values[k])).toList();
        Interval rate = Bootstrap.interval(values[0].length, draws -> slope(logs, columns, draws));
        return Double.isFinite(rate.value()) ? rate : Interval.UNKNOWN;
    }

    /** A resample with no slope widens the interval on its side, rather than being left out. */
    private static double slope(double[] logs, List<Resample> columns, int[] draws) {
        SimpleRegression line = new SimpleRegression();
        for (int k = 0; k < logs.length; k++) {
            double median = columns.get(k).median(draws);
            if (median == Double.POSITIVE_INFINITY) {
                return Double.POSITIVE_INFINITY;
            }
            if (median <= FLOOR) {
                return Double.NEGATIVE_INFINITY;
            }
            line.addData(logs[k], Math.log(median));
        }
        return line.getSlope();
    }
}
