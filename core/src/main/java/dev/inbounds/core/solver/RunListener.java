package dev.inbounds.core.solver;

/** Watches a run, in the user's units and sign. The arrays are reused after each call: copy what you keep. */
public interface RunListener {
    /** Called after each observation; {@code count} includes it. Outside the constraints a baseline may get NaN. */
    default void observed(long count, double[] x, double value) {}

    /** Called with the start, and then whenever the answer so far changes, after {@code count} observations. */
    default void recommended(long count, double[] x) {}
}
