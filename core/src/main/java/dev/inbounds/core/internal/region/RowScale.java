package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.solver.FeasibleSet;

/**
 * ‖∇q(p)‖ at a point p where q(p) = 0. Divided by that, q is to first order the distance to its boundary. The slope at
 * the start would not do: it is zero at the centre of a ball.
 */
final class RowScale {
    /** A scale needs few digits. */
    private static final int BISECTIONS = 12;

    private RowScale() {}

    /** A positive slope, found uphill from the start, or toward the far corner if the start is level. */
    static double of(FeasibleSet set, int constraint) {
        double[] start = set.start();
        double[] h = new double[start.length];
        set.gradient(constraint, start, h);
        if (!Vectors.normalise(h)) {
            for (int j = 0; j < h.length; j++) {
                h[j] = start[j] > 0.5 ? -1 : 1;
            }
            Vectors.normalise(h);
        }
        double inside = 0;
        double outside = Math.sqrt(start.length);
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = (inside + outside) / 2;
            if (set.value(constraint, Vectors.along(start, middle, h)) <= 0) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        set.gradient(constraint, Vectors.along(start, inside, h), h);
        double slope = Vectors.norm(h);
        double size = slope > 0 && Double.isFinite(slope) ? slope : Math.abs(set.value(constraint, start));
        return size > 0 && Double.isFinite(size) ? size : 1;
    }
}
