package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.geometry.Vectors;
import java.util.function.ToDoubleFunction;

/**
 * Extends a row past the bounds, where users' functions are never called: q(x) ≈ q(p) + ∇q(p)·(x - p), with p the
 * projection of x onto the bounds.
 */
final class LinearExtension {
    /** The step, as a share of the ranges, of the difference that carries a constraint past the bounds. */
    private static final double EXTENSION_STEP = 1e-6;

    private final double[] x;
    private final double[] clipped;
    private final double[] beyond;
    private final double[] within;
    private final double share;

    LinearExtension(double[] x, Bounds bounds) {
        this.x = x;
        clipped = bounds.clip(x);
        beyond = Vectors.minus(x, clipped);
        double least = 1;
        for (int j = 0; j < x.length; j++) {
            if (beyond[j] != 0) {
                least = Math.min(least, EXTENSION_STEP * bounds.width(j) / Math.abs(beyond[j]));
            }
        }
        share = least;
        within = x == clipped ? x : bounds.clip(Vectors.between(clipped, -share, x));
    }

    double valueOf(Row row) {
        if (x == clipped || row.isBound()) {
            return row.constraint.value(x);
        }
        return row.linear.isPresent()
                ? row.constraint.value(clipped) + Vectors.dot(row.linear.get().slope, beyond)
                : valueOf(row.constraint::value);
    }

    double valueOf(ToDoubleFunction<double[]> function) {
        double edge = function.applyAsDouble(clipped);
        return edge + (edge - function.applyAsDouble(within)) / share;
    }
}
