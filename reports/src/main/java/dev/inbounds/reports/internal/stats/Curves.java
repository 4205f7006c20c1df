package dev.inbounds.reports.internal.stats;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A measure that should fall to zero, for several independent runs at common checkpoints. */
public final class Curves {
    /** Values this small count as zero: they have no useful logarithm, and reference optima are no more exact. */
    public static final double FLOOR = 1e-8;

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
}
