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

/** One row of the problem, q(x) ≤ 0 or q(x) = 0 in the user's variables: a constraint or a bound. */
final class Row {
    final String name;
    final Binding.Kind kind;

    /** The variable that a bound belongs to; -1 for a constraint. */
    final int variable;

    final Optional<Affine> linear;
    final Constraint constraint;

    private Row(Binding.Kind kind, int variable, Optional<Affine> linear, Constraint constraint) {
        this.name = constraint.name();
        this.kind = kind;
        this.variable = variable;
        this.linear = linear;
        this.constraint = constraint;
    }

    /** The problem's constraints in their order, then each variable's two bounds. */
    static List<Row> allOf(Problem problem, Bounds bounds) {
        List<Row> rows = new ArrayList<>();
        double[][] probes = Affine.probes(bounds);
        for (Constraint constraint : problem.constraints()) {
            if (ReducedSet.areMany(rows)) {
                Cancellation.check();
            }
            Optional<Affine> linear = Affine.of(constraint, bounds, probes);
            if (constraint.isEquality() && linear.isEmpty()) {
                throw new BadInputException("Constraint '" + constraint.name() + "' is an equality that is not linear."
                        + " Solve it for one variable, and substitute that.");
            }
            Binding.Kind kind = constraint.isEquality() ? Binding.Kind.EQUALITY : Binding.Kind.CONSTRAINT;
            rows.add(new Row(kind, -1, linear, constraint));
        }
        for (int j = 0; j < bounds.size(); j++) {
            rows.add(bound(problem, j, -1, bounds.lower[j]));
            rows.add(bound(problem, j, 1, bounds.upper[j]));
        }
        return rows;
    }

    private static Row bound(Problem problem, int j, int sign, double edge) {
        double[] slope = new double[problem.variables().size()];
        slope[j] = sign;
        return new Row(
                sign > 0 ? Binding.Kind.UPPER_BOUND : Binding.Kind.LOWER_BOUND,
                j,
                Optional.of(new Affine(slope, -sign * edge)),
                Constraint.atMostZero(problem.variables().get(j).name(), x -> sign * (x[j] - edge)));
    }

    /** The same constraint, no longer taken for linear. */
    Row asNonlinear() {
        return new Row(kind, variable, Optional.empty(), constraint);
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

    /** Names rows for a message. */
    static String list(List<Row> rows) {
        int shown = 12;
        return rows.stream().limit(shown).map(Row::describe).collect(Collectors.joining(", "))
                + (rows.size() > shown ? " and " + (rows.size() - shown) + " more" : "");
    }

    private String describe() {
        return (isBound() ? "the " : "constraint ") + new Binding("'" + name + "'", kind, Optional.empty()).describe();
    }
}
