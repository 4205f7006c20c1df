package dev.inbounds.problems.internal.builtin;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.problems.NamedProblem;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * Two mines, closed at first, that each open at one price and close at another. The price is MEDIAN exp(VOLATILITY z),
 * where z is a stationary autoregression with unit variance.
 */
final class PriceThresholds {
    private static final int WEEKS = 100;
    private static final double MEDIAN = 50;
    private static final double VOLATILITY = 0.3;
    private static final double CORRELATION = 0.9;
    private static final double[] RUNNING_COST = {45, 58};
    private static final double[] OPENING_COST = {60, 25};
    private static final double INNOVATION = Math.sqrt(1 - CORRELATION * CORRELATION);
    private static final NormalDistribution NORMAL = new NormalDistribution();
    private static final double[] BEST = {53.2302542, 35.2740551, 65.5911384, 52.8217819};

    private PriceThresholds() {}

    static NamedProblem named() {
        Problem problem = Problem.builder()
                .variable("open1", 10, 200, 90)
                .variable("close1", 10, 200, 70)
                .variable("open2", 10, 200, 90)
                .variable("close2", 10, 200, 70)
                .constraint(Linear.atMost("order1", new double[] {-1, 1, 0, 0}, 0))
                .constraint(Linear.atMost("order2", new double[] {0, 0, -1, 1}, 0))
                .simulate(Sense.MAXIMIZE, new SharedSeeds(PriceThresholds::profit));
        return NamedProblem.builder("price-thresholds", problem)
                .description("Profit of two mines that open and close as a mean-reverting price crosses thresholds.")
                .source("Entry and exit after Brennan and Schwartz, and Dixit, with numbers chosen for Inbounds")
                .mean(x -> meanProfit(0, x[0], x[1]) + meanProfit(1, x[2], x[3]))
                .optimum(1129.60586094)
                .optimalPoint(BEST)
                .convex(false)
                .smooth(true)
                .build();
    }

    private static double profit(double[] x, RandomGenerator random) {
        boolean[] isOpen = new boolean[RUNNING_COST.length];
        double z = random.nextGaussian();
        double profit = 0;
        for (int week = 0; week < WEEKS; week++) {
            z = CORRELATION * z + INNOVATION * random.nextGaussian();
            double price = price(z);
            for (int mine = 0; mine < isOpen.length; mine++) {
                boolean wasOpen = isOpen[mine];
                isOpen[mine] = price >= x[2 * mine] || (wasOpen && price > x[2 * mine + 1]);
                if (isOpen[mine]) {
                    profit += price - RUNNING_COST[mine] - (wasOpen ? 0 : OPENING_COST[mine]);
                }
            }
        }
        return profit;
    }

    private static double price(double z) {
        return MEDIAN * Math.exp(VOLATILITY * z);
    }

    /**
     * Nystrom's method. The mine is open whenever z is above the upper threshold. Between the thresholds, the density of
     * being open at z follows g'(z) = entering(z) + the integral of g(y) K(y, z) dy, with K the transition density.
     */
    private static double meanProfit(int mine, double openAt, double closeAt) {
        double upper = Math.log(openAt / MEDIAN) / VOLATILITY;
        double lower = Math.min(upper, Math.log(closeAt / MEDIAN) / VOLATILITY);
        GaussIntegrator rule = Quadrature.RULE;
        int nodes = rule.getNumberOfPoints();
        double[] z = new double[nodes];
        Arrays.setAll(z, i -> lower + (upper - lower) * rule.getPoint(i));
        double[][] transition = new double[nodes][nodes];
        double[] entering = new double[nodes];
        double[] margin = new double[nodes];
        double[] rising = new double[nodes];
        for (int i = 0; i < nodes; i++) {
            double weight = (upper - lower) * rule.getWeight(i);
            for (int k = 0; k < nodes; k++) {
                transition[i][k] = weight * NORMAL.density((z[i] - CORRELATION * z[k]) / INNOVATION) / INNOVATION;
            }
            rising[i] = nextIsAbove(upper, z[i]);
            // The process is reversible, so the last week's z given this one's has the next week's distribution.
            entering[i] = weight * NORMAL.density(z[i]) * rising[i];
            margin[i] = price(z[i]) - RUNNING_COST[mine];
        }
        double above = NORMAL.cumulativeProbability(-upper);
        double staysAbove =
                10 * rule.integrate(u -> NORMAL.density(upper + 10 * u) * nextIsAbove(upper, upper + 10 * u));
        double takingsAbove = price(VOLATILITY / 2) * NORMAL.cumulativeProbability(VOLATILITY - upper);
        double profit = WEEKS * (takingsAbove - RUNNING_COST[mine] * above);
        double openings = above;
        double[] open = new double[nodes];
        for (int week = 1; week < WEEKS; week++) {
            double[] last = open;
            openings += above - staysAbove - Vectors.dot(last, rising);
            open = new double[nodes];
            Arrays.setAll(open, i -> entering[i] + Vectors.dot(transition[i], last));
            profit += Vectors.dot(open, margin);
        }
        return profit - OPENING_COST[mine] * openings;
    }

    private static double nextIsAbove(double level, double z) {
        return NORMAL.cumulativeProbability((CORRELATION * z - level) / INNOVATION);
    }

    /** Set up on first use. */
    private static final class Quadrature {
        private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(56, 0, 1);
    }
}
