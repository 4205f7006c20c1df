package dev.inbounds.core.internal.kushner;

/** The objective's row of a direction LP. */
public interface GradientSource {
    /** Writes the gradient at {@code x}, in units of a slope that is fixed for the run; false if there is none. */
    boolean estimate(double[] x, double[] gradient);
}
