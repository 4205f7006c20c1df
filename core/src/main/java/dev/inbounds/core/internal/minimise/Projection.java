package dev.inbounds.core.internal.minimise;

import dev.inbounds.core.internal.geometry.Rays;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.solver.FeasibleSet;

/** Brings points into a feasible set. */
public final class Projection {
    /** Newton's method needs about five steps. More mean a boundary that tangents do not describe. */
    private static final int MOST_STEPS = 12;

    private Projection() {}

    /**
     * A feasible point of the box near {@code target}: the nearest for flat constraints and balls, and close to it for
     * others. If tangents lead to none, it is the last feasible point on the way from the feasible {@code anchor}.
     */
    public static double[] onto(FeasibleSet set, Box box, double[] target, double[] anchor) {
        double[] x = box.clip(target);
        double[] pull = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            pull[j] = x[j] - target[j];
        }
        for (int k = 0; k < MOST_STEPS; k++) {
            if (set.contains(x)) {
                return x;
            }
            double[] next = new Subproblem(set, box, x, pull, null).solve();
            if (Vectors.distance(next, x) == 0) {
                break;
            }
            x = next;
            pull = new double[x.length];
        }
        double[] way = Vectors.minus(x, anchor);
        double inside = Rays.lastInside(set, anchor, way, 0, 1);
        return inside > 0 ? Vectors.along(anchor, inside, way) : anchor.clone();
    }
}
