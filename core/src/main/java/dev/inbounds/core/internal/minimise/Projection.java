package dev.inbounds.core.internal.minimise;

import dev.inbounds.core.internal.geometry.Rays;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.solver.FeasibleSet;

/** Brings points into a feasible set. */
public final class Projection {
    /** Newton's method needs about five steps. More mean a boundary that tangents do not describe. */
    private static final int MOST_STEPS = 12;

    /** Above this many constraints, Newton's corrections check only those that the first step broke. */
    private static final int MANY_CONSTRAINTS = 200;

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
        boolean hasMany = set.constraintCount() > MANY_CONSTRAINTS;
        WorkingSet working = null;
        // A correction that breaks a constraint outside the working set starts Newton's method again.
        for (int k = 0; k < (hasMany ? 2 : 1) * MOST_STEPS; k++) {
            if (working != null && working.contains(x)) {
                working = null;
            }
            if (working == null && set.contains(x)) {
                return x;
            }
            QuadraticProgram step = new QuadraticProgram(working == null ? set : working, box, x, pull, null);
            double[] next = step.solve();
            if (hasMany && working == null) {
                working = new WorkingSet(set, step.brokenConstraints());
            }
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
