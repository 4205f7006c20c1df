package dev.inbounds.reports.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    private static final double FAILED = Double.POSITIVE_INFINITY;
    private static final double[] COUNTS = {10, 100, 1e3, 1e4, 1e5};

    @Test
    void quantilesInterpolateAtOnePlusPTimesNMinusOne() {
        double[] values = {8, 1, 4, 2};
        assertThat(Quantiles.of(values, 0.25)).isEqualTo(1.75);
        assertThat(Quantiles.of(values, 0.5)).isEqualTo(3);
        assertThat(Quantiles.of(values, 0.75)).isEqualTo(5);
        assertThat(Median.of(values).value()).isEqualTo(3);
    }

    @Test
    void failuresRankLastAndNothingIsDropped() {
        assertThat(Quantiles.median(new double[] {FAILED, 1, FAILED, 2, 3})).isEqualTo(3);
        assertThat(Quantiles.median(new double[] {FAILED, 1, FAILED, 2})).isEqualTo(FAILED);
        assertThat(Quantiles.median(new double[] {Double.NaN, 1, 2})).isNaN();
    }

    /** Of 2ⁿ equally likely patterns of signs, those with fewer than k values on one side miss. */
    @Test
    void theMediansIntervalIsTheNarrowestThatCovers() {
        assertThat(Median.of(new double[] {11, 2, 9, 4, 7, 6, 5, 8, 3, 10, 1})).isEqualTo(new Interval(6, 2, 10));
        assertThat(Median.of(new double[] {2, 4, 7, 6, 5, 3, 1})).isEqualTo(new Interval(4, 1, 7));
        assertThat(Median.of(new double[] {4}).hasEnds()).isFalse();
        assertThat(Median.level(5)).isCloseTo(1 - 2 / 32.0, within(1e-12));
        assertThat(Median.level(7)).isCloseTo(1 - 2 / 128.0, within(1e-12));
        assertThat(Median.level(9)).isCloseTo(1 - 2 * (1 + 9) / 512.0, within(1e-12));
        assertThat(IntStream.rangeClosed(6, 300)
                        .mapToDouble(Median::level)
                        .min()
                        .orElseThrow())
                .isGreaterThanOrEqualTo(0.95);
    }

    /** With five runs the interval is their range, which covers with chance 15/16. False alarms: under 1 in 1,000. */
    @Test
    void fiveRunsCoverTheTrueMedianAsOftenAsTheorySays() {
        Random random = new Random(1);
        int covered = 0;
        for (int trial = 0; trial < 400; trial++) {
            Interval interval = Median.of(random.doubles(5).toArray());
            covered += interval.low() < 0.5 && 0.5 < interval.high() ? 1 : 0;
        }
        assertThat(covered).isBetween(356, 391);
    }

    /** Through three evenly spaced points, least squares gives the slope between the outer two. */
    @Test
    void theRateIsFittedToTheLastTwoDecades() {
        Interval rate = new Curves(COUNTS, new double[][] {{7}, {7}, {1}, {0.9}, {0.001}}).rate();
        assertThat(rate.value()).isCloseTo(-1.5, within(1e-12));
    }

    /** The runs never cross, so a resample's median curve is one of them, and each extreme has chance 0.058. */
    @Test
    void theRatesIntervalResamplesWholeRuns() {
        double[] slopes = {-0.2, -0.4, -0.5, -0.7, -1};
        double[][] gaps = Arrays.stream(COUNTS)
                .mapToObj(n ->
                        Arrays.stream(slopes).map(slope -> Math.pow(n, slope)).toArray())
                .toArray(double[][]::new);
        Interval rate = new Curves(COUNTS, gaps).rate();
        assertThat(new double[] {rate.low(), rate.value(), rate.high()})
                .containsExactly(new double[] {-1, -0.5, -0.2}, within(1e-12));
    }

    @Test
    void aPilotsPlateauDoesNotFlatterTheRate() {
        double[] counts = {100, 300, 1000, 3000, 9000};
        assertThat(new Curves(counts, new double[][] {{1}, {1}, {0.04}, {0.04}, {0.04}})
                        .rate()
                        .value())
                .isCloseTo(0, within(1e-12));
    }

    @Test
    void aCurveThatReachesZeroHasNoRate() {
        assertThat(new Curves(COUNTS, new double[][] {{1}, {1}, {1}, {0.1}, {0}}).rate())
                .isEqualTo(Interval.UNKNOWN);
    }
}
