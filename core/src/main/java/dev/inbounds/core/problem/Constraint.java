package dev.inbounds.core.problem;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A condition that is known exactly: q(x) &le; 0, or q(x) = 0 for a linear q.
 *
 * <p>The function may have kinks, and a point where it is not finite, such as log(0), is infeasible. It is called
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

    /** Returns q(x), or NaN if that is −∞, so that {@code value(x) <= 0} holds only where q is finite. */
    public double value(double[] x) {
        double q = function.applyAsDouble(x);
        return q == Double.NEGATIVE_INFINITY ? Double.NaN : q;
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
