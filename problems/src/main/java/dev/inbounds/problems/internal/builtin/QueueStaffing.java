package dev.inbounds.problems.internal.builtin;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.problems.NamedProblem;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** The cheapest service rates of three M/M/1 stations. The cost is exact, and the customers' wait is simulated. */
final class QueueStaffing {
    private static final double[] ARRIVAL_RATE = {2, 3, 5};
    private static final double ALL_ARRIVALS = Arrays.stream(ARRIVAL_RATE).sum();
    private static final double[] PRICE = {3, 2, 1};
    private static final double LONGEST_MEAN_WAIT = 0.25;
    private static final int CUSTOMERS = 50;

    private QueueStaffing() {}

    static NamedProblem named() {
        Problem.Builder rates = Problem.builder();
        for (int j = 0; j < ARRIVAL_RATE.length; j++) {
            // Loads run from 80% down to 25%, so every queue has a steady state.
            rates.variable("rate" + (j + 1), 1.25 * ARRIVAL_RATE[j], 4 * ARRIVAL_RATE[j], 3 * ARRIVAL_RATE[j]);
        }
        Problem problem = rates.noisyConstraint("wait", LONGEST_MEAN_WAIT)
                .simulate(Sense.MINIMIZE, (x, random) -> Outcome.of(cost(x), simulateWait(x, random)));
        return NamedProblem.builder("queue-staffing", problem)
                .description("Cost of the service rates of three stations, under a cap on the mean wait.")
                .source("M/M/1 queues, with rates and prices chosen for Inbounds")
                .mean(QueueStaffing::cost)
                .noisyMean(QueueStaffing::meanWait)
                .optimum(28.9516744988)
                .optimalPoint(3.371944398803, 5.057916598205, 8.720008106016)
                .convex(true)
                .smooth(true)
                .build();
    }

    private static double cost(double[] rates) {
        return Vectors.dot(PRICE, rates);
    }

    /** Lindley's recursion at each station, weighted by its share of the customers. */
    private static double simulateWait(double[] rates, RandomGenerator random) {
        double total = 0;
        for (int j = 0; j < rates.length; j++) {
            double arrivals = ARRIVAL_RATE[j];
            // The first customer meets the steady state's backlog, so all do, and no warm-up biases the average.
            double backlog = random.nextExponential() / (rates[j] - arrivals);
            double wait = random.nextDouble() < arrivals / rates[j] ? backlog : 0;
            for (int customer = 0; customer < CUSTOMERS; customer++) {
                total += arrivals * wait;
                wait = Math.max(0, wait + random.nextExponential() / rates[j] - random.nextExponential() / arrivals);
            }
        }
        return total / (CUSTOMERS * ALL_ARRIVALS);
    }

    private static double meanWait(double[] rates) {
        double total = 0;
        for (int j = 0; j < rates.length; j++) {
            double arrivals = ARRIVAL_RATE[j];
            total += arrivals * arrivals / (rates[j] * (rates[j] - arrivals));
        }
        return total / ALL_ARRIVALS;
    }
}
