package dev.inbounds.problems;

import dev.inbounds.core.problem.Problem;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/** Points and slopes for tests, by means that share nothing with the code under test. */
public final class Points {
    private Points() {}

    static double[] inBox(Problem problem, RandomGenerator random) {
        return problem.variables().stream()
                .mapToDouble(v -> v.lower() + random.nextDouble() * (v.upper() - v.lower()))
                .toArray();
    }

    static double[] start(Problem problem) {
        return problem.variables().stream()
                .mapToDouble(v -> v.start().orElseThrow())
                .toArray();
    }

    /** The gradient by central differences. */
    public static double[] slopes(ToDoubleFunction<double[]> f, double[] x) {
        double[] slopes = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            double step = 1e-6 * (1 + Math.abs(x[j]));
            double[] moved = x.clone();
            moved[j] = x[j] + step;
            double above = f.applyAsDouble(moved);
            moved[j] = x[j] - step;
            slopes[j] = (above - f.applyAsDouble(moved)) / (2 * step);
        }
        return slopes;
    }
}
