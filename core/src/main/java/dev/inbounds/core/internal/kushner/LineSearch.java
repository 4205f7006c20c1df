package dev.inbounds.core.internal.kushner;

/** The second half of a cycle: how far to go. The paper asks it to meet (A4) or (A6). */
public interface LineSearch {
    /** Searches x + z h for z in [0, length], where h is a unit vector, and returns the z to move to. */
    double search(double[] x, double[] h, double length);
}
