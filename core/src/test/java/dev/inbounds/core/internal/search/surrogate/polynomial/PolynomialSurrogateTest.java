package dev.inbounds.core.internal.search.surrogate.polynomial;

import static dev.inbounds.core.internal.search.surrogate.Tables.MIDDLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.surrogate.Posterior;
import dev.inbounds.core.internal.search.surrogate.Surrogate;
import dev.inbounds.core.internal.search.surrogate.SurrogateContract;
import dev.inbounds.core.internal.search.surrogate.Tables;
import org.junit.jupiter.api.Test;

/** Each tolerance on noisy data is over four standard errors: a false alarm for under 1 seed in 1,000 in all. */
class PolynomialSurrogateTest extends SurrogateContract {
    @Override
    protected Surrogate.Factory factory() {
        return PolynomialSurrogate.with(Parameters.DEFAULTS);
    }

    private static double bowl(double[] x) {
        return 3 * x[0] * x[0] - 2 * x[0] * x[1] + x[1] * x[1];
    }

    @Test
    void recoversAPolynomialFromExactData() {
        Posterior model = Tables.fit(Tables.onSquare(60, 2, (x, random) -> bowl(x) + Math.pow(x[1], 4)));

        assertThat(model.mean().gradient(MIDDLE)).containsExactly(new double[] {2, 0.5}, within(1e-5));
    }

    @Test
    void learnsTheNoiseWithoutReplicates() {
        Posterior model = Tables.fit(Tables.onSquare(1000, 1, (x, random) -> bowl(x) + 0.1 * random.nextGaussian()));

        assertThat(model.noiseVariance(MIDDLE)).isCloseTo(0.01, withinPercentage(25));
        assertThat(model.link().toLoss(model.mean().value(MIDDLE))).isCloseTo(0.5, within(0.04));
    }

    @Test
    void learnsWhereTheNoiseIsLarger() {
        Posterior model =
                Tables.fit(Tables.onSquare(200, 8, (x, random) -> bowl(x) + (0.02 + x[0]) * random.nextGaussian()));

        assertThat(model.noiseVariance(new double[] {0.95, 0.5}))
                .isGreaterThan(5 * model.noiseVariance(new double[] {0.05, 0.5}));
    }

    @Test
    void fitsTheLogOddsOfAnOutcome() {
        Posterior model = Tables.fit(Tables.onSquare(
                400, 50, (x, random) -> random.nextDouble() < 1 / (1 + Math.exp(1 - 4 * x[0])) ? 1 : 0));

        assertThat(model.mean().gradient(MIDDLE)).containsExactly(new double[] {4, 0}, within(0.7));
        assertThat(model.link().toLoss(model.mean().value(MIDDLE))).isCloseTo(1 / (1 + Math.exp(-1)), within(0.03));
    }

    @Test
    void isNotBentByASteepRise() {
        Posterior model = Tables.fit(Tables.onSquare(
                400, 2, (x, random) -> bowl(x) + (x[0] > 0.9 ? 1e4 : 0) + 0.01 * random.nextGaussian()));

        assertThat(model.mean().gradient(MIDDLE)).containsExactly(new double[] {2, 0}, within(0.1));
    }
}
