package dev.inbounds.core.internal.search.surrogate.polynomial;

import java.util.Arrays;

/**
 * Rough scales of the data, from which the priors start. Medians keep one steep rise from setting them.
 *
 * @param variance the typical squared deviation of a site's value; positive
 * @param distance the typical distance of a site from the centre; positive
 */
record DataScales(double variance, double distance) {
    static DataScales of(double[] values, double[] distances) {
        double middle = median(values);
        double deviation = positiveMedian(
                Arrays.stream(values).map(value -> Math.abs(value - middle)).toArray());
        return new DataScales(4 * deviation * deviation, positiveMedian(distances));
    }

    private static double positiveMedian(double[] values) {
        double[] positive = Arrays.stream(values).filter(value -> value > 0).toArray();
        return positive.length == 0 ? 1 : median(positive);
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
