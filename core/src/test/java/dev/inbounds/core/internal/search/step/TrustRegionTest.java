package dev.inbounds.core.internal.search.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.internal.minimise.Minimiser;
import dev.inbounds.core.internal.minimise.PlainSet;
import dev.inbounds.core.internal.search.domain.ContinuousDomain;
import dev.inbounds.core.internal.search.observations.Table;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.surrogate.Posterior;
import dev.inbounds.core.internal.search.surrogate.Tables;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class TrustRegionTest {
    private static double[] step(ToDoubleFunction<double[]> loss, double radius) {
        Table table = Tables.onSquare(300, 2, (x, random) -> loss.applyAsDouble(x) + 1e-4 * random.nextGaussian());
        Posterior model = Tables.fit(table);
        Posteriors posteriors = new Posteriors(
                ContinuousDomain.of(PlainSet.box(2)), Optional.of(new OutputPosterior(0, table, model)), List.of());
        return new TrustRegion(Parameters.DEFAULTS)
                .step(
                        Subproblem.of(posteriors, model.centre(), 1).orElseThrow(),
                        new Minimiser(PlainSet.box(2)),
                        radius,
                        2)
                .point();
    }

    private static double bowl(double[] x) {
        return Math.pow(x[0] - 0.8, 2) + Math.pow(x[1] - 0.45, 2);
    }

    @Test
    void goesAllTheWayWhenTheModelIsSure() {
        assertThat(step(TrustRegionTest::bowl, 0.5)).containsExactly(new double[] {0.8, 0.45}, within(1e-3));
    }

    @Test
    void stopsAtTwiceTheRadius() {
        assertThat(step(TrustRegionTest::bowl, 0.05)).containsExactly(new double[] {0.6, 0.45}, within(1e-3));
    }

    @Test
    void doesNotFollowTheModelIntoARiseThatItIgnores() {
        double[] x = step(point -> bowl(point) + (point[0] > 0.7 ? 1e4 : 0), 0.5);

        assertThat(x[0]).isBetween(0.55, 0.7);
    }
}
