package dev.inbounds.core.problem;

import java.util.OptionalDouble;

/**
 * A setting to choose, between finite bounds. Equal bounds fix it.
 *
 * @param name what results call it
 * @param lower the least value allowed
 * @param upper the greatest value allowed
 * @param start where to begin, if the user has a preference
 */
public record Variable(String name, double lower, double upper, OptionalDouble start) {
    /** Refuses a blank name, bounds that are crossed or not finite, and a start that is not finite. */
    public Variable {
        if (name.isBlank()) {
            throw new BadInputException("A variable has no name. Give it one.");
        }
        if (!Double.isFinite(upper - lower)) {
            throw new BadInputException(
                    "Variable '" + name + "' has the bounds " + lower + " and " + upper + ". Give it finite bounds.");
        }
        if (lower > upper) {
            throw new BadInputException("Variable '" + name + "' has crossed bounds: lower " + lower
                    + " is above upper " + upper + ". Swap or correct them.");
        }
        if (!Double.isFinite(start.orElse(0))) {
            throw new BadInputException(
                    "Variable '" + name + "' starts at " + start.getAsDouble() + ". Give a finite start, or none.");
        }
    }
}
