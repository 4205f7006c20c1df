package dev.inbounds.problems.internal.builtin;

import dev.inbounds.core.problem.Problem;
import dev.inbounds.problems.NamedProblem;
import java.util.random.RandomGenerator;

/** Poisson traffic split at random over four M/M/1 queues. One observation is the mean stay of a run of customers. */
final class Routing {
    private static final double ARRIVAL_RATE = 7;
    private static final double[] SERVICE_RATE = {6, 4, 3, 2};
    private static final double HIGHEST_LOAD = 0.9;
    private static final int CUSTOMERS = 100;
    private static final ThreadLocal<double[]> FREE_AT = ThreadLocal.withInitial(() -> new double[SERVICE_RATE.length]);
    private static final double[] BEST = {0.488592637197, 0.270508576943, 0.16796706884, 0.0729317170199};

    private Routing() {}

    static NamedProblem named() {
        int queues = SERVICE_RATE.length;
        Problem.Builder shares = Problem.builder();
        for (int j = 0; j < queues; j++) {
            shares.variable("share" + (j + 1), 0, HIGHEST_LOAD * SERVICE_RATE[j] / ARRIVAL_RATE, 1.0 / queues);
        }
        Problem problem = shares.constraint(Linear.equalTo("shares", Linear.ones(queues), 1))
                .minimize(Routing::simulate);
        return NamedProblem.builder("routing", problem)
                .description("Time spent in four parallel queues, by shares of the traffic that add up to 1.")
                .source("Parallel M/M/1 queues, with rates chosen for Inbounds")
                .mean(Routing::meanStay)
                .optimum(0.4588478668)
                .optimalPoint(BEST)
                .convex(true)
                .smooth(true)
                .build();
    }

    private static double simulate(double[] shares, RandomGenerator random) {
        double[] freeAt = FREE_AT.get();
        // The first customer meets the steady state's backlog, so all do, and no warm-up biases the average.
        for (int j = 0; j < freeAt.length; j++) {
            double arrivals = ARRIVAL_RATE * shares[j];
            double backlog = random.nextExponential() / (SERVICE_RATE[j] - arrivals);
            freeAt[j] = random.nextDouble() < arrivals / SERVICE_RATE[j] ? backlog : 0;
        }
        double now = 0;
        double stays = 0;
        for (int customer = 0; customer < CUSTOMERS; customer++) {
            int queue = choose(shares, random.nextDouble());
            freeAt[queue] = Math.max(freeAt[queue], now) + random.nextExponential() / SERVICE_RATE[queue];
            stays += freeAt[queue] - now;
            now += random.nextExponential() / ARRIVAL_RATE;
        }
        return stays / CUSTOMERS;
    }

    private static int choose(double[] shares, double uniform) {
        int queue = 0;
        double covered = shares[0];
        while (uniform >= covered && queue < shares.length - 1) {
            covered += shares[++queue];
        }
        return queue;
    }

    private static double meanStay(double[] shares) {
        double stay = 0;
        for (int j = 0; j < shares.length; j++) {
            stay += shares[j] / (SERVICE_RATE[j] - ARRIVAL_RATE * shares[j]);
        }
        return stay;
    }
}
