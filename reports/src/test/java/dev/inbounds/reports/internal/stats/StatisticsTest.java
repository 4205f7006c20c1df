package dev.inbounds.reports.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    private static final double FAILED = Double.POSITIVE_INFINITY;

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
}
