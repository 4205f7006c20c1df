package dev.inbounds.core.internal.minimise;

/** Finds local minima of functions that are known exactly, over one set. Every point that it returns is feasible. */
public interface LocalMinimiser {
    /** Descends from a feasible point of the box, for at most this many steps. */
    Minimum minimise(SmoothFunction function, Box box, double[] start, int mostSteps);

    /** Descends from the minimum of a like function, whose multipliers save a step. */
    Minimum minimise(SmoothFunction function, Box box, Minimum start, int mostSteps);
}
