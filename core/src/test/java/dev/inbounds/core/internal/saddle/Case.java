package dev.inbounds.core.internal.saddle;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.RandomStream;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Simulator;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A problem with exact means, whose solution and multipliers are published or worked out by hand. */
record Case(Problem problem, Function<double[], double[]> means, double optimum, List<Double> multipliers) {
    /** Rosen and Suzuki's problem: -44 at (0, 1, 2, -1). */
    static Case hs43() {
        Problem.Builder builder = Problem.builder();
        List.of("a", "b", "c", "d").forEach(name -> builder.variable(name, -3, 3, 0));
        builder.noisyConstraint("c1", 8).noisyConstraint("c2", 10).noisyConstraint("c3", 5);
        Function<double[], double[]> means = x -> new double[] {
            x[0] * x[0] + x[1] * x[1] + 2 * x[2] * x[2] + x[3] * x[3] - 5 * x[0] - 5 * x[1] - 21 * x[2] + 7 * x[3],
            x[0] * x[0] + x[1] * x[1] + x[2] * x[2] + x[3] * x[3] + x[0] - x[1] + x[2] - x[3],
            x[0] * x[0] + 2 * x[1] * x[1] + x[2] * x[2] + 2 * x[3] * x[3] - x[0] - x[3],
            2 * x[0] * x[0] + x[1] * x[1] + x[2] * x[2] + 2 * x[0] - x[1] - x[3]
        };
        return of(builder, means, (mean, random) -> mean + random.nextGaussian(), -44, 1.0, 0.0, 2.0);
    }

    /** Two 0/1 outcomes. On x + y = 0.6 the chance of failure is least at (0.4, 0.2). */
    static Case coins(double limit) {
        Problem.Builder builder = square(0.1).noisyConstraint("harm", limit);
        Function<double[], double[]> means = x -> new double[] {
            0.1 + 0.5 * (Math.pow(x[0] - 0.9, 2) + Math.pow(x[1] - 0.7, 2)), 0.1 + 0.25 * (x[0] + x[1])
        };
        return of(builder, means, (mean, random) -> random.nextDouble() < mean ? 1 : 0, 0.35, 2.0);
    }

    /** Two queues with exponential noise, from a start that waits too long: 11 at rates (3, 2). */
    static Case queues() {
        Problem.Builder builder = Problem.builder()
                .variable("first", 1.2, 6, 1.5)
                .variable("second", 1.2, 6, 1.5)
                .noisyConstraint("wait", 1.5);
        Function<double[], double[]> means = x -> new double[] {x[0] + 4 * x[1], 1 / (x[0] - 1) + 1 / (x[1] - 1)};
        Simulator simulator =
                (x, random) -> Outcome.of(means.apply(x)[0], means.apply(x)[1] * -Math.log(1 - random.nextDouble()));
        return new Case(builder.simulate(Sense.MINIMIZE, simulator), means, 11, List.of(4.0));
    }

    /** A known disk and a noisy line, which both bind at (0.6, 0.8). */
    static Case disk(double unit) {
        Problem.Builder builder = square(0.1)
                .constraint("disk", x -> x[0] * x[0] + x[1] * x[1] - 1)
                .noisyConstraint("line", 0.6 * unit);
        Function<double[], double[]> means = x -> new double[] {(-2 * x[0] - x[1]) / unit, unit * x[0]};
        Simulator simulator = (x, random) -> Outcome.of(
                means.apply(x)[0] + 0.1 * random.nextGaussian() / unit,
                means.apply(x)[1] + 0.1 * random.nextGaussian() * unit);
        return new Case(builder.simulate(Sense.MINIMIZE, simulator), means, -2 / unit, List.of(1.25 / unit / unit));
    }

    /** Two noisy constraints that can each be met, but not both. */
    static Case contradiction() {
        Problem.Builder builder = square(0.1).noisyConstraint("low", 0.3).noisyConstraint("high", -0.7);
        Function<double[], double[]> means = x -> new double[] {x[0] + x[1], x[0], -x[0]};
        return of(builder, means, (mean, random) -> mean + 0.1 * random.nextGaussian(), Double.NaN);
    }

    private static Problem.Builder square(double start) {
        return Problem.builder().variable("x", 0, 1, start).variable("y", 0, 1, start);
    }

    private static Case of(
            Problem.Builder builder,
            Function<double[], double[]> means,
            ToDoubleBiFunction<Double, RandomStream> noise,
            double optimum,
            Double... multipliers) {
        Simulator simulator = (x, random) -> {
            double[] seen = Arrays.stream(means.apply(x))
                    .map(mean -> noise.applyAsDouble(mean, random))
                    .toArray();
            return Outcome.of(seen[0], Arrays.copyOfRange(seen, 1, seen.length));
        };
        return new Case(builder.simulate(Sense.MINIMIZE, simulator), means, optimum, List.of(multipliers));
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    /** The same problem, where one observation in five fails. */
    Case failing() {
        Simulator whole = problem.simulator().orElseThrow();
        Simulator flaky = (x, random) -> random.nextInt(5) == 0 ? Outcome.failed("crash") : whole.observe(x, random);
        return new Case(problem.toBuilder().simulate(Sense.MINIMIZE, flaky), means, optimum, multipliers);
    }

    List<Result> solve(long budget, int seeds, double margin) {
        return IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> Optimizer.withBudget(budget)
                        .solver("saddle-point")
                        .set("margin", margin)
                        .seed(seed)
                        .solve(problem))
                .toList();
    }

    /** The distance from the optimal value, to either side, as a share of the start's. */
    double gap(Result result) {
        double[] start = problem.variables().stream()
                .mapToDouble(variable -> variable.start().orElseThrow())
                .toArray();
        return Math.abs((means.apply(result.x())[0] - optimum) / (means.apply(start)[0] - optimum));
    }

    /** The largest true excess over a limit. */
    double violation(Result result) {
        double[] exact = means.apply(result.x());
        return IntStream.range(1, exact.length)
                .mapToDouble(i -> Math.max(
                        0, exact[i] - problem.noisyConstraints().get(i - 1).limit()))
                .max()
                .orElseThrow();
    }
}
