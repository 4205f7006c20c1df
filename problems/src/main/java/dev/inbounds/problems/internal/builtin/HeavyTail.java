package dev.inbounds.problems.internal.builtin;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.problems.NamedProblem;
import java.util.random.RandomGenerator;

/** An easy quadratic under hard noise: Student's t with three degrees of freedom, which has no fourth moment. */
final class HeavyTail {
    private static final int VARIABLES = 4;

    private HeavyTail() {}

    static NamedProblem named() {
        Problem.Builder box = Problem.builder();
        for (int j = 1; j <= VARIABLES; j++) {
            box.variable("x" + j, -1, 2, 0);
        }
        Problem problem = box.constraint(Linear.atMost("total", Linear.ones(VARIABLES), 2))
                .minimize((x, random) -> mean(x) + (0.2 + 0.3 * Vectors.dot(x, x)) * studentT(random));
        return NamedProblem.builder("heavy-tail", problem)
                .description("A quadratic under Student-t noise, with outliers, whose size grows with the variables.")
                .source("Made for Inbounds")
                .mean(HeavyTail::mean)
                .optimum(1.92)
                .optimalPoint(0.04, 0.52, 0.68, 0.76)
                .convex(true)
                .smooth(true)
                .build();
    }

    private static double mean(double[] x) {
        double sum = 0;
        for (int j = 0; j < x.length; j++) {
            sum += (j + 1) * (x[j] - 1) * (x[j] - 1);
        }
        return sum;
    }

    /** Chi-squared with three degrees of freedom is a squared normal plus twice an exponential. */
    private static double studentT(RandomGenerator random) {
        double normal = random.nextGaussian();
        double chiSquared = normal * normal + 2 * random.nextExponential();
        return random.nextGaussian() / Math.sqrt(chiSquared / 3);
    }
}
