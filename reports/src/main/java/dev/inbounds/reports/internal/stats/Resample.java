package dev.inbounds.reports.internal.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A measure of each run, sorted once, so that the median of a resample needs no sort of its own. */
final class Resample {
    private final int[] order;
    private final double[] sorted;

    Resample(double[] values) {
        order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(run -> values[run]))
                .mapToInt(Integer::intValue)
                .toArray();
        sorted = Arrays.stream(order).mapToDouble(run -> values[run]).toArray();
    }

    /** Takes the number of times that each run was drawn. NaN if any run's value is. */
    double median(int[] draws) {
        int runs = order.length;
        if (Double.isNaN(sorted[runs - 1])) {
            return Double.NaN;
        }
        int at = 0;
        int seen = draws[order[0]];
        while (seen <= (runs - 1) / 2) {
            seen += draws[order[++at]];
        }
        double lower = sorted[at];
        while (seen <= runs / 2) {
            seen += draws[order[++at]];
        }
        return (lower + sorted[at]) / 2;
    }
}
