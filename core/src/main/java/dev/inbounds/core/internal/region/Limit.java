package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.task.Cancellation;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.solver.Binding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A constraint or a bound, as a function q of the user's point that must not exceed zero. */
final class Limit {
    final String name;
    final Binding.Kind kind;

    /** The variable that a bound belongs to; -1 for a constraint. */
    final int variable;

    final Optional<Affine> linear;
    final Constraint constraint;

    private Limit(Binding.Kind kind, int variable, Optional<Affine> linear, Constraint constraint) {
        this.name = constraint.name();
        this.kind = kind;
        this.variable = variable;
        this.linear = linear;
        this.constraint = constraint;
    }

    /** The problem's constraints in their order, then each variable's two bounds. */
    static List<Limit> allOf(Problem problem, Bounds bounds) {
        List<Limit> limits = new ArrayList<>();
        double[][] probes = Affine.probes(bounds);
        for (Constraint constraint : problem.constraints()) {
            if (Body.areMany(limits)) {
                Cancellation.check();
            }
            Optional<Affine> linear = Affine.of(constraint, bounds, probes);
            if (constraint.isEquality() && linear.isEmpty()) {
                throw new BadInputException("Constraint '" + constraint.name() + "' is an equality that is not linear."
                        + " Solve it for one variable, and substitute that.");
            }
            Binding.Kind kind = constraint.isEquality() ? Binding.Kind.EQUALITY : Binding.Kind.CONSTRAINT;
            limits.add(new Limit(kind, -1, linear, constraint));
        }
        for (int j = 0; j < bounds.size(); j++) {
            limits.add(bound(problem, j, -1, bounds.lower[j]));
            limits.add(bound(problem, j, 1, bounds.upper[j]));
        }
        return limits;
    }

    private static Limit bound(Problem problem, int j, int sign, double edge) {
        double[] slope = new double[problem.variables().size()];
        slope[j] = sign;
        return new Limit(
                sign > 0 ? Binding.Kind.UPPER_BOUND : Binding.Kind.LOWER_BOUND,
                j,
                Optional.of(new Affine(slope, -sign * edge)),
                Constraint.atMostZero(problem.variables().get(j).name(), x -> sign * (x[j] - edge)));
    }

    /** The same constraint, no longer taken for linear. */
    Limit curved() {
        return new Limit(kind, variable, Optional.empty(), constraint);
    }

    boolean isBound() {
        return variable >= 0;
    }

    /** The gradient, where it is known without differences. */
    Optional<double[]> gradient(double[] clipped) {
        if (linear.isPresent()) {
            return Optional.of(linear.get().slope);
        }
        return constraint.gradient().map(exact -> {
            double[] gradient = new double[clipped.length];
            exact.evaluate(clipped, gradient);
            return gradient;
        });
    }

    /** Names limits for a message. */
    static String list(List<Limit> limits) {
        int shown = 12;
        return limits.stream().limit(shown).map(Limit::describe).collect(Collectors.joining(", "))
                + (limits.size() > shown ? " and " + (limits.size() - shown) + " more" : "");
    }

    private String describe() {
        return (isBound() ? "the " : "constraint ") + new Binding("'" + name + "'", kind, Optional.empty()).describe();
    }
}
