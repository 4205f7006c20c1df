package dev.inbounds.core.internal.search;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Values;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Held-out problems with discrete variables, written before the solver was tuned on such problems. Each is minimised.
 *
 * @param name what it is called in reports
 * @param problem what the solver sees
 * @param mean the true mean
 * @param optimum its least value, by enumeration or in closed form
 */
record MixedProblem(String name, Problem problem, ToDoubleFunction<double[]> mean, double optimum) {

    static List<MixedProblem> heldOut() {
        return List.of(catalysts(), rough(), suppliers(12), suppliers(30), team(), fineGrid(), adverts());
    }

    Result solve(long budget, long seed) {
        return Optimizer.withBudget(budget).seed(seed).solve(problem);
    }

    /** The share of the start's excess over the optimum that is left at {@code x}. */
    double gap(double[] x) {
        double[] start = problem.variables().stream()
                .mapToDouble(one -> one.start().orElseThrow())
                .toArray();
        return (mean.applyAsDouble(x) - optimum) / (mean.applyAsDouble(start) - optimum);
    }

    /** Eight labels, each with a peak of its own height in its own place. The best is far from the start. */
    static MixedProblem catalysts() {
        double[] heights = {70, 62, 78, 55, 90, 74, 66, 81};
        double[] first = {0.3, 0.6, 0.2, 0.5, 0.8, 0.4, 0.7, 0.25};
        double[] second = {0.35, 0.2, 0.7, 0.5, 0.75, 0.15, 0.45, 0.85};
        ToDoubleFunction<double[]> mean = x -> {
            int k = (int) x[0];
            return -heights[k] / (1 + 5 * (square(x[1] - first[k]) + square(x[2] - second[k])));
        };
        Problem.Builder builder = Problem.builder()
                .variable("catalyst", labels(8), "L0")
                .variable("heat", 0, 1, 0.2)
                .variable("time", 0, 1, 0.2);
        return new MixedProblem("catalysts", noisy(builder, mean, 3), mean, -90);
    }

    /** A bowl in three whole numbers, with an unrelated effect at each point. */
    static MixedProblem rough() {
        double[] effects = new SplittableRandom(1).doubles(512, -1.5, 1.5).toArray();
        ToDoubleFunction<double[]> mean = x -> 0.3 * (square(x[0] - 5) + square(x[1] - 2) + square(x[2] - 4))
                + effects[(int) (64 * x[0] + 8 * x[1] + x[2])];
        Problem.Builder builder = Problem.builder();
        for (int j = 0; j < 3; j++) {
            builder.variable("n" + j, Values.integers(0, 7), j == 1 ? 6 : 1);
        }
        return enumerated("rough", noisy(builder, mean, 1), mean);
    }

    /** One variable whose labels have unrelated means. */
    static MixedProblem suppliers(int count) {
        double[] means = new SplittableRandom(count).doubles(count, 0, 4).toArray();
        means[0] = 3;
        ToDoubleFunction<double[]> mean = x -> means[(int) x[0]];
        return enumerated(
                "suppliers-" + count,
                noisy(Problem.builder().variable("supplier", labels(count), "L0"), mean, 1),
                mean);
    }

    /** Four of twelve, with an effect for each and for each pair. */
    static MixedProblem team() {
        double[] effects = new SplittableRandom(2).doubles(144, -1, 1).toArray();
        ToDoubleFunction<double[]> mean = x -> IntStream.range(0, 144)
                .filter(k -> k / 12 <= k % 12)
                .mapToDouble(k -> (k / 12 == k % 12 ? 2 : 0.5) * effects[k] * x[k / 12] * x[k % 12])
                .sum();
        Problem.Builder builder = Problem.builder();
        for (int j = 0; j < 12; j++) {
            builder.variable("in" + j, Values.integers(0, 1), j < 4 ? 1 : 0);
        }
        builder.equality("four", x -> Arrays.stream(x).sum() - 4);
        return enumerated("team", noisy(builder, mean, 0.7), mean);
    }

    /** Two order quantities with hundreds of levels, which share a store. */
    static MixedProblem fineGrid() {
        ToDoubleFunction<double[]> mean = x -> 9000 / x[0] + 0.2 * x[0] + 20000 / x[1] + 0.15 * x[1];
        Problem.Builder builder = Problem.builder()
                .variable("first", Values.integers(20, 500), 60)
                .variable("second", Values.steps(20, 800, 2), 80)
                .constraint("store", x -> 2 * x[0] + x[1] - 600);
        return enumerated("fine-grid", noisy(builder, mean, 10), mean);
    }

    /** A 0/1 outcome, with two variables of labels and a short list of numbers. */
    static MixedProblem adverts() {
        double[] headlines = {0, 0.5, -0.4, 0.9, 0.2};
        double[] pictures = {0, -0.5, 0.6};
        ToDoubleFunction<double[]> mean =
                x -> 1 / (1 + Math.exp(-0.5 + headlines[(int) x[0]] + pictures[(int) x[1]] - square((x[2] - 15) / 12)));
        Problem problem = Problem.builder()
                .variable("headline", labels(5), "L0")
                .variable("picture", labels(3), "L0")
                .variable("discount", Values.of(0, 5, 10, 15, 25), 5)
                .optimize(Sense.MINIMIZE, (x, random) -> random.nextDouble() < mean.applyAsDouble(x) ? 1 : 0);
        return enumerated("adverts", problem, mean);
    }

    static Values labels(int count) {
        return Values.labels(IntStream.range(0, count).mapToObj(k -> "L" + k).toArray(String[]::new));
    }

    static Problem noisy(Problem.Builder builder, ToDoubleFunction<double[]> mean, double deviation) {
        return builder.optimize(
                Sense.MINIMIZE, (x, random) -> mean.applyAsDouble(x) + deviation * random.nextGaussian());
    }

    static MixedProblem enumerated(String name, Problem problem, ToDoubleFunction<double[]> mean) {
        return new MixedProblem(
                name,
                problem,
                mean,
                least(problem, mean, new double[problem.values().size()], 0));
    }

    private static double least(Problem problem, ToDoubleFunction<double[]> mean, double[] x, int variable) {
        if (variable == x.length) {
            boolean isFeasible = problem.constraints().stream()
                    .allMatch(one -> one.isEquality() ? one.value(x) == 0 : one.value(x) <= 0);
            return isFeasible ? mean.applyAsDouble(x) : Double.POSITIVE_INFINITY;
        }
        Values values = problem.values().get(variable);
        double least = Double.POSITIVE_INFINITY;
        for (int level = 0; level < values.count(); level++) {
            x[variable] = values.level(level);
            least = Math.min(least, least(problem, mean, x, variable + 1));
        }
        return least;
    }

    private static double square(double x) {
        return x * x;
    }
}
