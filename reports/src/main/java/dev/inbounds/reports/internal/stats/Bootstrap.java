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

    /** The geometric mean of the medians of independent samples. A median under the floor counts as the floor. */
    public static Interval geometricMean(double[][] samples) {
        return ofMedians(
                samples,
                medians -> Math.exp(Arrays.stream(medians)
                        .map(median -> Math.log(Math.max(Curves.FLOOR, median)))
                        .average()
                        .orElse(Double.NaN)));
    }

    /** A statistic of the medians of independent samples, each resampled on its own. NaN widens both ends. */
    static Interval ofMedians(double[][] samples, ToDoubleFunction<double[]> statistic) {
        double[] medians = Arrays.stream(samples).mapToDouble(Quantiles::median).toArray();
        double value = statistic.applyAsDouble(medians);
        if (Double.isNaN(value) || Arrays.stream(samples).anyMatch(sample -> sample.length < 2)) {
            return new Interval(value, Double.NaN, Double.NaN);
        }
        Resample[] resamples = Arrays.stream(samples).map(Resample::new).toArray(Resample[]::new);
        SplittableRandom random = new SplittableRandom(SEED);
        double[] lows = new double[RESAMPLES];
        double[] highs = new double[RESAMPLES];
        for (int b = 0; b < RESAMPLES; b++) {
            for (int k = 0; k < samples.length; k++) {
                int[] draws = new int[samples[k].length];
                for (int i = 0; i < draws.length; i++) {
                    draws[random.nextInt(draws.length)]++;
                }
                medians[k] = resamples[k].median(draws);
            }
            double resampled = statistic.applyAsDouble(medians);
            lows[b] = Double.isNaN(resampled) ? Double.NEGATIVE_INFINITY : resampled;
            highs[b] = Double.isNaN(resampled) ? Double.POSITIVE_INFINITY : resampled;
        }
        Arrays.sort(lows);
        Arrays.sort(highs);
        int tail = RESAMPLES / 40;
        return new Interval(value, lows[tail], highs[RESAMPLES - 1 - tail]);
    }
}
