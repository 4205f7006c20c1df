package dev.inbounds.core.solver;

/**
 * An observation from before the run, in a solver's coordinates and as a loss. Immutable.
 *
 * <p>Only Inbounds implements this interface, which may gain methods in any release.
 */
public interface EarlierObservation {
    /** A new array with the point, which may lie outside the feasible set and the unit box. */
    double[] x();

    /** The loss that was observed, or NaN if the observation failed. */
    double value();

    /** A new array with what was observed of the noisy constraints; empty if the observation failed. */
    double[] constraints();
}
