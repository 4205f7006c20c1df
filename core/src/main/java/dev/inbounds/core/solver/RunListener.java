package dev.inbounds.core.solver;

/**
 * Watches a run, in the user's units and sign. The arrays are reused after each call: copy what you keep.
 *
 * <p>Users may implement this interface. Any method that it gains will have a default.
 */
public interface RunListener {
    /** Called after each observation; {@code count} includes it. The value is NaN if it failed. */
    default void observed(long count, double[] x, double value) {}

    /** Called with the start, and then whenever the answer so far changes, after {@code count} observations. */
    default void recommended(long count, double[] x) {}

    /** Called after {@link #recommended}, if the solver has an estimate of the objective at that answer. */
    default void estimated(long count, Estimate estimate) {}
}
