package dev.inbounds.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.problem.Objective;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.solver.Estimate;
import dev.inbounds.core.solver.Status;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The default solver on awkward objectives. Gaps are 1 at the start and 0 at the optimum. Their bars are fixed and
 * loose, for medians of fixed seeds: they tell a solver that copes from one that does not.
 */
class ObjectivesAsTheyComeTest {
    private static final int SEEDS = 7;
    private static final long BUDGET = 1000;

    /** The unit square less a corner, with a start near the origin. */
    private static Problem.Builder square() {
        return Problem.builder()
                .variable("x", 0, 1, 0.1)
                .variable("y", 0, 1, 0.1)
                .constraint("sum", x -> x[0] + x[1] - 1.2);
    }

    /** The gap of a bowl about (0.8, 0.6). Its least feasible value is 0.02 at (0.7, 0.5), and it starts at 0.74. */
    private static double bowl(double[] x) {
        return (Math.pow(x[0] - 0.8, 2) + Math.pow(x[1] - 0.6, 2) - 0.02) / 0.72;
    }

    private static List<Result> minimize(Objective objective) {
        return solve(square().minimize(objective));
    }

    private static List<Result> solve(Problem problem) {
        return LongStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> Optimizer.withBudget(BUDGET)
                        .solver("default")
                        .seed(seed)
                        .solve(problem))
                .toList();
    }

    private static double median(List<Result> results, ToDoubleFunction<double[]> gap) {
        return results.stream().map(Result::x).mapToDouble(gap).sorted().toArray()[SEEDS / 2];
    }

    /** Honest 95% intervals miss more than twice in 7 runs with probability 0.004. */
    private static void assertCovered(List<Result> results, ToDoubleFunction<double[]> mean) {
        assertThat(results)
                .filteredOn(result -> {
                    Estimate estimate = result.estimate().orElseThrow();
                    double truth = mean.applyAsDouble(result.x());
                    return estimate.lower() <= truth && truth <= estimate.upper();
                })
                .hasSizeGreaterThanOrEqualTo(SEEDS - 2);
    }

    private static void assertSolvesTheBowl(List<Result> results, double offset) {
        assertThat(median(results, ObjectivesAsTheyComeTest::bowl)).isLessThan(0.01);
        assertThat(results).allMatch(result -> bowl(result.x()) < 0.2);
        assertCovered(results, x -> offset + bowl(x));
    }

    @Test
    void withNoNoiseItConvergesEarly() {
        assertThat(minimize((x, random) -> bowl(x))).allSatisfy(result -> {
            assertThat(result.status()).isEqualTo(Status.CONVERGED);
            assertThat(result.observations()).isLessThan(BUDGET);
            assertThat(bowl(result.x())).isLessThan(1e-6);
        });
    }

    /** The noise at the optimum is 14 times that at the start, so one pooled variance would flatter the interval. */
    @Test
    void noiseMayVaryWithThePoint() {
        assertSolvesTheBowl(minimize((x, random) -> bowl(x) + (0.01 + 0.4 * x[0] * x[0]) * random.nextGaussian()), 0);
    }

    @Test
    void noiseMayHaveHeavyTails() {
        assertSolvesTheBowl(minimize((x, random) -> bowl(x) + 0.1 * studentWithThreeDegrees(random)), 0);
    }

    private static double studentWithThreeDegrees(RandomGenerator random) {
        double chiSquared = 0;
        for (int k = 0; k < 3; k++) {
            chiSquared += Math.pow(random.nextGaussian(), 2);
        }
        return random.nextGaussian() / Math.sqrt(chiSquared / 3);
    }

    @Test
    void aHugeOffsetDoesNotMatter() {
        assertSolvesTheBowl(minimize((x, random) -> 1e9 + bowl(x) + 0.1 * random.nextGaussian()), 1e9);
    }

    /** Nothing succeeds within 0.3 of the start. The best chance is 0.8, at (0.6, 0.55). */
    @Test
    void outcomesMayAllBeZeroNearTheStart() {
        ToDoubleFunction<double[]> chance =
                x -> 0.8 * Math.max(0, 1 - Math.pow(Math.hypot(x[0] - 0.6, x[1] - 0.55) / 0.37, 2));

        List<Result> results =
                solve(square().maximize((x, random) -> random.nextDouble() < chance.applyAsDouble(x) ? 1 : 0));

        assertThat(median(results, x -> 1 - chance.applyAsDouble(x) / 0.8)).isLessThan(0.1);
        assertThat(results).noneMatch(result -> result.status() == Status.CONVERGED);
    }

    @Test
    void aConstantHasNoSignal() {
        List<Result> results = minimize((x, random) -> 3);

        assertThat(results).extracting(result -> result.status().label()).containsOnly("no-signal");
        assertCovered(results, x -> 3);
    }

    /** A solver that sees a signal in 5% of such runs fails the first check with probability 0.004. */
    @Test
    void pureNoiseHasNoSignal() {
        List<Result> results = minimize((x, random) -> 3 + random.nextGaussian());

        assertThat(results)
                .filteredOn(result -> result.status().label().equals("no-signal"))
                .hasSizeGreaterThanOrEqualTo(SEEDS - 2);
        assertCovered(results, x -> 3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e80, 1e200})
    void extremeUnitsDoNotMatter(double unit) {
        List<Result> results = minimize((x, random) -> unit * (bowl(x) + 0.1 * random.nextGaussian()));

        assertThat(median(results, ObjectivesAsTheyComeTest::bowl)).isLessThan(0.01);
        assertCovered(results, x -> unit * bowl(x));
        assertThat(results).filteredOn(result -> !result.notes().isEmpty()).hasSizeLessThanOrEqualTo(1);
    }

    /** The slope leads straight to the edge, where the least value is -0.6. */
    @Test
    void theAnswerStaysOffACliff() {
        ToDoubleFunction<double[]> cliff = x -> Math.pow(x[1] - 0.5, 2) - x[0] + 1000 * Math.max(0, x[0] - 0.6);

        List<Result> results = minimize((x, random) -> cliff.applyAsDouble(x) + 0.1 * random.nextGaussian());

        assertThat(results).allMatch(result -> cliff.applyAsDouble(result.x()) < -0.4);
        assertCovered(results, cliff);
    }

    @Test
    void withNoNoiseTheEstimateAtAKinkIsTheValueThere() {
        ToDoubleFunction<double[]> kink = x -> Math.abs(x[0] - 0.6) + Math.abs(x[1] - 0.4);

        assertThat(minimize((x, random) -> kink.applyAsDouble(x)))
                .allMatch(result -> result.estimate().orElseThrow().value() == kink.applyAsDouble(result.x()));
    }

    /** The start has 0.43 of the peak's height, and the first batch sees nothing but the plain around it. */
    @Test
    void aPeakMayBeAThousandthAsWideAsTheBounds() {
        ToDoubleFunction<double[]> peak = x -> Math.exp(-Math.pow(x[0] - 0.7, 2) - Math.pow(x[1] - 0.6, 2));
        Problem problem = Problem.builder()
                .variable("x", -1000, 1000, 0)
                .variable("y", -1000, 1000, 0)
                .maximize((x, random) -> peak.applyAsDouble(x) + 0.02 * random.nextGaussian());

        assertThat(median(solve(problem), peak)).isGreaterThan(0.8);
    }

    /** The least value is 0, at (0.6, 0.4). At x = 1 the wall is thousands of times as high as the start. */
    @Test
    void aSteepWallMayStandBesideTheOptimum() {
        ToDoubleFunction<double[]> wall =
                x -> Math.expm1(30 * (x[0] - 0.6)) / 30 - (x[0] - 0.6) + Math.pow(x[1] - 0.4, 2);
        double atStart = wall.applyAsDouble(new double[] {0.1, 0.1});
        ToDoubleFunction<double[]> gap = x -> wall.applyAsDouble(x) / atStart;

        List<Result> results = minimize((x, random) -> gap.applyAsDouble(x) + 0.1 * random.nextGaussian());

        assertThat(median(results, gap)).isLessThan(0.03);
        assertThat(results).allMatch(result -> gap.applyAsDouble(result.x()) < 1);
    }
}
