package dev.inbounds.core.problem;

/**
 * A limit on the mean of something that each observation reports beside the objective, such as a waiting time, or a 1 for a
 * side effect. It is learnt from observations, so they can violate it.
 *
 * @param name what the results call it
 * @param limit the most that its mean may be, or the least: see {@link Problem#relations()}
 */
public record NoisyConstraint(String name, double limit) {
    /**
     * Checks the name and the limit.
     *
     * @throws BadInputException if the name is blank or the limit is not finite
     */
    public NoisyConstraint {
        if (name.isBlank()) {
            throw new BadInputException("A noisy constraint has no name. Give it one.");
        }
        if (!Double.isFinite(limit)) {
            throw new BadInputException("The limit of '" + name + "' is " + limit + ". Give a finite number.");
        }
    }
}
