package dev.inbounds.core.solver;

/** An observation from before the run, in a solver's coordinates and as a loss. Immutable. */
public final class EarlierObservation {
    private final double[] x;
    private final double value;
    private final double[] constraints;

    /** Records that the loss {@code value} and these noisy constraints were observed at {@code x}. */
    public EarlierObservation(double[] x, double value, double... constraints) {
        this.x = x.clone();
        this.value = value;
        this.constraints = constraints.length == 0 ? constraints : constraints.clone();
    }

    /** A new array with the point, which may lie outside the feasible set and the unit box. */
    public double[] x() {
        return x.clone();
    }

    /** The loss that was observed, or NaN if the observation failed. */
    public double value() {
        return value;
    }

    /** A new array with what was observed of the noisy constraints; empty if the observation failed. */
    public double[] constraints() {
        return constraints.clone();
    }
}
