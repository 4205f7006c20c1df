package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.geometry.Vectors;

/** A point that may lie past the bounds. Users' functions are called only within them, and go on in a straight line. */
final class Overshoot {
    /** The step, as a share of the ranges, of the difference that carries a constraint past the bounds. */
    private static final double EXTENSION_STEP = 1e-6;

    private final double[] x;
    private final double[] clipped;
    private final double[] beyond;
    private final double[] within;
    private final double share;

    Overshoot(double[] x, Bounds bounds) {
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

    double valueOf(Limit limit) {
        if (x == clipped || limit.isBound()) {
            return limit.constraint.value(x);
        }
        double edge = limit.constraint.value(clipped);
        return limit.linear.isPresent()
                ? edge + Vectors.dot(limit.linear.get().slope, beyond)
                : edge + (edge - limit.constraint.value(within)) / share;
    }
}
