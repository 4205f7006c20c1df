package dev.inbounds.core.problem;

/** Whether less or more of the objective is better. */
public enum Sense {
    /** Less is better. */
    MINIMIZE,
    /** More is better. */
    MAXIMIZE;

    /** The factor, 1 or -1, that turns the objective into a loss to minimise, and back. */
    public double sign() {
        return this == MINIMIZE ? 1 : -1;
    }
}
