package dev.inbounds.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Values;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The default solver on variables whose natural scale is logarithmic. */
class ScalesTest {
    private static final Values WIDE = Values.between(0.001, 1000);

    /** Least at (0.1, 0.1), a ten-thousandth of the way across the bounds. */
    private static double mean(double[] x) {
        return Math.pow(Math.log10(x[0]) + 1, 2) + Math.pow(Math.log10(x[1]) + 1, 2);
    }

    private static Problem bowl(Values values, double start, List<double[]> seen) {
        return Problem.builder()
                .variable("a", values, start)
                .variable("b", values, start)
                .minimize((x, random) -> {
                    seen.add(x.clone());
                    return mean(x) + 0.1 * random.nextGaussian();
                });
    }

    /** The start suggests a linear scale. Noise alone leaves an excess near 0.0003, so chance does not reach the bar. */
    @Test
    void learnsALogarithmicScaleFromTheData() {
        Result result = Optimizer.withBudget(300).seed(1).solve(bowl(WIDE, 500, new ArrayList<>()));
        assertThat(mean(result.x())).isLessThan(0.02);
    }

    /** A first step of 0.075 or more of the range goes far past 10 on a linear scale, and to 0.7 at most in logarithms. */
    @Test
    void keepsAScaleThatIsStated() {
        assertThat(farthestOfFirstPoints(WIDE.on(Values.Scale.LINEAR))).isGreaterThan(10);
        assertThat(farthestOfFirstPoints(WIDE)).isLessThan(10);
    }

    private static double farthestOfFirstPoints(Values values) {
        List<double[]> seen = new ArrayList<>();
        Optimizer.withBudget(60).seed(1).set("explore", 0).solve(bowl(values, 0.01, seen));
        return seen.stream()
                .limit(6)
                .mapToDouble(x -> Math.max(x[0], x[1]))
                .max()
                .orElseThrow();
    }

    @Test
    void neverObservesOutsideASetThatTheWarpBends() {
        List<double[]> seen = new ArrayList<>();
        Problem problem = Problem.builder()
                .variable("a", WIDE, 2)
                .variable("b", WIDE, 2)
                .constraint("floor", x -> 1 - x[0] - x[1])
                .constraint("ratio", x -> x[0] - 3 * x[1])
                .minimize(bowl(WIDE, 2, seen).objective());
        Result result = Optimizer.withBudget(300).seed(1).solve(problem);
        assertThat(seen)
                .hasSize(300)
                .allMatch(x -> 1 - x[0] - x[1] <= 0 && x[0] - 3 * x[1] <= 0)
                .allMatch(x -> Math.min(x[0], x[1]) >= 0.001 && Math.max(x[0], x[1]) <= 1000);
        assertThat(result.x()[0] + result.x()[1]).isCloseTo(1, within(0.01));
    }

    /** The slope of log a at its bound of 0.01 is 100. The fit's standard error is under 1% of that. */
    @Test
    void givesTheGainAtAWarpedBoundPerUnitOfTheVariable() {
        Problem problem = Problem.builder()
                .variable("a", 0.01, 100, 0.1)
                .minimize((x, random) -> Math.log(x[0]) + 0.01 * random.nextGaussian());
        assertThat(Optimizer.withBudget(300).seed(1).solve(problem).binding())
                .singleElement()
                .satisfies(
                        bound -> assertThat(bound.gain().orElseThrow().value()).isCloseTo(100, within(10.0)));
    }
}
