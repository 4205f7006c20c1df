package dev.inbounds.core.solver;

/**
 * A number that tunes a solver.
 *
 * @param name what {@code --set} calls it
 * @param description one line, with the default
 */
public record Setting(String name, String description) {}
