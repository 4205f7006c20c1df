package dev.inbounds.core.internal.kushner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.internal.gate.Gate;
import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferenceQuotientTest {
    private static final double SIGMA = 0.01;
    private static final int DRAWS = 20_000;

    /**
     * On z², a difference across [p, q] has the mean p + q. The 27 checks are at 4.5 standard errors: a false alarm for
     * about 2 seeds in 10,000.
     */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "A forward,          0.5,  0.2,  0.1, 0.2,  0.3,  1",
        "A backward,         0.5,  0.45, 0.1, 0.35, 0.45, 1",
        "A neither fits,     0.5,  0.25, 0.4, 0.1,  0.5,  1",
        "A just fits,        0.5,  0,    0.5, 0,    0.5,  1",
        "B,                  0.04, 0.01, 0.1, 0,    0.04, 9",
        "B with a whole r,   0.25, 0.1,  0.5, 0,    0.25, 4",
        "C before the start, 0.5,  -3,   0.1, 0,    0.1,  1",
        "C past the end,     0.5,  7,    0.1, 0.4,  0.5,  1",
        "C then B,           0.04, 7,    0.1, 0,    0.04, 9"
    })
    void hasTheMeanAndVarianceOfItsCase(
            String name, double lambda, double z, double c, double p, double q, int replicates) {
        Gate gate = Lines.open((x, random) -> x[0] * x[0] + SIGMA * random.nextGaussian());
        DifferenceQuotient quotient = new DifferenceQuotient(gate);
        quotient.aim(Lines.ORIGIN, Lines.RIGHT, lambda);
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();

        for (int k = 0; k < DRAWS; k++) {
            double error = quotient.at(z, c, 1) - (p + q);
            errors.accept(error);
            squares.accept(error * error);
        }

        double variance = 2 * SIGMA * SIGMA / replicates / ((q - p) * (q - p));
        double slack = 4.5 * Math.sqrt(2.0 / DRAWS);
        assertThat(gate.observations()).isEqualTo(2L * replicates * DRAWS);
        assertThat(errors.getAverage()).isCloseTo(0, within(4.5 * Math.sqrt(variance / DRAWS)));
        assertThat(squares.getAverage())
                .isCloseTo(variance, within(slack * variance))
                .isLessThan(2 * SIGMA * SIGMA / (c * c) * (1 + slack));
    }
}
