package dev.inbounds.reports.internal.stats;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;

/** Percentile bootstrap intervals at 95%, with whole runs as the unit that is resampled. */
public final class Bootstrap {
    /** With fewer runs, even their whole range holds the true median less than 93% of the time. */
    public static final int ENOUGH_RUNS = 5;

    /** One more than a multiple of 40, so that both ends are order statistics and need no interpolation. */
    private static final int RESAMPLES = 2001;

    /** Fixed, so that a folder always gives the same page. */
    private static final long SEED = 1974;

    private Bootstrap() {}

    public static Interval median(double[] values) {
        return interval(values.length, chosen -> Quantiles.medianOf(values, chosen));
    }

    /** The statistic is given the indices of the runs in a resample. */
    static Interval interval(int runs, ToDoubleFunction<int[]> statistic) {
        int[] chosen = IntStream.range(0, runs).toArray();
        double value = statistic.applyAsDouble(chosen);
        if (runs < 2 || Double.isNaN(value)) {
            return new Interval(value, Double.NaN, Double.NaN);
        }
        RandomGenerator random = new Well19937c(SEED);
        double[] resampled = new double[RESAMPLES];
        for (int b = 0; b < RESAMPLES; b++) {
            Arrays.setAll(chosen, i -> random.nextInt(runs));
            resampled[b] = statistic.applyAsDouble(chosen);
        }
        Arrays.sort(resampled);
        int tail = RESAMPLES / 40;
        return new Interval(value, resampled[tail], resampled[RESAMPLES - 1 - tail]);
    }
}
