package dev.inbounds.core.solver;

/** The gate refused a point outside the feasible set. Nothing was observed or spent, so a solver may go on. */
public final class InfeasiblePointException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Refuses a point with this message. */
    public InfeasiblePointException(String message) {
        super(message);
    }
}
