package dev.inbounds.core.problem;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A condition that is known exactly: q(x) &le; 0, or q(x) = 0 for a linear q.
 *
 * <p>The function may have kinks, and may return NaN where it is undefined, which counts as infeasible. It is called
 * often, only within the variables' bounds, and must leave its argument unchanged.
 */
public final class Constraint {
    private final String name;
    private final ToDoubleFunction<double[]> function;
    private final @Nullable Gradient gradient;
    private final boolean equality;

    private Constraint(
            String name, ToDoubleFunction<double[]> function, @Nullable Gradient gradient, boolean equality) {
        this.name = name;
        this.function = function;
        this.gradient = gradient;
        this.equality = equality;
    }

    /** The inequality q(x) &le; 0. */
    public static Constraint atMostZero(String name, ToDoubleFunction<double[]> q) {
        return new Constraint(name, q, null, false);
    }

    /** The equality q(x) = 0, which holds to rounding. The function must be linear. */
    public static Constraint equalToZero(String name, ToDoubleFunction<double[]> q) {
        return new Constraint(name, q, null, true);
    }

    /** This constraint with its exact gradient, which otherwise comes from finite differences. */
    public Constraint withGradient(Gradient exact) {
        return new Constraint(name, function, exact, equality);
    }

    /** What results call this constraint. */
    public String name() {
        return name;
    }

    /** Returns q(x). */
    public double value(double[] x) {
        return function.applyAsDouble(x);
    }

    /** The exact gradient, if one was given. */
    public Optional<Gradient> gradient() {
        return Optional.ofNullable(gradient);
    }

    /** Whether this is q(x) = 0 rather than q(x) &le; 0. */
    public boolean isEquality() {
        return equality;
    }
}
