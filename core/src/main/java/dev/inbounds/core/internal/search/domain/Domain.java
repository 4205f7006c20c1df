package dev.inbounds.core.internal.search.domain;

import dev.inbounds.core.internal.minimise.Box;
import dev.inbounds.core.internal.minimise.LocalMinimiser;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import java.util.List;

/**
 * The feasible points, in coordinates of the unit box, with the two searches that the default solver makes among them. The
 * solver gets every point from here, so it can propose none that is infeasible. For one thread.
 */
public interface Domain {
    int dimension();

    /** A new array with the run's start. Cuts may exclude it. */
    double[] start();

    boolean contains(double[] x);

    /** The number of constraints that have multipliers: the known ones, and then the cuts. */
    int constraintCount();

    /** This domain, less the points at which any of these functions is above 0. */
    Domain cutBy(List<? extends SmoothFunction> cuts);

    /** A point of the domain in the box that is near {@code target}; the anchor, or one on the way there, if none is found. */
    double[] project(double[] target, Box box, double[] anchor);

    /** A minimiser over the domain. It may remember what it finds, so use one for one neighbourhood. */
    LocalMinimiser minimiser();
}
