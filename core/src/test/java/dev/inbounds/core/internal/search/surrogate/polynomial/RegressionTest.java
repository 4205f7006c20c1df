package dev.inbounds.core.internal.search.surrogate.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RegressionTest {
    /** One level, seen as 1, 2 and 6 with variance 1, under a prior of variance 1: all worked out by hand. */
    @Test
    void leavesOutThePriorOrOneResponse() {
        Regression regression = new Regression(
                new double[][] {{1}, {1}, {1}}, new double[] {1, 2, 6}, new double[] {1, 1, 1}, new double[] {1});

        Evidence[] evidence = regression.evidence();

        assertThat(regression.coefficients()[0]).isCloseTo(9.0 / 4, within(1e-9));
        assertThat(evidence[0].measurement()).isCloseTo(3, within(1e-9));
        assertThat(evidence[0].error()).isCloseTo(1.0 / 3, within(1e-9));
        assertThat(evidence[3].measurement()).isCloseTo(6 - 1, within(1e-9));
        assertThat(evidence[3].error()).isCloseTo(1.0 / 3, within(1e-9));
    }
}
