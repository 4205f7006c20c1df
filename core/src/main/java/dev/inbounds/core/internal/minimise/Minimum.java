package dev.inbounds.core.internal.minimise;

/** Where a minimiser ended, and what held it there. */
public final class Minimum {
    private final double[] point;
    private final double[] multipliers;

    public Minimum(double[] point, double[] multipliers) {
        this.point = point;
        this.multipliers = multipliers;
    }

    /** The point, which is feasible exactly. */
    public double[] point() {
        return point.clone();
    }

    /**
     * The Lagrange multipliers: one for each of the set's constraints, then one for each coordinate, which is positive at
     * the box's upper face and negative at its lower.
     */
    public double[] multipliers() {
        return multipliers.clone();
    }
}
