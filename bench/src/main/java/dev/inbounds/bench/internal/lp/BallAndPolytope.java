package dev.inbounds.bench.internal.lp;

import static dev.inbounds.core.internal.geometry.Vectors.dot;

import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.internal.random.Seeds;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A seeded problem of any dimension: the noisy squared distance to a point outside a ball, cut by half-spaces. */
final class BallAndPolytope {
    private static final double NOISE = 0.01;
    private static final int VARIABLES_PER_FACE = 4;

    private BallAndPolytope() {}

    /** The ball has radius 1 and the target is 2 from its centre, the start. Every face cuts the way between them. */
    static Problem of(int variables) {
        RandomGenerator random = new SeededStream(Seeds.derive(1, "ball-and-polytope", Integer.toString(variables)));
        double[] towards = unit(random.doubles(variables, -1, 1).toArray());
        Problem.Builder problem = Problem.builder();
        for (int j = 0; j < variables; j++) {
            problem.variable("x" + j, -1, 1, 0);
        }
        problem.constraint(Constraint.atMostZero("ball", x -> dot(x, x) - 1)
                .withGradient((x, slope) -> Arrays.setAll(slope, j -> 2 * x[j])));
        for (int face = 0; face <= variables / VARIABLES_PER_FACE; face++) {
            double[] tilt = unit(random.doubles(variables, -1, 1).toArray());
            double[] normal = IntStream.range(0, variables)
                    .mapToDouble(j -> towards[j] + 0.9 * tilt[j])
                    .toArray();
            double level = random.nextDouble(0.7, 0.95) * dot(normal, towards);
            problem.constraint(Constraint.atMostZero("face" + face, x -> dot(normal, x) - level)
                    .withGradient((x, slope) -> System.arraycopy(normal, 0, slope, 0, variables)));
        }
        return problem.minimize((x, noise) -> dot(x, x) - 4 * dot(x, towards) + 4 + NOISE * noise.nextGaussian());
    }

    private static double[] unit(double[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        return Arrays.stream(vector).map(element -> element / length).toArray();
    }
}
