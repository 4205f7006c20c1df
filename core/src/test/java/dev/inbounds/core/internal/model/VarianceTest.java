package dev.inbounds.core.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inbounds.core.internal.minimise.SmoothFunction;
import org.junit.jupiter.api.Test;

class VarianceTest {
    @Test
    void itsGradientAgreesWithDifferences() {
        Table table = Tables.onSquare(60, 2, (x, random) -> Math.sin(9 * x[0]) * x[1] + 0.05 * random.nextGaussian());
        SmoothFunction variance = Tables.fit(table).variance();
        double step = 1e-6;
        double difference =
                variance.value(new double[] {0.8 + step, 0.3}) - variance.value(new double[] {0.8 - step, 0.3});

        assertThat(variance.gradient(new double[] {0.8, 0.3})[0])
                .isCloseTo(difference / (2 * step), withinPercentage(0.01));
    }
}
