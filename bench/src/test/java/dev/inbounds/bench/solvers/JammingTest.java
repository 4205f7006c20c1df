package dev.inbounds.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.acceptance.Figures;
import dev.inbounds.acceptance.Figures.Margin;
import dev.inbounds.core.Optimizer;
import dev.inbounds.core.internal.gate.CheckedLp;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.kushner.DirectionRule;
import dev.inbounds.core.internal.kushner.GradientSource;
import dev.inbounds.core.internal.kushner.TopkisVeinott;
import dev.inbounds.core.internal.kushner.Zoutendijk;
import dev.inbounds.core.internal.region.UnitSet;
import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.NamedProblem;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** With exact gradients and line searches, only the direction rule differs between the runs on {@code jamming}. */
class JammingTest {
    private static final int CYCLES = 100;

    private final NamedProblem jamming = Catalogue.load().resolve("jamming");
    private final ToDoubleFunction<double[]> loss = jamming.mean().orElseThrow();
    private final UnitSet set = UnitSet.of(jamming.problem());
    private final GradientSource gradient = ClassicalLimitTest.exactGradient(loss, set.start());
    private final CheckedLp lp =
            new CheckedLp(() -> Optimizer.withBudget(1).build().backend());

    @RegisterExtension
    final Figures figures = new Figures();

    @Test
    void theRuleWithNoEpsilonZigzagsToAPointThatIsNotStationary() {
        DirectionRule rule = new Zoutendijk(set, lp::solve, gradient, 0, 0.5);
        double[] x = set.start();
        for (int n = 0; n < CYCLES; n++) {
            double[] next = cycle(rule, x);
            // Each cycle crosses to the other wall, by a step that is real but under a fifth of the last.
            assertThat(next[1 - n % 2]).isZero();
            assertThat(next[n % 2]).isPositive().isLessThan(x[1 - n % 2] / 5);
            x = next;
        }

        assertThat(Gaps.of(jamming, x)).isGreaterThan(0.6);
    }

    @Test
    void thePapersRulesReachTheOptimum() {
        assertThat(gapOf(new Zoutendijk(set, lp::solve, gradient, 1, 0.5))).isCloseTo(0, within(1e-4));
        // Near a boundary the gap of LP (3) falls only as 1/n.
        double gap = Math.abs(gapOf(new TopkisVeinott(set, lp::solve, gradient)));
        figures.atMost("topkis-veinott on jamming", gap, 1e-4, 2.35e-4, Margin.STEADY);
    }

    private double gapOf(DirectionRule rule) {
        double[] x = set.start();
        for (int n = 0; n < CYCLES; n++) {
            x = cycle(rule, x);
        }
        return Gaps.of(jamming, x);
    }

    /** A step that ends on a wall ends exactly on it, so that no rule stalls merely because of rounding. */
    private double[] cycle(DirectionRule rule, double[] x) {
        double[] h = new double[x.length];
        if (!rule.choose(x, h) || !Vectors.normalise(h)) {
            return x;
        }
        int wall = 0;
        double exit = Double.POSITIVE_INFINITY;
        for (int j = 0; j < x.length; j++) {
            double room = (h[j] < 0 ? x[j] : 1 - x[j]) / Math.abs(h[j]);
            if (room < exit) {
                exit = room;
                wall = j;
            }
        }
        // The loss along h is a parabola, whose slope and curvature stay exact however short the segment is.
        double slope = h[0] + h[1] + 4 * (x[2] - 0.8) * h[2];
        double step = Math.max(0, Math.min(exit, -slope / (4 * h[2] * h[2])));
        double[] next = Vectors.along(x, step, h);
        if (step == exit) {
            next[wall] = h[wall] < 0 ? 0 : 1;
        }
        return next;
    }
}
