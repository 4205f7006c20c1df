package dev.inbounds.core.internal.minimise;

import dev.inbounds.core.internal.geometry.Vectors;

/**
 * How far a function is above a level, as a constraint.
 *
 * @param function the function
 * @param level the most that it may be
 * @param unit what the difference is divided by
 */
public record Excess(SmoothFunction function, double level, double unit) implements SmoothFunction {
    /** With a slope of 1 at {@code x}, like a feasible set's own constraints. */
    public static Excess over(SmoothFunction function, double level, double[] x) {
        double slope = Vectors.norm(function.gradient(x));
        return new Excess(function, level, slope > 0 ? slope : 1);
    }

    @Override
    public double value(double[] x) {
        return (function.value(x) - level) / unit;
    }

    @Override
    public double[] gradient(double[] x) {
        double[] gradient = function.gradient(x);
        Vectors.scale(gradient, 1 / unit);
        return gradient;
    }
}
