package dev.inbounds.reports.internal.stats;

import java.util.Arrays;
import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * The interval of a median from order statistics. The kth smallest and kth largest of n independent values enclose the true
 * median with chance 1 − 2 P(Binomial(n, ½) ≤ k − 1) or more, whatever their distribution.
 */
public final class Median {
    private Median() {}

    /** The narrowest such interval that covers at 95%. With two to five values it is their range, which covers less. */
    public static Interval of(double[] values) {
        double median = Quantiles.median(values);
        if (values.length < 2 || Double.isNaN(median)) {
            return new Interval(median, Double.NaN, Double.NaN);
        }
        double[] sorted = Arrays.stream(values).sorted().toArray();
        int k = rank(values.length);
        return new Interval(median, sorted[k - 1], sorted[values.length - k]);
    }

    /** The chance that the interval of so many values holds the true median. */
    public static double level(int count) {
        return level(count, rank(count));
    }

    private static int rank(int count) {
        int k = 1;
        while (level(count, k + 1) >= 1 - Tails.LEVEL) {
            k++;
        }
        return k;
    }

    private static double level(int count, int k) {
        return 1 - 2 * new BinomialDistribution(null, count, 0.5).cumulativeProbability(k - 1);
    }
}
