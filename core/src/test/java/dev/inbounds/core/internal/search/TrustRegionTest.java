package dev.inbounds.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.internal.minimise.Minimiser;
import dev.inbounds.core.internal.minimise.Narrowed;
import dev.inbounds.core.internal.minimise.PlainSet;
import dev.inbounds.core.internal.model.Model;
import dev.inbounds.core.internal.model.Table;
import dev.inbounds.core.internal.model.Tables;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class TrustRegionTest {
    private static double[] step(ToDoubleFunction<double[]> loss, double radius) {
        Table table = Tables.onSquare(300, 2, (x, random) -> loss.applyAsDouble(x) + 1e-4 * random.nextGaussian());
        Model model = Tables.fit(table);
        Outlook outlook = new Outlook(
                new Narrowed(PlainSet.box(2), List.of()), Optional.of(new Forecast(0, table, model)), List.of());
        return TrustRegion.step(
                        Aim.of(outlook, model.centre(), 1).orElseThrow(), new Minimiser(PlainSet.box(2)), radius, 2)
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
    void doesNotFollowTheModelIntoAWallThatItIgnores() {
        double[] x = step(point -> bowl(point) + (point[0] > 0.7 ? 1e4 : 0), 0.5);

        assertThat(x[0]).isBetween(0.55, 0.7);
    }
}
