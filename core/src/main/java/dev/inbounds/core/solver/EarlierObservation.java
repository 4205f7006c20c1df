package dev.inbounds.core.solver;

/** An observation from before the run, in a solver's coordinates and as a loss. Immutable. */
public final class EarlierObservation {
    private final double[] x;
    private final double value;

    /** Records that the loss {@code value} was observed at {@code x}. */
    public EarlierObservation(double[] x, double value) {
        this.x = x.clone();
        this.value = value;
    }

    /** A new array with the point, which may lie outside the feasible set and the unit box. */
    public double[] x() {
        return x.clone();
    }

    /** The loss that was observed, or NaN if the observation failed. */
    public double value() {
        return value;
    }
}
