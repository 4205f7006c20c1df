package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.internal.geometry.Rays;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.solver.FeasibleSet;

/** Two feasible points to difference across. */
public final class Chord {
    private final double[] near;
    private final double[] far;
    private final double length;

    private Chord(double[] near, double[] far, double length) {
        this.near = near;
        this.far = far;
        this.length = length;
    }

    /** The chord along a unit vector that reaches {@code width} to each side of a feasible point, or as far as it can. */
    static Chord through(FeasibleSet set, double[] centre, double[] axis, double width) {
        double[] backward = axis.clone();
        Vectors.scale(backward, -1);
        double behind = Rays.firstExit(set, centre, backward, width);
        double ahead = Rays.firstExit(set, centre, axis, width);
        return new Chord(Vectors.along(centre, behind, backward), Vectors.along(centre, ahead, axis), behind + ahead);
    }

    public double[] near() {
        return near;
    }

    public double[] far() {
        return far;
    }

    public double length() {
        return length;
    }
}
