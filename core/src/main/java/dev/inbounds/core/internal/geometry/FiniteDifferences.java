package dev.inbounds.core.internal.geometry;

import java.util.function.ToDoubleFunction;

/** Gradients of functions that are known exactly on the unit box. */
public final class FiniteDifferences {
    /** Below the usual cube root of the rounding error, so that a difference seldom straddles a kink. */
    public static final double STEP = 1e-7;

    private FiniteDifferences() {}

    /** Central differences; one-sided at a bound, or where the function is undefined on the other side. */
    public static void gradient(ToDoubleFunction<double[]> function, double[] x, double[] gradient) {
        gradient(function, x, STEP, gradient);
    }

    /** The same with another step, for a function whose rounding errors are large. */
    public static void gradient(ToDoubleFunction<double[]> function, double[] x, double step, double[] gradient) {
        double[] probe = x.clone();
        for (int j = 0; j < x.length; j++) {
            double right = Math.min(1, x[j] + step);
            double left = Math.max(0, x[j] - step);
            probe[j] = right;
            double above = function.applyAsDouble(probe);
            probe[j] = left;
            double below = function.applyAsDouble(probe);
            probe[j] = x[j];
            if (!Double.isFinite(above)) {
                right = x[j];
                above = function.applyAsDouble(probe);
            } else if (!Double.isFinite(below)) {
                left = x[j];
                below = function.applyAsDouble(probe);
            }
            gradient[j] = right > left ? (above - below) / (right - left) : 0;
        }
    }
}
