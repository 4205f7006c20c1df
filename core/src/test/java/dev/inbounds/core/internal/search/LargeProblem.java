package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The squared distance to a target, within convex constraints. The target is the optimum plus a positive sum of the
 * active constraints' normals, so the optimum is known from the Karush-Kuhn-Tucker conditions. The start is the origin.
 */
record LargeProblem(Problem problem, double[] target, double[] optimum) {
    private static final double NOISE = 0.05;

    /** 200 variables and 2,000 constraints, 100 of them active. Each has about this many terms; one in 20 is curved. */
    static LargeProblem withKnownConstraints(int terms) {
        SplittableRandom random = new SplittableRandom(1);
        double[] optimum = random.doubles(200, -0.4, 0.4).toArray();
        double[] target = optimum.clone();
        Problem.Builder builder = variables(optimum.length);
        for (int i = 0; i < 2000; i++) {
            double[] normal = normal(random, terms, optimum);
            double bend = i % 20 == 0 ? 0.002 : 0;
            double level = Vectors.dot(normal, optimum) + (i < 100 ? 0 : random.nextDouble(0.1, 0.6));
            builder.constraint(Constraint.atMostZero(
                            "c" + i,
                            x -> Vectors.dot(normal, x) - level + (bend == 0 ? 0 : bend * squaredDistance(x, optimum)))
                    .withGradient((x, slope) -> Arrays.setAll(slope, j -> normal[j] + 2 * bend * (x[j] - optimum[j]))));
            Matrices.addRow(target, i < 100 ? 0.2 : 0, normal, 0, target.length);
        }
        Problem problem = builder.minimize((x, noise) -> squaredDistance(x, target) + NOISE * noise.nextGaussian());
        return new LargeProblem(problem, target, optimum);
    }

    /** 30 variables and 20 noisy linear constraints, 6 of them active. */
    static LargeProblem withNoisyConstraints() {
        SplittableRandom random = new SplittableRandom(1);
        double[] optimum = random.doubles(30, -0.4, 0.4).toArray();
        double[] target = optimum.clone();
        Problem.Builder builder = variables(optimum.length);
        double[][] normals = new double[20][];
        for (int i = 0; i < normals.length; i++) {
            normals[i] = normal(random, optimum.length, optimum);
            builder.noisyConstraint("c" + i, Vectors.dot(normals[i], optimum) + (i < 6 ? 0 : 0.3));
            Matrices.addRow(target, i < 6 ? 0.3 : 0, normals[i], 0, target.length);
        }
        Problem problem = builder.simulate(
                Sense.MINIMIZE,
                (x, noise) -> Outcome.of(
                        squaredDistance(x, target) + NOISE * noise.nextGaussian(),
                        Arrays.stream(normals)
                                .mapToDouble(normal -> Vectors.dot(normal, x) + NOISE * noise.nextGaussian())
                                .toArray()));
        return new LargeProblem(problem, target, optimum);
    }

    /** The share of the start's excess over the optimum that is left at {@code x}. */
    double gap(double[] x) {
        double least = squaredDistance(optimum, target);
        return (squaredDistance(x, target) - least) / (Vectors.dot(target, target) - least);
    }

    private static Problem.Builder variables(int count) {
        Problem.Builder builder = Problem.builder();
        for (int j = 0; j < count; j++) {
            builder.variable("x" + j, -1, 1, 0);
        }
        return builder;
    }

    /** A unit vector along which the optimum lies well beyond the origin, so that the origin is feasible. */
    private static double[] normal(SplittableRandom random, int terms, double[] optimum) {
        double[] normal = new double[optimum.length];
        do {
            Arrays.setAll(normal, j -> random.nextInt(normal.length) < terms ? random.nextGaussian() : 0);
        } while (!Vectors.normalise(normal) || Vectors.dot(normal, optimum) < 0.05);
        return normal;
    }

    private static double squaredDistance(double[] a, double[] b) {
        double distance = Vectors.distance(a, b);
        return distance * distance;
    }
}
