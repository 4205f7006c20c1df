package dev.inbounds.bench.solvers;

import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Feasible sets as people write them, each with a feasible point to aim for. */
final class AwkwardSets {
    private AwkwardSets() {}

    /** A set, its dimension, and the point. Constraints whose names begin with "=" may miss by rounding. */
    record Case(String name, Problem.Builder set, int dimension, List<Double> goal) {
        Case(String name, Problem.Builder set, int dimension, double... goal) {
            this(name, set, dimension, Arrays.stream(goal).boxed().toList());
        }

        double[] point() {
            return goal.stream().mapToDouble(x -> x).toArray();
        }

        Problem problem() {
            double[] point = point();
            return set.minimize((x, random) ->
                    sum(x.length, j -> Math.pow(x[j] - point[j], 2)) + 1e-3 * random.nextGaussian());
        }

        /** The same set with variables and constraints in units of 1e9 and 1e-9 by turns. */
        Case inOtherUnits() {
            Problem problem = problem();
            Problem.Builder scaled = Problem.builder();
            int n = goal.size();
            for (int j = 0; j < n; j++) {
                Variable v = problem.variables().get(j);
                OptionalDouble start =
                        v.start().isPresent() ? OptionalDouble.of(v.start().getAsDouble() * unit(j)) : v.start();
                scaled.variable(new Variable(v.name(), v.lower() * unit(j), v.upper() * unit(j), start));
            }
            for (Constraint c : problem.constraints()) {
                double factor = unit(problem.constraints().indexOf(c));
                ToDoubleFunction<double[]> q = x -> factor
                        * c.value(IntStream.range(0, n)
                                .mapToDouble(j -> x[j] / unit(j))
                                .toArray());
                scaled.constraint(
                        c.isEquality() ? Constraint.equalToZero(c.name(), q) : Constraint.atMostZero(c.name(), q));
            }
            return new Case(
                    name + " in other units",
                    scaled,
                    dimension,
                    IntStream.range(0, n)
                            .mapToDouble(j -> goal.get(j) * unit(j))
                            .toArray());
        }

        private static double unit(int index) {
            return index % 2 == 0 ? 1e9 : 1e-9;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static double sum(int n, IntToDoubleFunction term) {
        double sum = 0;
        for (int j = 0; j < n; j++) {
            sum += term.applyAsDouble(j);
        }
        return sum;
    }

    static Problem.Builder cube(int n, double lower, double upper) {
        Problem.Builder builder = Problem.builder();
        IntStream.range(0, n).forEach(j -> builder.variable("x" + j, lower, upper));
        return builder;
    }

    static Problem.Builder shares(int n, double upper) {
        return cube(n, 0, upper).constraint(Constraint.equalToZero("=sum", x -> sum(n, j -> x[j]) - 1));
    }

    static Problem.Builder ball(int n, double bound) {
        return cube(n, -bound, bound).constraint("ball", x -> sum(n, j -> (x[j] - 3) * (x[j] - 3)) - 1);
    }

    static List<Case> flat() {
        return List.of(
                new Case("shares", shares(3, 1), 2, 0.7, 0.29, 0.01),
                new Case("shares in wide bounds", shares(4, 1e12), 3, 0.1, 0.2, 0.3, 0.4),
                new Case(
                        "redundant",
                        shares(3, 1)
                                .constraint(Constraint.equalToZero("=again", x -> 0.3 * (x[0] + x[1] + x[2]) - 0.3))
                                .constraint("=cap", x -> x[0] + x[1] + x[2] - 1),
                        2,
                        0.6,
                        0.3,
                        0.1),
                new Case(
                        "two inequalities",
                        cube(3, 0, 1)
                                .constraint("=most", x -> 0.1 * x[0] + 0.7 * x[1] + x[2] - 0.3)
                                .constraint("=least", x -> 0.9 - 0.3 * x[0] - 2.1 * x[1] - 3 * x[2]),
                        2,
                        0.6,
                        0.2,
                        0.1),
                new Case(
                        "a cycle",
                        cube(3, 0, 1)
                                .constraint("=a", x -> x[0] - x[1])
                                .constraint("=b", x -> x[1] - x[2])
                                .constraint("=c", x -> x[2] - x[0]),
                        1,
                        0.9,
                        0.9,
                        0.9),
                new Case("pinned to bounds", cube(3, 0, 1).constraint("none", x -> x[0] + x[1]), 1, 0, 0, 0.9),
                new Case(
                        "a point",
                        shares(2, 1).constraint(Constraint.equalToZero("=gap", x -> x[0] - x[1] - 0.2)),
                        1,
                        0.6,
                        0.4),
                new Case(
                        "shares in a ball",
                        shares(3, 1).constraint("ball", x -> sum(3, j -> Math.pow(x[j] - 0.4, 2)) - 0.04),
                        2,
                        0.45,
                        0.3,
                        0.25));
    }

    static List<Case> solid() {
        return List.of(
                new Case("a wide ball", ball(3, 1e9), 3, 3.9, 3, 3),
                new Case("a wider ball", ball(2, 1e15), 2, 3, 2.1),
                new Case(
                        "one wide bound",
                        cube(1, 0, 1)
                                .variable("y", -1e12, 1e12)
                                .constraint("above", x -> x[0] - x[1])
                                .constraint("below", x -> x[0] + x[1] - 1),
                        2,
                        0.05,
                        0.9),
                new Case(
                        "a wide diamond",
                        cube(4, -1e9, 1e9).constraint("fuel", x -> sum(4, j -> Math.abs(x[j] - 2)) - 1),
                        4,
                        2,
                        2.9,
                        2,
                        2),
                new Case(
                        "a thin band",
                        cube(2, 0, 1)
                                .constraint("above", x -> x[0] - x[1] + 0.1)
                                .constraint("below", x -> x[1] - x[0] - 0.1 - 1e-8),
                        2,
                        0.8,
                        0.9 + 5e-9),
                new Case(
                        "a kinked band",
                        cube(3, 0, 1).constraint("band", x -> Math.abs(x[0] + x[1] + x[2] - 1) - 1e-6),
                        3,
                        0.7,
                        0.2,
                        0.1),
                new Case(
                        "a needle",
                        cube(2, -9, 9)
                                .constraint(
                                        "needle",
                                        x -> Math.pow(x[0] + x[1] - 1, 2) + 1e10 * Math.pow(x[0] - x[1] - 1, 2) - 1),
                        2,
                        1.4,
                        0.4),
                new Case(
                        "a domain",
                        cube(2, -9, 1).constraint("log", x -> -Math.log(x[0]) - Math.log(x[1]) - 1),
                        2,
                        0.95,
                        0.5));
    }

    static Case annulus() {
        return new Case(
                "an annulus",
                cube(2, -1e9, 1e9)
                        .constraint("outer", x -> x[0] * x[0] + x[1] * x[1] - 4)
                        .constraint("inner", x -> 1 - x[0] * x[0] - x[1] * x[1]),
                2,
                -1.9,
                0);
    }
}
