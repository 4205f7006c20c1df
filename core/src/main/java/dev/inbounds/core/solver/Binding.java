package dev.inbounds.core.solver;

import java.util.Optional;

/**
 * A constraint or bound that the answer lies on.
 *
 * @param name the constraint's name, or the variable's for a bound
 * @param kind what sort of limit it is
 * @param gain how much the objective would improve per unit of relaxing this limit alone, in the user's units and for
 *     small changes; positive is better, whatever the sense. Empty for an equality, or if the solver cannot tell.
 */
public record Binding(String name, Kind kind, Optional<Estimate> gain) {
    /** The sorts of limit. Later releases may add constants. */
    public enum Kind {
        /** An inequality, which is relaxed by allowing q(x) above 0. */
        CONSTRAINT,
        /** An equality. */
        EQUALITY,
        /** A variable's lower bound, which is relaxed by lowering it. */
        LOWER_BOUND,
        /** A variable's upper bound, which is relaxed by raising it. */
        UPPER_BOUND
    }

    /** The limit in words, such as {@code cost} or {@code upper bound of dose}. */
    public String describe() {
        return switch (kind) {
            case CONSTRAINT, EQUALITY -> name;
            case LOWER_BOUND -> "lower bound of " + name;
            case UPPER_BOUND -> "upper bound of " + name;
        };
    }
}
