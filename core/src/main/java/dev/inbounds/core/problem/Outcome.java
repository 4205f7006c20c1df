package dev.inbounds.core.problem;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one observation gave: a value, or the reason why it has none. Immutable. */
public final class Outcome {
    private final double value;
    private final @Nullable String failure;

    private Outcome(double value, @Nullable String failure) {
        this.value = value;
        this.failure = failure;
    }

    /** An observed value. One that is not finite is a failure. */
    public static Outcome of(double value) {
        return Double.isFinite(value) ? new Outcome(value, null) : failed("the value was " + value);
    }

    /** An observation that spent its share of the budget and gave nothing. */
    public static Outcome failed(String cause) {
        return new Outcome(Double.NaN, cause);
    }

    /** The value, or NaN after a failure. */
    public double value() {
        return value;
    }

    /** Why there is no value. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }
}
