package dev.inbounds.problems;

import java.util.List;
import java.util.Optional;

/**
 * Adds problems to the {@link Catalogue}. Implementations are found with {@link java.util.ServiceLoader}.
 *
 * <p>Users may implement this interface. Any method that it gains will have a default.
 */
public interface ProblemProvider {
    /** The names to list. */
    List<String> names();

    /** The problem with this name, which need not be listed if it belongs to a family; empty for any other name. */
    Optional<NamedProblem> find(String name);
}
