package dev.inbounds.problems.internal.builtin;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Gradient;
import java.util.Arrays;

/** Linear constraints, with their gradients. */
final class Linear {
    private Linear() {}

    static Constraint atMost(String name, double[] weights, double limit) {
        return Constraint.atMostZero(name, x -> Vectors.dot(weights, x) - limit).withGradient(constant(weights));
    }

    static Constraint equalTo(String name, double[] weights, double total) {
        return Constraint.equalToZero(name, x -> Vectors.dot(weights, x) - total)
                .withGradient(constant(weights));
    }

    static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    private static Gradient constant(double[] weights) {
        return (x, gradient) -> System.arraycopy(weights, 0, gradient, 0, weights.length);
    }
}
