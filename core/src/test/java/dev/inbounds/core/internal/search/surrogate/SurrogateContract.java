package dev.inbounds.core.internal.search.surrogate;

import static dev.inbounds.core.internal.search.surrogate.Tables.MIDDLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.minimise.PlainSet;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.search.domain.ContinuousDomain;
import dev.inbounds.core.internal.search.observations.Table;
import dev.inbounds.core.internal.statistics.Moments;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/**
 * What the step, the design and the inference assume of any surrogate. Extend it to test a new one. Each tolerance on random
 * numbers is four standard errors or more, so a sound surrogate fails for under 1 seed in 1,000.
 */
public abstract class SurrogateContract {
    private static final double NOISE = 0.05;
    private static final double[] ASIDE = {0.8, 0.3};

    protected abstract Surrogate.Factory factory();

    private static double truth(double[] x) {
        return Math.sin(3 * x[0]) + x[0] * x[1];
    }

    private static Table table(int sites) {
        return Tables.onSquare(sites, 2, (x, random) -> truth(x) + NOISE * random.nextGaussian());
    }

    private Surrogate over(Table table) {
        return factory().over(table, ContinuousDomain.of(PlainSet.box(2)), OptionalDouble.empty());
    }

    @Test
    void theTruthIsWithinItsPosteriorAndTheNoiseIsLearnt() {
        Posterior posterior = over(table(300)).fit(MIDDLE);
        for (double[] x : List.of(MIDDLE, ASIDE)) {
            double deviation = Math.sqrt(posterior.variance().value(x));
            assertThat(deviation).isBetween(0.0, NOISE / 2);
            assertThat(posterior.link().toLoss(posterior.mean().value(x))).isCloseTo(truth(x), within(4 * deviation));
        }
        assertThat(posterior.noiseVariance(MIDDLE)).isCloseTo(NOISE * NOISE, withinPercentage(35));
    }

    @Test
    void gradientsAgreeWithDifferences() {
        Posterior posterior = over(table(60)).fit(MIDDLE);
        SmoothFunction draw = posterior.drawPair(new SplittableRandom(1)).get(0);
        for (SmoothFunction function : List.of(posterior.mean(), posterior.variance(), draw)) {
            double step = 1e-6;
            double difference =
                    function.value(new double[] {0.8 + step, 0.3}) - function.value(new double[] {0.8 - step, 0.3});
            assertThat(function.gradient(ASIDE)[0]).isCloseTo(difference / (2 * step), withinPercentage(0.01));
        }
    }

    @Test
    void drawsAreAntitheticAndVaryAsTheFeaturesSay() {
        Posterior posterior = over(table(40)).fit(MIDDLE);
        SplittableRandom random = new SplittableRandom(1);
        Moments changes = new Moments();
        for (int k = 0; k < 2000; k++) {
            List<SmoothFunction> pair = posterior.drawPair(random);
            assertThat(pair.get(0).value(ASIDE) + pair.get(1).value(ASIDE))
                    .isCloseTo(2 * posterior.mean().value(ASIDE), within(1e-9));
            changes.add(pair.get(0).value(ASIDE) - pair.get(0).value(MIDDLE));
        }
        double stated = Vectors.distance(posterior.features(ASIDE), posterior.features(MIDDLE));
        assertThat(changes.deviation()).isCloseTo(stated, withinPercentage(7));
    }

    @Test
    void theVarianceIsThatOfTheFeaturesAndTheDiscrepancy() {
        Posterior posterior = over(table(40)).fit(MIDDLE);
        double smooth = Matrices.columnSquares(posterior.features(List.of(MIDDLE, ASIDE)))[1];
        assertThat(Math.pow(Vectors.norm(posterior.features(ASIDE)), 2)).isCloseTo(smooth, withinPercentage(1e-6));
        assertThat(posterior.variance().value(ASIDE))
                .isCloseTo(smooth + posterior.discrepancy(ASIDE, MIDDLE), withinPercentage(1e-6));
    }

    @Test
    void aNewFitFollowsTheTableAndLeavesTheOldOneAsItWas() {
        Table table = table(20);
        Surrogate surrogate = over(table);
        Posterior before = surrogate.fit(MIDDLE);
        double mean = before.mean().value(ASIDE);
        SplittableRandom random = new SplittableRandom(2);
        for (int k = 0; k < 200; k++) {
            table.add(ASIDE, truth(ASIDE) + NOISE * random.nextGaussian());
        }
        Posterior after = surrogate.fit(ASIDE);

        assertThat(before.mean().value(ASIDE)).isEqualTo(mean);
        assertThat(after.siteCount())
                .isEqualTo(before.siteCount() + 1)
                .isEqualTo(table.sites().size());
        assertThat(after.variance().value(ASIDE)).isLessThan(before.variance().value(ASIDE) / 2);
        int last = after.siteCount() - 1;
        assertThat(after.link().toLoss(after.atSite(last)))
                .isCloseTo(truth(ASIDE), within(4 * after.errorAtSite(last)));
    }
}
