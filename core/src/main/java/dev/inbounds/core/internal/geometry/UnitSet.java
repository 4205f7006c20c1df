package dev.inbounds.core.internal.geometry;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Variable;
import dev.inbounds.core.solver.Binding;
import dev.inbounds.core.solver.Estimate;
import dev.inbounds.core.solver.FeasibleSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A problem's feasible set on the unit box, and the way between its coordinates and the user's. */
public final class UnitSet implements FeasibleSet {
    private final List<Variable> variables;
    private final Constraint[] constraints;
    private final double[] lower;
    private final double[] upper;
    private final double[] origin;
    private final double[] start;
    private final double[] scales;
    private final double[] user;
    private final double[] userGradient;

    /** The variable behind each coordinate. A fixed one has none: it would soak up observations and steps. */
    private final int[] free;

    private UnitSet(Problem problem) {
        variables = problem.variables();
        constraints = problem.constraints().toArray(Constraint[]::new);
        for (Constraint constraint : constraints) {
            if (constraint.isEquality()) {
                throw new BadInputException("Constraint '" + constraint.name() + "' is an equality, which leaves no"
                        + " room to move. Solve it for one variable, and substitute that.");
            }
        }
        lower = variables.stream().mapToDouble(Variable::lower).toArray();
        upper = variables.stream().mapToDouble(Variable::upper).toArray();
        origin = variables.stream()
                .mapToDouble(v -> v.start().orElse(v.lower() + (v.upper() - v.lower()) / 2))
                .toArray();
        user = new double[origin.length];
        userGradient = new double[origin.length];
        int[] movable = IntStream.range(0, origin.length)
                .filter(j -> upper[j] > lower[j])
                .toArray();
        // With everything fixed, solvers still get one coordinate, which moves nothing.
        free = movable.length > 0 ? movable : new int[] {0};
        start = toUnit(origin);
        scales = new double[constraints.length];
        boolean inBounds =
                IntStream.range(0, origin.length).allMatch(j -> lower[j] <= origin[j] && origin[j] <= upper[j]);
        if (!inBounds || !contains(start)) {
            throw new BadInputException("The start (" + problem.describe(origin)
                    + ") is not feasible. Give a start that meets the bounds and every constraint.");
        }
        Arrays.fill(scales, 1);
        for (int i = 0; i < scales.length; i++) {
            scales[i] = 1 / BoundarySlope.of(this, i);
        }
    }

    /** The feasible set of this problem, for one thread. */
    public static UnitSet of(Problem problem) {
        return new UnitSet(problem);
    }

    /** A new array with this point in the user's coordinates. */
    public double[] toUser(double[] x) {
        double[] point = new double[origin.length];
        toUser(x, point);
        return point;
    }

    /** Writes the point in the user's coordinates, within the bounds, and returns whether it was in the unit box. */
    public boolean toUser(double[] x, double[] point) {
        if (free.length == point.length && toInterior(x, point)) {
            return true;
        }
        System.arraycopy(origin, 0, point, 0, point.length);
        boolean inBox = true;
        for (int k = 0; k < free.length; k++) {
            int j = free[k];
            double value = origin[j] + (x[k] - start[k]) * (upper[j] - lower[j]);
            point[j] = value < lower[j] ? lower[j] : value > upper[j] ? upper[j] : value;
            inBox &= x[k] >= 0 && x[k] <= 1;
        }
        return inBox;
    }

    /** The usual case, kept lean because every observation takes it: nothing is fixed, and no bound is touched. */
    private boolean toInterior(double[] x, double[] point) {
        for (int j = 0; j < point.length; j++) {
            double least = lower[j];
            double most = upper[j];
            double value = origin[j] + (x[j] - start[j]) * (most - least);
            if (!(value > least && value < most)) {
                return false;
            }
            point[j] = value;
        }
        return true;
    }

    /** A new array with the user's point in unit coordinates. */
    public double[] toUnit(double[] point) {
        double[] x = new double[free.length];
        for (int k = 0; k < x.length; k++) {
            int j = free[k];
            x[k] = upper[j] > lower[j] ? (point[j] - lower[j]) / (upper[j] - lower[j]) : 0.5;
        }
        return x;
    }

    /** Whether {@code x} is feasible. If so, {@code point} holds the very numbers that were checked. */
    public boolean admit(double[] x, double[] point) {
        if (!toUser(x, point)) {
            return false;
        }
        for (Constraint constraint : constraints) {
            if (!(constraint.value(point) <= 0)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int dimension() {
        return start.length;
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    @Override
    public boolean contains(double[] x) {
        return admit(x, user);
    }

    @Override
    public int constraintCount() {
        return constraints.length;
    }

    @Override
    public double value(int constraint, double[] x) {
        toUser(x, user);
        return scales[constraint] * constraints[constraint].value(user);
    }

    @Override
    public void gradient(int constraint, double[] x, double[] gradient) {
        var exact = constraints[constraint].gradient();
        if (exact.isEmpty()) {
            FiniteDifferences.gradient(point -> value(constraint, point), x, gradient);
            return;
        }
        toUser(x, user);
        exact.get().evaluate(user, userGradient);
        for (int k = 0; k < gradient.length; k++) {
            int j = free[k];
            gradient[k] = userGradient[j] * (scales[constraint] * (upper[j] - lower[j]));
        }
    }

    /** What was done to the problem on the user's behalf. */
    public List<String> notes() {
        return List.of();
    }

    /** Whether the user's point has the fixed values, so that unit coordinates can express it. */
    public boolean spans(double[] point) {
        return IntStream.range(0, point.length).allMatch(j -> upper[j] > lower[j] || point[j] == lower[j]);
    }

    /** The limits that {@code x} lies on, with their gains if there are multipliers. */
    public List<Binding> binding(double[] x, List<Estimate> multipliers) {
        List<Binding> binding = new ArrayList<>();
        for (int i = 0; i < constraints.length; i++) {
            if (value(i, x) > -1e-4) {
                binding.add(new Binding(constraints[i].name(), Binding.Kind.CONSTRAINT, gain(multipliers, i, scales[i])));
            }
        }
        for (int k = 0; k < x.length; k++) {
            if (Math.min(x[k], 1 - x[k]) < 1e-4) {
                boolean atUpper = x[k] > 0.5;
                binding.add(new Binding(
                        variables.get(free[k]).name(),
                        atUpper ? Binding.Kind.UPPER_BOUND : Binding.Kind.LOWER_BOUND,
                        gain(multipliers, constraints.length + k, (atUpper ? 1 : -1) / (upper[free[k]] - lower[free[k]]))));
            }
        }
        return List.copyOf(binding);
    }

    private static Optional<Estimate> gain(List<Estimate> multipliers, int index, double factor) {
        if (multipliers.isEmpty()) {
            return Optional.empty();
        }
        Estimate multiplier = multipliers.get(index);
        double one = factor * multiplier.lower();
        double other = factor * multiplier.upper();
        return Optional.of(new Estimate(factor * multiplier.value(), Math.min(one, other), Math.max(one, other)));
    }
}
