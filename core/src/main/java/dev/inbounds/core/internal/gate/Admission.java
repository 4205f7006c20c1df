package dev.inbounds.core.internal.gate;

import dev.inbounds.core.internal.region.Space;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.solver.InfeasiblePointException;
import java.util.Arrays;

/** Checks a solver's points against the feasible set, and puts them into the user's units. It allocates nothing. */
final class Admission {
    private final Problem problem;
    private final Space set;
    private final boolean baseline;
    private final double[] point;

    /** Only a {@code baseline} is admitted outside the constraints, and even it not outside the unit box. */
    Admission(Problem problem, Space set, boolean baseline) {
        this.problem = problem;
        this.set = set;
        this.baseline = baseline;
        this.point = new double[problem.variables().size()];
    }

    static void requireCount(String things, int given, int needed) {
        if (given != needed) {
            throw new IllegalArgumentException(
                    "The solver gave " + given + " " + things + " where the problem needs " + needed + ".");
        }
    }

    /**
     * Returns whether {@code x} meets the constraints, and leaves the very numbers that were checked in {@link #point}.
     *
     * @throws InfeasiblePointException if the point may not be observed
     */
    boolean admit(double[] x) {
        requireCount("coordinates", x.length, set.dimension());
        if (set.admit(x, point)) {
            return true;
        }
        if (baseline && Arrays.stream(x).allMatch(coordinate -> coordinate >= 0 && coordinate <= 1)) {
            return set.meetsConstraints(point);
        }
        throw new InfeasiblePointException("The solver chose a point outside the feasible set, at or beyond "
                + problem.describe(toUser(x)) + ". It was not observed.");
    }

    boolean isBaseline() {
        return baseline;
    }

    /** The buffer that holds the last point in the user's units. */
    double[] point() {
        return point;
    }

    /** Fills the buffer afresh for each use by users' code, so that writing to it cannot move the next point. */
    double[] toUser(double[] x) {
        set.toUser(x, point);
        return point;
    }
}
