package dev.inbounds.core;

import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.RandomStream;
import dev.inbounds.core.problem.Relation;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Values;
import dev.inbounds.core.solver.Status;
import java.util.List;
import java.util.stream.IntStream;

/** The cheapest roster whose service level is at least 80%, in two forms that are small enough to enumerate. */
enum Rosters {
    /** Three shifts, each an M/M/c queue. An observation is 1 if one caller waits no longer than a tenth of a call. */
    CALLS(new double[] {150, 170, 210}, 25, 18) {
        @Override
        double service(double[] x) {
            double[] loads = {6, 11, 4};
            return IntStream.range(0, 3)
                    .mapToDouble(k -> loads[k] / 21 * answeredInTime(x[k], loads[k]))
                    .sum();
        }

        @Override
        double observe(double[] x, RandomStream random) {
            return random.nextDouble() < service(x) ? 1 : 0;
        }
    },
    /** Four crews that cover for each other, from a start that is short of staff. An observation is a day's noisy share. */
    CREWS(new double[] {100, 130, 90, 160}, 15, 3) {
        @Override
        double service(double[] x) {
            return (1 - Math.exp(-0.25 * x[0] - 0.12 * x[1]))
                    * (1 - Math.exp(-0.2 * x[1] - 0.22 * x[2]))
                    * (1 - Math.exp(-0.08 * x[2] - 0.45 * x[3]));
        }

        @Override
        double observe(double[] x, RandomStream random) {
            return service(x) + 0.05 * random.nextGaussian();
        }
    };

    static final double LEVEL = 0.8;

    @SuppressWarnings("ImmutableEnumChecker") // Never written to.
    private final double[] wages;

    private final int most;
    private final int start;

    Rosters(double[] wages, int most, int start) {
        this.wages = wages;
        this.most = most;
        this.start = start;
    }

    abstract double service(double[] x);

    abstract double observe(double[] x, RandomStream random);

    double cost(double[] x) {
        return IntStream.range(0, x.length).mapToDouble(k -> wages[k] * x[k]).sum();
    }

    Problem problem() {
        Problem.Builder builder = Problem.builder();
        for (int k = 0; k < wages.length; k++) {
            builder.variable("staff" + k, Values.integers(1, most), start);
        }
        return builder.exact(this::cost)
                .noisyConstraint("service", Relation.AT_LEAST, LEVEL)
                .simulate(Sense.MINIMIZE, (x, random) -> Outcome.ofConstraints(observe(x, random)));
    }

    /** By enumeration. */
    double leastCost() {
        return IntStream.range(0, (int) Math.pow(most, wages.length))
                .mapToObj(code -> IntStream.range(0, wages.length)
                        .mapToDouble(k -> 1 + code / (int) Math.pow(most, k) % most)
                        .toArray())
                .filter(x -> service(x) >= LEVEL)
                .mapToDouble(this::cost)
                .min()
                .orElseThrow();
    }

    /**
     * What runs with the seeds from 1 come to.
     *
     * @param met the answers that truly meet the level
     * @param shown those that were said to
     * @param wronglyShown those that were said to, and do not
     * @param medianGap the cost above the least, as a share of it; infinite for an answer that misses the level
     */
    record Score(long met, long shown, long wronglyShown, double medianGap) {}

    Score score(long budget, int seeds) {
        double least = leastCost();
        List<Result> results = IntStream.rangeClosed(1, seeds)
                .parallel()
                .mapToObj(seed -> Optimizer.withBudget(budget).seed(seed).solve(problem()))
                .toList();
        List<Result> shown = results.stream()
                .filter(result -> result.status() == Status.BUDGET_SPENT)
                .toList();
        return new Score(
                results.stream().filter(this::meets).count(),
                shown.size(),
                shown.stream().filter(result -> !meets(result)).count(),
                results.stream()
                        .mapToDouble(result -> meets(result) ? cost(result.x()) / least - 1 : Double.POSITIVE_INFINITY)
                        .sorted()
                        .toArray()[seeds / 2]);
    }

    private boolean meets(Result result) {
        return service(result.x()) >= LEVEL;
    }

    /** Erlang's C formula, from the recurrence for his B. */
    private static double answeredInTime(double agents, double load) {
        if (agents <= load) {
            return 0;
        }
        double blocked = 1;
        for (int k = 1; k <= agents; k++) {
            blocked = load * blocked / (k + load * blocked);
        }
        return 1 - agents * blocked / (agents - load * (1 - blocked)) * Math.exp(-0.1 * (agents - load));
    }
}
