package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.internal.geometry.Rays;
import dev.inbounds.core.solver.FeasibleSet;
import dev.inbounds.core.solver.Run;
import org.jspecify.annotations.Nullable;

/** DY(z, c) of section 3: a noisy slope along a segment, from observations on it, of variance at most 2&sigma;²/c². */
final class DifferenceQuotient {
    private final Run run;
    private final double[] origin;
    private final double[] direction;
    private final double[] near;
    private final double[] far;
    private @Nullable Chord chord;
    private double length;
    private double nearZ;
    private double farZ;

    DifferenceQuotient(Run run) {
        this.run = run;
        int dimension = run.feasibleSet().dimension();
        origin = new double[dimension];
        direction = new double[dimension];
        near = new double[dimension];
        far = new double[dimension];
    }

    /** Moves to the segment x + z h, for z in [0, lambda]. */
    void aim(double[] x, double[] h, double lambda) {
        System.arraycopy(x, 0, origin, 0, origin.length);
        System.arraycopy(h, 0, direction, 0, direction.length);
        length = lambda;
        chord = null;
    }

    /** Moves to a segment of length lambda whose slope is observed across a parallel chord, whatever z is. */
    void aimBeside(Chord parallel, double lambda) {
        length = lambda;
        chord = parallel;
    }

    /** The r of Case B, or 1 in Case A. It is a double because r² can overflow a long. */
    double ratio(double c) {
        double span = chord == null ? length : chord.length();
        return c <= span ? 1 : Math.ceil(c / span);
    }

    /** The nearest z on the segment, as in (20). */
    double clip(double z) {
        return z < 0 ? 0 : z > length ? length : z;
    }

    /** DY, where each of the paper's observations is the mean of this many. NaN if failures left no difference. */
    double at(double z, double c, long replicates) {
        if (chord != null) {
            long r = (long) ratio(c);
            return Rise.between(run, chord.near(), chord.far(), r * r * replicates) / chord.length();
        }
        if (c > length) {
            return acrossTheWholeSegment((long) ratio(c), replicates);
        }
        // Case C is Case A at the nearer end. The paper's "Z > 0" for the far end is a slip for Z > λ.
        double from = clip(z);
        double to = from + c;
        if (to > length) {
            to = from >= c ? from : length;
            from = to - c;
        }
        place(from, to);
        // The division starts here so that the next step need not wait for it.
        double perWidth = 1 / c;
        return Rise.between(run, near, far, replicates) * perWidth;
    }

    /** Case B: the ends are closer than c, and r² observations at each make up for that. */
    private double acrossTheWholeSegment(long r, long replicates) {
        place(0, length);
        return Rise.between(run, near, far, r * r * replicates) / length;
    }

    /** The gate refused one of the last two points, so the segment crosses a hole: ends it before that. */
    void stopShortOfRefusedPoint() {
        if (chord != null) {
            throw new IllegalStateException("The gate refused an end of a feasible chord.");
        }
        FeasibleSet set = run.feasibleSet();
        length = Rays.lastInside(set, origin, direction, 0, set.contains(near) ? farZ : nearZ);
    }

    private void place(double from, double to) {
        nearZ = from;
        farZ = to;
        for (int j = 0; j < near.length; j++) {
            double x = origin[j];
            double h = direction[j];
            near[j] = x + from * h;
            far[j] = x + to * h;
        }
    }
}
