package dev.inbounds.problems.internal.builtin;

import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.problems.NamedProblem;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A season's stock of ten variants, rounded to whole units. Each customer takes the best liked of those left, or nothing,
 * by multinomial logit choice.
 */
final class Substitution {
    static final int CUSTOMERS = 40;

    /** Logit weights, against 1 for buying nothing. */
    static final double[] WEIGHT = {2.4, 1.8, 1.5, 1.1, 0.9, 0.7, 0.5, 0.4, 0.3, 0.2};

    static final double[] PRICE = {8, 10, 9, 12, 9, 13, 11, 8, 15, 10};
    static final double[] COST = {4, 5, 4, 6, 5, 6, 5, 5, 7, 6};
    private static final double[] BEST = {0, 9, 7, 7, 0, 5, 3, 0, 2, 0};

    private Substitution() {}

    static NamedProblem named() {
        Problem.Builder stock = Problem.builder();
        for (int j = 0; j < WEIGHT.length; j++) {
            stock.variable("stock" + (j + 1), 0, 30, 5);
        }
        return NamedProblem.builder(
                        "substitution", stock.simulate(Sense.MAXIMIZE, new SharedSeeds(Substitution::profit)))
                .description("A season's profit from ten variants, whose customers substitute when one sells out.")
                .source("Mahajan and van Ryzin's model, with numbers chosen for Inbounds")
                .mean(Substitution::meanProfit)
                .optimum(170.887177258)
                .optimalPoint(BEST)
                .convex(false)
                .smooth(false)
                .build();
    }

    private static int[] units(double[] x) {
        return Arrays.stream(x).mapToInt(amount -> (int) Math.round(amount)).toArray();
    }

    /** The largest Gumbel utility is the least exponential over its weight. Sold-out variants are drawn for too. */
    private static double profit(double[] x, RandomGenerator random) {
        int[] left = units(x);
        double profit = -cost(left);
        for (int customer = 0; customer < CUSTOMERS; customer++) {
            int choice = -1;
            double least = random.nextExponential();
            for (int j = 0; j < left.length; j++) {
                double draw = random.nextExponential() / WEIGHT[j];
                if (left[j] > 0 && draw < least) {
                    least = draw;
                    choice = j;
                }
            }
            if (choice >= 0) {
                left[choice]--;
                profit += PRICE[choice];
            }
        }
        return profit;
    }

    private static double cost(int[] stock) {
        double cost = 0;
        for (int j = 0; j < stock.length; j++) {
            cost += COST[j] * stock[j];
        }
        return cost;
    }

    /**
     * Logit choices are the events of independent Poisson processes N_j with the weights as rates, less those of sold-out
     * variants. So C(t) = N_0(t) + sum of min(N_j(t), stock_j) customers have chosen by time t, and the mean revenue is
     * the integral over t of the sum of price_j weight_j P(N_j(t) &lt; stock_j, C(t) &lt; CUSTOMERS).
     */
    private static double meanProfit(double[] x) {
        int[] stock = units(x);
        return Quadrature.RULE.integrate(time -> revenueRate(stock, time)) - cost(stock);
    }

    /** Convolves the variants in one at a time: chance[c] = P(C = c), and rate[c] = E(revenue rate; C = c). */
    private static double revenueRate(int[] stock, double time) {
        double[] chance = poisson(time);
        double[] rate = new double[CUSTOMERS];
        for (int j = 0; j < stock.length; j++) {
            double[] demand = poisson(WEIGHT[j] * time);
            double soldOut = 1 - Arrays.stream(demand, 0, stock[j]).sum();
            for (int c = CUSTOMERS - 1; c >= 0; c--) {
                double inStock = 0;
                double earlierRate = 0;
                for (int sold = 0; sold < stock[j] && sold <= c; sold++) {
                    inStock += demand[sold] * chance[c - sold];
                    earlierRate += demand[sold] * rate[c - sold];
                }
                int rest = c - stock[j];
                rate[c] = earlierRate + PRICE[j] * WEIGHT[j] * inStock + (rest < 0 ? 0 : soldOut * rate[rest]);
                chance[c] = inStock + (rest < 0 ? 0 : soldOut * chance[rest]);
            }
        }
        return Arrays.stream(rate).sum();
    }

    private static double[] poisson(double mean) {
        double[] mass = new double[CUSTOMERS];
        mass[0] = Math.exp(-mean);
        for (int n = 1; n < mass.length; n++) {
            mass[n] = mass[n - 1] * mean / n;
        }
        return mass;
    }

    /** Set up on first use. By time 110, N_0 alone has reached 40 but for a chance below 1e-14. */
    private static final class Quadrature {
        private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(128, 0, 110);
    }
}
