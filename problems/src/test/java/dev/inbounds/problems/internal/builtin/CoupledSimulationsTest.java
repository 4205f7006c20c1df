package dev.inbounds.problems.internal.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Simulator;
import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.NamedProblem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoupledSimulationsTest {
    private static double mean(NamedProblem named, double... x) {
        return named.mean().orElseThrow().applyAsDouble(x);
    }

    @Test
    void substitutionAgreesWithARecursionOverCustomers() {
        int[] stock = {25, 0, 0, 6, 0, 0, 0, 0, 4, 0};
        double cost = IntStream.range(0, stock.length)
                .mapToDouble(j -> Substitution.COST[j] * stock[j])
                .sum();

        assertThat(mean(Substitution.named(), 24.6, 0.4, 0, 6.2, 0, 0, 0, 0, 4, 0))
                .isCloseTo(revenue(stock, Substitution.CUSTOMERS, new HashMap<>()) - cost, within(1e-8));
    }

    private static double revenue(int[] stock, int customers, Map<String, Double> known) {
        String state = customers + Arrays.toString(stock);
        if (customers > 0 && !known.containsKey(state)) {
            double weights = 1;
            double sum = revenue(stock, customers - 1, known);
            for (int j = 0; j < stock.length; j++) {
                if (stock[j] > 0) {
                    int[] left = stock.clone();
                    left[j]--;
                    weights += Substitution.WEIGHT[j];
                    sum += Substitution.WEIGHT[j] * (Substitution.PRICE[j] + revenue(left, customers - 1, known));
                }
            }
            known.put(state, sum / weights);
        }
        return known.getOrDefault(state, 0.0);
    }

    /** The dearest class all but never fills a leg, and the first product all but surely takes a seat that it may have. */
    @Test
    void tightBookingLimitsLeaveTheDearestClassItsWholeDemand() {
        double dearest = 300 * 5 + 260 * 4 + 500 * 3;

        assertThat(mean(BookingLimits.named(), 0, 0, 0, 0, 0, 0.9)).isCloseTo(dearest, within(1e-8));
        assertThat(mean(BookingLimits.named(), 1, 1, 1, 0, 0, 0)).isCloseTo(dearest + 60, within(1e-8));
    }

    /** With both thresholds at the median, a week opens a mine with the chance arccos(correlation) / 2 pi, by Sheppard. */
    @Test
    void thresholdsAtTheMedianFollowSheppardsFormula() {
        double takings = 50 * Math.exp(0.3 * 0.3 / 2) * new NormalDistribution().cumulativeProbability(0.3);
        double openings = 0.5 + 99 * Math.acos(0.9) / (2 * Math.PI);

        assertThat(mean(PriceThresholds.named(), 50, 50, 50, 50))
                .isCloseTo(100 * (2 * takings - (45 + 58) / 2.0) - (60 + 25) * openings, within(1e-7));
    }

    /** The fifth largest of 100 standard normal draws has the mean 1.6871770523, by SciPy's quadrature. */
    @Test
    void withOneRegimeTheQuantileIsANormalOrderStatistic() {
        NormalDistribution loss = new NormalDistribution(3, 2);

        assertThat(ValueAtRisk.meanQuantile(loss, loss)).isCloseTo(3 + 2 * 1.6871770523, within(1e-8));
    }

    /** These means are flat between whole numbers, so multipliers would show nothing. */
    @ParameterizedTest
    @ValueSource(strings = {"substitution", "booking-limits"})
    void noUnitChangeOfOneOrTwoVariablesBeatsTheOptimum(String name) {
        NamedProblem named = Catalogue.load().resolve(name);
        double[] best = named.optimalPoint().orElseThrow();
        for (int i = 0; i < best.length; i++) {
            for (int k = i; k < best.length; k++) {
                for (int signs = 0; signs < (k == i ? 2 : 4); signs++) {
                    double[] x = best.clone();
                    x[k] = best[k] + (signs < 2 ? 1 : -1);
                    x[i] = best[i] + (signs % 2 == 0 ? 1 : -1);
                    if (x[i] >= 0 && x[k] >= 0) {
                        assertThat(mean(named, x)).isLessThan(named.optimum().orElseThrow() - 1e-6);
                    }
                }
            }
        }
    }

    /** Uncoupled, the ratio of variances would be 1. That 1,000 pairs then gave under 0.1 has a chance far below 1e-9. */
    @ParameterizedTest
    @ValueSource(strings = {"substitution", "booking-limits", "price-thresholds", "value-at-risk"})
    void aSharedSeedCancelsMostOfTheNoiseInADifference(String name) {
        NamedProblem named = Catalogue.load().resolve(name);
        Problem problem = named.problem();
        Simulator simulator = problem.simulator().orElseThrow();
        double[] x = named.optimalPoint().orElseThrow();
        double[] moved = x.clone();
        moved[1] += 1;
        double difference = mean(named, moved) - mean(named, x);
        double[] squares = new double[2];
        for (int seed = 0; seed < 2000; seed += 2) {
            double here = simulator.observe(x, new SeededStream(seed)).value();
            for (int offset : List.of(0, 1)) {
                double there = simulator
                        .observe(moved, new SeededStream(seed + offset))
                        .value();
                squares[offset] += Math.pow(there - here - difference, 2);
            }
        }

        assertThat(simulator.allowsCommonRandomNumbers()).isTrue();
        assertThat(squares[0] / squares[1]).isStrictlyBetween(0.0, 0.1);
    }
}
