package dev.inbounds.problems.internal.builtin;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.problems.NamedProblem;
import java.util.random.RandomGenerator;

/** Five products with exponential demands, bought on one budget. What is left unsold is worth nothing. */
final class Newsvendor {
    private static final double[] PRICE = {10, 8, 15, 6, 5};
    private static final double[] COST = {4, 2, 7, 1, 4};
    private static final double[] MEAN_DEMAND = {40, 60, 25, 80, 50};
    private static final double BUDGET = 300;
    private static final double[] BEST = {14.9935278112, 50.6905094712, 5.51718788606, 100.02455461, 0};

    private Newsvendor() {}

    static NamedProblem named() {
        Problem.Builder orders = Problem.builder();
        for (int j = 0; j < PRICE.length; j++) {
            orders.variable("order" + (j + 1), 0, 150, 10);
        }
        Problem problem =
                orders.constraint(Linear.atMost("budget", COST, BUDGET)).maximize(Newsvendor::profit);
        return NamedProblem.builder("newsvendor", problem)
                .description("A day's profit from five products with random demand, bought on one budget.")
                .source("The multi-product newsvendor, with prices and demands chosen for Inbounds")
                .mean(Newsvendor::meanProfit)
                .optimum(515.60183868)
                .optimalPoint(BEST)
                .convex(true)
                .smooth(true)
                .build();
    }

    private static double profit(double[] x, RandomGenerator random) {
        double takings = 0;
        for (int j = 0; j < x.length; j++) {
            takings += PRICE[j] * Math.min(x[j], MEAN_DEMAND[j] * random.nextExponential());
        }
        return takings - Vectors.dot(COST, x);
    }

    /** E min(x, D) = m (1 - exp(-x/m)) for an exponential D of mean m. */
    private static double meanProfit(double[] x) {
        double takings = 0;
        for (int j = 0; j < x.length; j++) {
            takings -= PRICE[j] * MEAN_DEMAND[j] * Math.expm1(-x[j] / MEAN_DEMAND[j]);
        }
        return takings - Vectors.dot(COST, x);
    }
}
