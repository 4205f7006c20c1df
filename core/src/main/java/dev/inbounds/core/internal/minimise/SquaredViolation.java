package dev.inbounds.core.internal.minimise;

import dev.inbounds.core.internal.algebra.Matrices;
import java.util.List;

/**
 * The sum of max(0, q)² over constraints q ≤ 0.
 *
 * @param constraints the functions q
 */
public record SquaredViolation(List<SmoothFunction> constraints) implements SmoothFunction {
    @Override
    public double value(double[] x) {
        double sum = 0;
        for (SmoothFunction constraint : constraints) {
            double violation = Math.max(0, constraint.value(x));
            sum += violation * violation;
        }
        return sum;
    }

    @Override
    public double[] gradient(double[] x) {
        double[] sum = new double[x.length];
        for (SmoothFunction constraint : constraints) {
            double violation = constraint.value(x);
            if (violation > 0) {
                Matrices.addRow(sum, 2 * violation, constraint.gradient(x), 0, sum.length);
            }
        }
        return sum;
    }
}
