package dev.inbounds.core.internal.minimise;

/** A function that is known exactly, with its gradient. */
public interface SmoothFunction {
    /** The value at a point. */
    double value(double[] x);

    /** A new array with the gradient at a point. */
    double[] gradient(double[] x);
}
