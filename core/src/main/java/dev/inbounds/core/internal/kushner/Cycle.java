package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.internal.geometry.Rays;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.solver.FeasibleSet;

/**
 * One cycle of section 2: choose a direction, find the first exit along it, and search up to there.
 *
 * @param set the feasible set
 * @param rule where to search
 * @param search how far to go
 */
public record Cycle(FeasibleSet set, DirectionRule rule, LineSearch search) {
    /** Returns the next iterate, which is {@code x} itself if the cycle stays put. */
    public double[] from(double[] x) {
        double[] h = new double[x.length];
        // Footnote 2 allows a unit vector. Without it, a short h would shrink the step by the square of its length.
        if (!rule.choose(x, h) || !Vectors.normalise(h)) {
            return x;
        }
        double lambda = Rays.firstExit(set, x, h, Double.POSITIVE_INFINITY);
        double z = lambda > 0 ? search.search(x, h, lambda) : 0;
        if (z == 0) {
            return x;
        }
        double[] next = Vectors.along(x, z, h);
        // The search can end in a hole too narrow for its observations or for λ to have met.
        return set.contains(next) ? next : Vectors.along(x, Rays.lastInside(set, x, h, 0, z), h);
    }
}
