package dev.inbounds.problems.internal.builtin;

import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.problems.NamedProblem;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A project of thirteen activities with exponential durations. The variables are their means; speed costs 1/x. */
final class ActivityNetwork {
    // Sorted by their first node, so every arc comes after those that it waits for.
    private static final int[] FROM = {1, 1, 2, 2, 2, 3, 4, 4, 5, 5, 6, 7, 8};
    private static final int[] TO = {2, 3, 3, 4, 6, 6, 5, 7, 6, 8, 9, 8, 9};
    private static final int LAST_NODE = 9;
    private static final int ALL_ARCS = (1 << FROM.length) - 1;
    private static final double BUDGET = 6;
    private static final ThreadLocal<double[]> NODE_TIMES = ThreadLocal.withInitial(() -> new double[LAST_NODE + 1]);

    private static final double[] BEST_PRICED = {
        1.03499273367,
        1.92176788988,
        1.73298028648,
        1.1432314981,
        2.06012801798,
        1.54684471631,
        1.31962898537,
        1.50836634992,
        1.58127325243,
        1.56840028511,
        1.22372749374,
        1.50836634992,
        1.27623210795
    };
    private static final double[] BEST_ON_BUDGET = {
        1.55673865726,
        2.8905423846,
        2.60658584012,
        1.71954121935,
        3.09865066696,
        2.32661823442,
        1.98486171732,
        2.26874269726,
        2.37840239806,
        2.35904009222,
        1.84061571978,
        2.26874269726,
        1.91958821877
    };

    private ActivityNetwork() {}

    static NamedProblem priced() {
        Problem problem = durations().minimize((x, random) -> longestPath(x, random) + cost(x));
        return NamedProblem.builder("activity-network", problem)
                .description("A project's length plus the cost of speeding up its thirteen random activities.")
                .source("SimOpt's SAN-1, with an upper bound")
                .mean(x -> meanLength(x) + cost(x))
                .optimum(18.049270569)
                .optimalPoint(BEST_PRICED)
                .convex(true)
                .smooth(true)
                .build();
    }

    static NamedProblem onBudget() {
        Constraint budget = Constraint.atMostZero("budget", x -> cost(x) - BUDGET)
                .withGradient((x, gradient) -> Arrays.setAll(gradient, arc -> -1 / (x[arc] * x[arc])));
        Problem problem = durations().constraint(budget).minimize(ActivityNetwork::longestPath);
        return NamedProblem.builder("activity-budget", problem)
                .description("A project's length, with a budget for speeding up its thirteen random activities.")
                .source("The network of SimOpt's SAN-1, with a budget chosen for Inbounds")
                .mean(ActivityNetwork::meanLength)
                .optimum(13.574007003)
                .optimalPoint(BEST_ON_BUDGET)
                .convex(true)
                .smooth(true)
                .build();
    }

    private static Problem.Builder durations() {
        Problem.Builder builder = Problem.builder();
        for (int arc = 0; arc < FROM.length; arc++) {
            builder.variable("arc" + FROM[arc] + "_" + TO[arc], 0.01, 10, 8);
        }
        return builder;
    }

    private static double cost(double[] x) {
        double sum = 0;
        for (double duration : x) {
            sum += 1 / duration;
        }
        return sum;
    }

    private static double longestPath(double[] x, RandomGenerator random) {
        double[] reached = NODE_TIMES.get();
        Arrays.fill(reached, 0);
        for (int arc = 0; arc < FROM.length; arc++) {
            reached[TO[arc]] = Math.max(reached[TO[arc]], reached[FROM[arc]] + x[arc] * random.nextExponential());
        }
        return reached[LAST_NODE];
    }

    /** Exponential durations have no memory, so the set of finished arcs is a Markov chain, and this is exact. */
    private static double meanLength(double[] x) {
        return timeLeft(0, x, new double[ALL_ARCS + 1]);
    }

    /** T(S) = (1 + Σ rate(a) T(S + a)) / Σ rate(a), over the arcs a under way. Zero in {@code known} means not yet. */
    private static double timeLeft(int finished, double[] x, double[] known) {
        if (finished == ALL_ARCS || known[finished] != 0) {
            return known[finished];
        }
        int waitingNodes = 0;
        double rate = 0;
        double onward = 1;
        for (int arc = 0; arc < FROM.length; arc++) {
            if ((finished & (1 << arc)) == 0) {
                waitingNodes |= 1 << TO[arc];
                if ((waitingNodes & (1 << FROM[arc])) == 0) {
                    rate += 1 / x[arc];
                    onward += timeLeft(finished | (1 << arc), x, known) / x[arc];
                }
            }
        }
        known[finished] = onward / rate;
        return known[finished];
    }
}
