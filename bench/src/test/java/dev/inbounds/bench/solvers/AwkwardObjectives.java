package dev.inbounds.bench.solvers;

import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.problems.NamedProblem;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/** Objectives on the unit square that no polynomial with normal noise describes. The least mean of each is 0. */
final class AwkwardObjectives {
    private static final ToDoubleBiFunction<double[], RandomGenerator> NORMAL =
            (x, random) -> 0.05 * random.nextGaussian();

    private AwkwardObjectives() {}

    static List<NamedProblem> all() {
        return List.of(
                of("steep-rise", x -> Math.expm1(30 * (x[0] - 0.6)) / 30 - (x[0] - 0.6) + square(x[1] - 0.4), NORMAL),
                of("cliff", x -> square(x[1] - 0.4) + Math.max(0.6 - x[0], 1000 * (x[0] - 0.6)), NORMAL),
                of(
                        "narrow-dip",
                        x -> -Math.expm1(-1e6 * (square(x[0] - 0.1007) + square(x[1] - 0.1006))),
                        (x, random) -> 0.02 * random.nextGaussian()),
                of("kink", x -> Math.abs(x[0] - 0.6) + Math.abs(x[1] - 0.4), NORMAL),
                of(
                        "ripples",
                        x -> bowl(x) + 0.02 * (2 - Math.cos(50 * (x[0] - 0.6)) - Math.cos(50 * (x[1] - 0.4))),
                        NORMAL),
                of("uneven-noise", AwkwardObjectives::bowl, (x, random) -> (0.005 + bowl(x)) * random.nextGaussian()),
                of(
                        "heavy-tails",
                        AwkwardObjectives::bowl,
                        (x, random) -> 0.05 * random.nextGaussian() / Math.sqrt(random.nextExponential())),
                of(
                        "wild-values",
                        AwkwardObjectives::bowl,
                        (x, random) -> (random.nextDouble() < 0.02 ? 20 : 0.05) * random.nextGaussian()));
    }

    /** Bowls whose observations fail: beyond an edge that holds the optimum, beyond one near it, and in a disc on the way. */
    static List<NamedProblem> failing() {
        return List.of(
                failing("fails-at-optimum", x -> x[0] > 0.5, 0.01),
                failing("fails-nearby", x -> x[0] + x[1] > 1.1, 0),
                failing("fails-on-the-way", x -> Math.hypot(x[0] - 0.35, x[1] - 0.25) < 0.12, 0));
    }

    private static NamedProblem failing(String name, Predicate<double[]> fails, double optimum) {
        Problem problem = square().simulate(
                        Sense.MINIMIZE,
                        (x, random) -> fails.test(x)
                                ? Outcome.failed("crash")
                                : Outcome.of(bowl(x) + NORMAL.applyAsDouble(x, random)));
        // An answer that fails is no better than the start.
        return NamedProblem.builder(name, problem)
                .mean(x -> bowl(fails.test(x) ? new double[] {0.1, 0.1} : x))
                .optimum(optimum)
                .build();
    }

    private static NamedProblem of(
            String name, ToDoubleFunction<double[]> mean, ToDoubleBiFunction<double[], RandomGenerator> noise) {
        Problem problem = square().minimize((x, random) -> mean.applyAsDouble(x) + noise.applyAsDouble(x, random));
        return NamedProblem.builder(name, problem).mean(mean).optimum(0).build();
    }

    private static Problem.Builder square() {
        return Problem.builder().variable("x", 0, 1, 0.1).variable("y", 0, 1, 0.1);
    }

    private static double square(double value) {
        return value * value;
    }

    private static double bowl(double[] x) {
        return square(x[0] - 0.6) + square(x[1] - 0.4);
    }
}
