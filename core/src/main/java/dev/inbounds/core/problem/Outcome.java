package dev.inbounds.core.problem;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one observation gave: a value and one for each noisy constraint, or the reason why it has none. Immutable. */
public final class Outcome {
    private static final double[] NONE = {};

    private final double value;
    private final double[] constraints;
    private final @Nullable String failure;

    private Outcome(double value, double[] constraints, @Nullable String failure) {
        this.value = value;
        this.constraints = constraints;
        this.failure = failure;
    }

    /**
     * An observed value, and those of the problem's noisy constraints in their order. If any is not finite, the observation
     * is a failure.
     */
    public static Outcome of(double value, double... constraints) {
        if (!Double.isFinite(value)) {
            return failed("the value was " + value);
        }
        for (double constraint : constraints) {
            if (!Double.isFinite(constraint)) {
                return failed("a noisy constraint was " + constraint);
            }
        }
        return new Outcome(value, constraints.length == 0 ? NONE : constraints.clone(), null);
    }

    /**
     * The noisy constraints alone, in their order, for a problem with an {@linkplain Problem.Builder#exact exact} objective.
     * If any is not finite, the observation is a failure.
     */
    public static Outcome ofConstraints(double... constraints) {
        Outcome checked = of(0, constraints);
        return checked.failure == null ? new Outcome(Double.NaN, checked.constraints, null) : checked;
    }

    /** An observation that spent its share of the budget and gave nothing. */
    public static Outcome failed(String cause) {
        return new Outcome(Double.NaN, NONE, cause);
    }

    /** The value, or NaN after a failure or if only the noisy constraints were observed. */
    public double value() {
        return value;
    }

    /** A new array with the values of the noisy constraints; empty after a failure. */
    public double[] constraints() {
        return constraints.clone();
    }

    /** Why there is no value. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }
}
