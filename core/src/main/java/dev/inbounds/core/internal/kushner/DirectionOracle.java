package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.lp.DirectionLp;

/** Solves a direction LP. */
public interface DirectionOracle {
    /** Writes the optimal direction into {@code h}, or returns false if the solve failed. */
    boolean solve(DirectionLp lp, double[] h);
}
