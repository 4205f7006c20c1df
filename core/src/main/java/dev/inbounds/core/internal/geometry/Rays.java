package dev.inbounds.core.internal.geometry;

import dev.inbounds.core.solver.FeasibleSet;

/** Distances to the edge of a feasible set. */
public final class Rays {
    /** The set need not be convex, and bisecting a whole ray could jump a hole. One narrower than this still can be. */
    private static final double STRIDE = 1.0 / 64;

    /** Shorter distances count as none. */
    private static final double RESOLUTION = 1e-13;

    private Rays() {}

    /**
     * The distance from a feasible {@code x} along the unit vector {@code h} to the first exit, or {@code limit} if that
     * is nearer. The point that {@link Vectors#along} gives for it is feasible as evaluated, not just to rounding.
     */
    public static double firstExit(FeasibleSet set, double[] x, double[] h, double limit) {
        double end = Math.min(limit, distanceToBox(x, h));
        double[] point = new double[x.length];
        if (end < RESOLUTION) {
            return 0;
        }
        double inside = 0;
        while (inside < end) {
            double next = Math.min(end, inside + STRIDE);
            Vectors.along(x, next, h, point);
            if (!set.contains(point)) {
                return lastInside(set, x, h, inside, next);
            }
            inside = next;
        }
        return end;
    }

    /** Bisects between a feasible and an infeasible distance along the ray, and returns a feasible one. */
    public static double lastInside(FeasibleSet set, double[] x, double[] h, double feasible, double infeasible) {
        double[] point = new double[x.length];
        double inside = feasible;
        double outside = infeasible;
        while (outside - inside > RESOLUTION) {
            double middle = (inside + outside) / 2;
            Vectors.along(x, middle, h, point);
            if (set.contains(point)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }

    private static double distanceToBox(double[] x, double[] h) {
        double distance = Double.POSITIVE_INFINITY;
        for (int j = 0; j < x.length; j++) {
            if (h[j] != 0) {
                distance = Math.min(distance, ((h[j] > 0 ? 1 : 0) - x[j]) / h[j]);
            }
        }
        // A few roundings short, so that x + z h is in the box with no clipping, for every z up to there.
        return distance * (1 - 4 * Math.ulp(1.0));
    }
}
