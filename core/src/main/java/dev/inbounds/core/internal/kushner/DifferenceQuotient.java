package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.internal.geometry.Rays;
import dev.inbounds.core.solver.Run;

/** DY(z, c) of section 3: a noisy slope along a segment, from observations on it, of variance at most 2&sigma;²/c². */
final class DifferenceQuotient {
    private final Run run;
    private final double[] origin;
    private final double[] direction;
    private final double[] point;
    private double length;
    private double lastProbe;

    DifferenceQuotient(Run run) {
        this.run = run;
        int dimension = run.feasibleSet().dimension();
        origin = new double[dimension];
        direction = new double[dimension];
        point = new double[dimension];
    }

    /** Moves to the segment x + z h, for z in [0, lambda]. */
    void aim(double[] x, double[] h, double lambda) {
        System.arraycopy(x, 0, origin, 0, origin.length);
        System.arraycopy(h, 0, direction, 0, direction.length);
        length = lambda;
    }

    double length() {
        return length;
    }

    /** The r of Case B, or 1 in Case A. It is a double because r² can overflow a long. */
    double ratio(double c) {
        return c <= length ? 1 : Math.ceil(c / length);
    }

    /** The nearest z on the segment, as in (20). */
    double clip(double z) {
        return z < 0 ? 0 : z > length ? length : z;
    }

    double at(double z, double c) {
        if (c > length) {
            // Case B: the ends are closer than c, and r² observations at each make up for that.
            long r = (long) ratio(c);
            double near = run.observeMean(pointAt(0), r * r);
            return (run.observeMean(pointAt(length), r * r) - near) / length;
        }
        // Case C is Case A at the nearer end. The paper's "Z > 0" for the far end is a slip for Z > λ.
        double from = clip(z);
        if (length - from < c) {
            from = from >= c ? from - c : length - c;
        }
        // The division starts here so that the next step need not wait for it.
        double perWidth = 1 / c;
        double near = run.observe(pointAt(from));
        return (run.observe(pointAt(clip(from + c))) - near) * perWidth;
    }

    /** The gate refused the last point, so the segment crosses a hole: ends it before that. */
    void stopShortOfLastProbe() {
        length = Rays.lastInside(run.feasibleSet(), origin, direction, 0, lastProbe);
    }

    private double[] pointAt(double z) {
        lastProbe = z;
        for (int j = 0; j < point.length; j++) {
            point[j] = origin[j] + z * direction[j];
        }
        return point;
    }
}
