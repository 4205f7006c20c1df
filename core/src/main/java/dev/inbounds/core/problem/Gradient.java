package dev.inbounds.core.problem;

/**
 * The exact gradient of a constraint.
 *
 * <p>Users may implement this interface. Any method that it gains will have a default.
 */
@FunctionalInterface
public interface Gradient {
    /** Sets every element of {@code gradient} for the point {@code x}. At a kink, any subgradient will do. */
    void evaluate(double[] x, double[] gradient);
}
