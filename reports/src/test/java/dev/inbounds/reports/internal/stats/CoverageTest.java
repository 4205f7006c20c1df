package dev.inbounds.reports.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How often the bootstrap intervals hold the truth, for gaps whose true median is budget^(−1/2). */
class CoverageTest {
    private static final int TRIALS = 500;
    private static final double MEDIAN_OF_CHI_SQUARED = 0.454936;

    /** An interval that covers at 95% misses more than 42 of 500 times with chance under 1 in 1,000. */
    @ParameterizedTest
    @CsvSource({"2, 5, true", "2, 7, false", "3, 7, true", "5, 9, false"})
    void ratesAndGeometricMeansCover(int entries, int seeds, boolean logNormal) {
        Random random = new Random(1);
        double[] budgets = new double[entries];
        Arrays.setAll(budgets, k -> Math.pow(3, k));
        double mean = Math.pow(3, -(entries - 1) / 4.0);
        int rateMisses = 0;
        int meanMisses = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            double[][] gaps = new double[entries][seeds];
            for (int k = 0; k < entries; k++) {
                for (int seed = 0; seed < seeds; seed++) {
                    double z = random.nextGaussian();
                    gaps[k][seed] = (logNormal ? Math.exp(z) : z * z / MEDIAN_OF_CHI_SQUARED) / Math.sqrt(budgets[k]);
                }
            }
            rateMisses += holds(Slope.ofMedians(budgets, gaps), -0.5) ? 0 : 1;
            meanMisses += holds(Bootstrap.geometricMean(gaps), mean) ? 0 : 1;
        }
        assertThat(rateMisses).isBetween(1, 42);
        assertThat(meanMisses).isBetween(1, 42);
    }

    /** Two of five runs are the resample's median about 32% of the time. */
    @Test
    void aResampleWithNoLogarithmOpensTheEndThatItPulls() {
        double failed = Double.POSITIVE_INFINITY;
        double[] budgets = {10, 100};
        Interval early = Slope.ofMedians(budgets, new double[][] {{1, 1, 1, failed, failed}, {0.1, 0.1, 0.1}});
        assertThat(early.low()).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(early.high()).isCloseTo(-1, within(1e-12));
        Interval late = Slope.ofMedians(budgets, new double[][] {{1, 1, 1}, {0.1, 0.1, 0.1, failed, failed}});
        assertThat(late.low()).isCloseTo(-1, within(1e-12));
        assertThat(late.high()).isEqualTo(Double.POSITIVE_INFINITY);
    }

    private static boolean holds(Interval interval, double truth) {
        return interval.low() <= truth && truth <= interval.high();
    }
}
