package dev.inbounds.core.lp;

/**
 * Solves direction LPs one after another, on one thread. It may keep buffers between them.
 *
 * <p>Users may implement this interface. Any method that it gains will have a default.
 */
@FunctionalInterface
public interface LpSolver {
    /**
     * Writes an optimal direction into {@code h}, which has one element for each variable of {@code lp}.
     *
     * @throws RuntimeException if there is no answer; callers count that as a failed solve and go on
     */
    void solve(DirectionLp lp, double[] h);
}
