package dev.inbounds.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.internal.gate.CheckedLp;
import dev.inbounds.core.internal.geometry.FiniteDifferences;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.kushner.Cycle;
import dev.inbounds.core.internal.kushner.DirectionRule;
import dev.inbounds.core.internal.kushner.GradientSource;
import dev.inbounds.core.internal.kushner.LineSearch;
import dev.inbounds.core.internal.kushner.Stationarity;
import dev.inbounds.core.internal.kushner.TopkisVeinott;
import dev.inbounds.core.internal.kushner.Zoutendijk;
import dev.inbounds.core.internal.region.UnitSet;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.NamedProblem;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With exact gradients and an exact line search, the two LP rules are the classical deterministic methods. */
class ClassicalLimitTest {
    private static final LpBackend BACKEND = Optimizer.withBudget(1).build().backend();

    /**
     * The optima are those of Hock and Schittkowski (1981); that of fuel-10 has five controls on a kink. The tolerances
     * are at most 10⁻⁴ of the start's gap. Near a boundary LP (3) zigzags, and its gap falls only as 1/n.
     */
    @ParameterizedTest
    @CsvSource({
        "topkis-veinott, hs35, 0.1111111111, 1e-4",
        "topkis-veinott, hs43, -44, 4e-3",
        "topkis-veinott, hs65, 0.9535288567, 1e-5",
        "topkis-veinott, fuel-10, 12.44222598, 5e-3",
        "zoutendijk, hs35, 0.1111111111, 1e-6",
        "zoutendijk, hs43, -44, 1e-5",
        "zoutendijk, hs65, 0.9535288567, 1e-5",
        "zoutendijk, fuel-10, 12.44222598, 5e-3",
    })
    void reachesTheOptimum(String method, String name, double optimum, double tolerance) {
        NamedProblem named = Catalogue.load().resolve(name);
        ToDoubleFunction<double[]> mean = named.mean().orElseThrow();
        UnitSet set = UnitSet.of(named.problem());
        ToDoubleFunction<double[]> loss = x -> mean.applyAsDouble(set.toUser(x));
        CheckedLp lp = new CheckedLp(() -> BACKEND);
        GradientSource gradient = exactGradient(loss, set.start());
        DirectionRule rule = method.equals("zoutendijk")
                ? new Zoutendijk(set, lp::solve, gradient, 1, 0.5)
                : new TopkisVeinott(set, lp::solve, gradient);
        Cycle cycle = new Cycle(set, rule, exactSearch(loss));

        double[] x = set.start();
        for (int n = 0; n < 30_000 && loss.applyAsDouble(x) > optimum + tolerance; n++) {
            x = cycle.from(x);
        }

        assertThat(loss.applyAsDouble(x)).isCloseTo(optimum, within(tolerance));
    }

    /** For f = x on [0, 1], u = min over h of max(h, -80x - 8h), which is -80x/9 while that lies in G. */
    @Test
    void stationarityHasItsClosedFormOnALine() {
        Problem line = Problem.builder().variable("x", 0, 1, 0.5).minimize((x, random) -> x[0]);
        Stationarity measure = new Stationarity(line, x -> x[0], BACKEND);

        assertThat(measure.at(new double[] {0.5})).isCloseTo(-1, within(1e-7));
        assertThat(measure.at(new double[] {0.01})).isCloseTo(-0.8 / 9, within(1e-7));
        assertThat(measure.at(new double[] {0})).isCloseTo(0, within(1e-7));
    }

    @Test
    void stationarityVanishesAtAnOptimumOnKinks() {
        NamedProblem fuel = Catalogue.load().resolve("fuel-10");
        Stationarity measure = new Stationarity(fuel.problem(), fuel.mean().orElseThrow(), BACKEND);

        assertThat(measure.at(fuel.optimalPoint().orElseThrow())).isCloseTo(0, within(1e-5));
    }

    static GradientSource exactGradient(ToDoubleFunction<double[]> loss, double[] start) {
        double[] first = new double[start.length];
        FiniteDifferences.gradient(loss, start, first);
        return (x, gradient) -> {
            FiniteDifferences.gradient(loss, x, gradient);
            Vectors.scale(gradient, 1 / Vectors.norm(first));
            return true;
        };
    }

    /** The objectives are quadratics, so a parabola through three points is exact. */
    private static LineSearch exactSearch(ToDoubleFunction<double[]> loss) {
        return (x, h, length) -> {
            double here = loss.applyAsDouble(x);
            double middle = loss.applyAsDouble(Vectors.along(x, length / 2, h)) - here;
            double end = loss.applyAsDouble(Vectors.along(x, length, h)) - here;
            double bend = 2 * end - 4 * middle;
            double vertex = bend > 0 ? (bend - end) / (2 * bend) : end < 0 ? 1 : 0;
            return length * Math.max(0, Math.min(1, vertex));
        };
    }
}
