package dev.inbounds.core.problem;

/**
 * One noisy experiment.
 *
 * <p>Users may implement this interface. Any method that it gains will have a default.
 */
@FunctionalInterface
public interface Objective {
    /**
     * Takes one observation, whose mean is the objective at {@code x}.
     *
     * @param x a feasible point, in the order of the problem's variables; the array is reused after the call
     * @param random the randomness of this observation
     * @return a finite number
     */
    double observe(double[] x, RandomStream random);
}
