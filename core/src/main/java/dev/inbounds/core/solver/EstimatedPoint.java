package dev.inbounds.core.solver;

/** A point, with an estimate of the objective's mean there. Immutable. */
public final class EstimatedPoint {
    private final double[] x;
    private final Estimate estimate;

    /** Copies the point. */
    public EstimatedPoint(double[] x, Estimate estimate) {
        this.x = x.clone();
        this.estimate = estimate;
    }

    /** A new array with the point. */
    public double[] x() {
        return x.clone();
    }

    /** The mean there, with a 95% interval. */
    public Estimate estimate() {
        return estimate;
    }
}
