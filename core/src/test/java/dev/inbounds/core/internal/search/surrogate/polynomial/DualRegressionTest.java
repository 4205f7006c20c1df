package dev.inbounds.core.internal.search.surrogate.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DualRegressionTest {
    @Test
    void agreesWithTheNormalEquations() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] rows = new double[25][];
        Arrays.setAll(rows, i -> random.doubles(40, -1, 1).toArray());
        Arrays.stream(rows).forEach(row -> Arrays.fill(row, 0, 1, 1));
        double[] responses = random.doubles(25, 5, 9).toArray();
        double[] weights = random.doubles(25, -2, 5).map(Math::exp).toArray();
        double[] priors = random.doubles(40, -6, 3).map(Math::exp).toArray();
        priors[0] = Double.POSITIVE_INFINITY;

        LinearFit primal = new Regression(rows, responses, weights, priors);
        LinearFit dual = new DualRegression(rows, responses, weights, priors);

        assertThat(dual.coefficients()).containsExactly(primal.coefficients(), within(1e-7));
        for (int i = 0; i < rows.length; i++) {
            assertThat(dual.fitted(i)).isCloseTo(primal.fitted(i), within(1e-7));
        }
        Evidence[] expected = primal.evidence();
        Evidence[] found = dual.evidence();
        for (int k = 0; k < expected.length; k++) {
            assertThat(found[k].measurement()).isCloseTo(expected[k].measurement(), withinPercentage(0.01));
            assertThat(found[k].error()).isCloseTo(expected[k].error(), withinPercentage(0.01));
        }
    }
}
