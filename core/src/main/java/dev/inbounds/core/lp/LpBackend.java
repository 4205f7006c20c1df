package dev.inbounds.core.lp;

import java.util.Optional;

/**
 * A way to solve direction LPs. Backends are found with {@link java.util.ServiceLoader} and hold no state.
 *
 * <p>Users may implement this interface. Any method that it gains will have a default.
 */
public interface LpBackend {
    /** The name that {@code --lp} takes. */
    String name();

    /** One line for {@code inbounds list}. */
    String description();

    /** Why this backend cannot run on this machine, or empty if it can. */
    default Optional<String> unavailableReason() {
        return Optional.empty();
    }

    /** A fresh solver for one run. */
    LpSolver newSolver();
}
