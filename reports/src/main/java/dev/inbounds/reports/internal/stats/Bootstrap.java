package dev.inbounds.reports.internal.stats;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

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
        return interval(values.length, new Resample(values)::median);
    }

    /** The statistic is given the number of times that each run was drawn. */
    static Interval interval(int runs, ToDoubleFunction<int[]> statistic) {
        int[] draws = new int[runs];
        Arrays.fill(draws, 1);
        double value = statistic.applyAsDouble(draws);
        if (runs < 2 || Double.isNaN(value)) {
            return new Interval(value, Double.NaN, Double.NaN);
        }
        SplittableRandom random = new SplittableRandom(SEED);
        double[] resampled = new double[RESAMPLES];
        for (int b = 0; b < RESAMPLES; b++) {
            Arrays.fill(draws, 0);
            for (int i = 0; i < runs; i++) {
                draws[random.nextInt(runs)]++;
            }
            resampled[b] = statistic.applyAsDouble(draws);
        }
        Arrays.sort(resampled);
        int tail = RESAMPLES / 40;
        return new Interval(value, resampled[tail], resampled[RESAMPLES - 1 - tail]);
    }
}
