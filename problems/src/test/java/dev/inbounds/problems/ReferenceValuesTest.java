package dev.inbounds.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.internal.random.SeededStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.continuous.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Means and optima against values that were worked out another way. */
class ReferenceValuesTest {
    private static final Catalogue CATALOGUE = Catalogue.load();

    private static double mean(String name, double... x) {
        return CATALOGUE.resolve(name).mean().orElseThrow().applyAsDouble(x);
    }

    private static double[] best(String name) {
        return CATALOGUE.resolve(name).optimalPoint().orElseThrow();
    }

    private static double optimum(String name) {
        return CATALOGUE.resolve(name).optimum().orElseThrow();
    }

    @Test
    void theNewsvendorOrdersTheQuantilesThatSpendTheBudget() {
        double[] price = {10, 8, 15, 6, 5};
        double[] cost = {4, 2, 7, 1, 4};
        double[] demand = {40, 60, 25, 80, 50};
        DoubleFunction<double[]> orders = multiplier -> IntStream.range(0, 5)
                .mapToDouble(j -> Math.max(0, demand[j] * Math.log(price[j] / (cost[j] * (1 + multiplier)))))
                .toArray();
        double multiplier = new BrentSolver(1e-12)
                .solve(
                        100,
                        m -> IntStream.range(0, 5)
                                        .mapToDouble(j -> cost[j] * orders.apply(m)[j])
                                        .sum()
                                - 300,
                        0,
                        5);

        assertThat(best("newsvendor")).containsExactly(orders.apply(multiplier), within(1e-6));
    }

    @Test
    void routingLeavesSpareCapacityInProportionToTheRootOfEachRate() {
        double[] rates = {6, 4, 3, 2};
        double spare = (15 - 7) / Arrays.stream(rates).map(Math::sqrt).sum();
        double[] shares = Arrays.stream(rates)
                .map(rate -> (rate - spare * Math.sqrt(rate)) / 7)
                .toArray();

        assertThat(best("routing")).containsExactly(shares, within(1e-8));
    }

    /** With every other arc instant, 1-2 and 2-4 run in series, and 6-9 and 8-9 in parallel. */
    @Test
    void aNetworksLengthHasItsClosedFormsInSeriesAndInParallel() {
        double e = 1e-12;
        assertThat(mean("activity-budget", 2, e, e, 3, e, e, e, e, e, e, e, e, e))
                .isCloseTo(2 + 3, within(1e-9));
        assertThat(mean("activity-budget", e, e, e, e, e, e, e, e, e, e, 2, e, 3))
                .isCloseTo(2 + 3 - 1 / (1 / 2.0 + 1 / 3.0), within(1e-9));
    }

    /** Scaling the means by s scales length by s and cost by 1/s, so their product is the same at both optima. */
    @Test
    void theTwoNetworksOptimaAgree() {
        assertThat(6 * optimum("activity-budget"))
                .isCloseTo(Math.pow(optimum("activity-network") / 2, 2), within(1e-7));
    }

    /** The chances are ratios of two values of SciPy's multivariate_normal.cdf, with its lower_limit at 0. */
    @ParameterizedTest
    @CsvSource({"166, 164, 170, 0.84167247", "300, 190, 10, 0.00894749", "300, 300, 300, 0.99998839"})
    void facilitySizingAgreesWithAnotherIntegrator(double a, double b, double c, double chance) {
        assertThat(mean("facility-sizing", a, b, c)).isCloseTo(chance, within(2e-7));
    }

    /** The bar is 2·10⁻⁴ of the start's gap, beyond five standard errors: a false alarm under once in a million. */
    @Test
    void thePendulumsFixedReplicationsAgreeWithFreshOnes() {
        assertThat(CATALOGUE.names())
                .filteredOn(name -> CATALOGUE.resolve(name).meanIsEstimated())
                .containsExactly("fuel-pendulum");
        double[] x = best("fuel-pendulum");
        double optimum = optimum("fuel-pendulum");
        SplittableRandom random = new SplittableRandom(1);
        double sum = 0;
        double squares = 0;
        int swings = 1_000_000;
        for (int swing = 0; swing < swings; swing++) {
            double angle = x[0];
            double rate = x[1];
            double error = -optimum;
            for (int j = 2; j < x.length; j++) {
                error += angle * angle + rate * rate / 2 + x[j] * x[j] / 10;
                rate += (x[j] - Math.sin(angle)) / 2 + random.nextGaussian() / 10;
                angle += rate / 2;
            }
            sum += error;
            squares += error * error;
        }
        assertThat(Math.abs(sum) / swings).isLessThan(0.005 + 5 * Math.sqrt(squares) / swings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"annulus", "double-well"})
    void noFeasiblePointBeatsTheOptimumAndSomeComeNear(String name) {
        NamedProblem named = CATALOGUE.resolve(name);
        SplittableRandom random = new SplittableRandom(1);
        double least = IntStream.range(0, 100_000)
                .mapToObj(i -> Points.inBox(named.problem(), random))
                .filter(x -> named.problem().constraints().stream().allMatch(q -> q.value(x) <= 0))
                .mapToDouble(named.mean().orElseThrow())
                .min()
                .orElseThrow();

        assertThat(least).isBetween(optimum(name), optimum(name) + 0.03);
    }

    @ParameterizedTest
    @CsvSource({"-1, -5", "0.25, 0.37109375", "1, -1"})
    void theDoubleWellHasThreeStationaryPoints(double x1, double height) {
        double[] x = {x1, x1 / 2};

        assertThat(mean("double-well", x)).isCloseTo(height, within(1e-12));
        assertThat(Points.slopes(CATALOGUE.resolve("double-well").mean().orElseThrow(), x))
                .containsExactly(new double[2], within(1e-7));
    }

    /** Five standard errors of a count: a false alarm about once in a million for each row. */
    @ParameterizedTest
    @CsvSource({"0, 0.2, 1", "0, 0.2, 6", "-1, 1.4, 1", "-1, 1.4, 6"})
    void heavyTailsAreStudentsAtEveryScale(double coordinate, double scale, double t) {
        double[] x = {coordinate, coordinate, coordinate, coordinate};
        NamedProblem named = CATALOGUE.resolve("heavy-tail");
        double threshold = mean("heavy-tail", x) + scale * t;
        SeededStream random = new SeededStream(1);
        int draws = 200_000;
        double beyond = IntStream.range(0, draws)
                .filter(i -> named.problem().objective().observe(x, random) > threshold)
                .map(i -> 1)
                .sum();
        double expected = draws * new TDistribution(3).cumulativeProbability(-t);

        assertThat(beyond).isCloseTo(expected, within(5 * Math.sqrt(expected)));
    }
}
