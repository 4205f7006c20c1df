package dev.inbounds.core.internal.kushner;

/** The first half of a cycle: where to search. The paper asks it to meet (A3) or (A5). */
public interface DirectionRule {
    /** Writes a direction from {@code x} into {@code h}, of any length, or returns false if it finds none. */
    boolean choose(double[] x, double[] h);
}
