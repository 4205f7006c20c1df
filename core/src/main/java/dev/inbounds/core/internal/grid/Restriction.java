package dev.inbounds.core.internal.grid;

import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Values;
import dev.inbounds.core.problem.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * A continuous problem in the working values of some variables, with the others held fixed.
 *
 * @param axes of all the variables
 * @param free the indices of those that vary, as if continuous
 * @param base a point in the user's units that holds the others' values
 */
record Restriction(List<Axis> axes, List<Integer> free, List<Double> base) {
    /** The problem, with these of the user's constraints. Only a restriction to every variable keeps the start. */
    Problem problem(List<Constraint> constraints) {
        Problem.Builder builder = Problem.builder();
        for (int j : free) {
            Axis axis = axes.get(j);
            Variable own = axis.variable();
            OptionalDouble start = free.size() == axes.size() && own.start().isPresent()
                    ? OptionalDouble.of(axis.toWorking(
                            axis.isLog()
                                    ? Math.max(own.lower() / 2, own.start().getAsDouble())
                                    : own.start().getAsDouble()))
                    : OptionalDouble.empty();
            Values range = Values.between(axis.toWorking(own.lower()), axis.toWorking(own.upper()));
            Values scaled = axis.values().scale().isPresent() ? range.on(Values.Scale.LINEAR) : range;
            start.ifPresentOrElse(
                    at -> builder.variable(own.name(), scaled, at), () -> builder.variable(own.name(), scaled));
        }
        constraints.forEach(constraint -> builder.constraint(restrict(constraint)));
        return builder.build(Sense.MINIMIZE);
    }

    private Constraint restrict(Constraint q) {
        ToDoubleFunction<double[]> function = t -> q.value(toUser(t));
        Constraint restricted =
                q.isEquality() ? Constraint.equalToZero(q.name(), function) : Constraint.atMostZero(q.name(), function);
        return q.gradient()
                .map(exact -> restricted.withGradient((t, gradient) -> {
                    double[] point = toUser(t);
                    double[] whole = new double[point.length];
                    exact.evaluate(point, whole);
                    for (int k = 0; k < gradient.length; k++) {
                        int j = free.get(k);
                        gradient[k] = axes.get(j).isLog() ? whole[j] * point[j] : whole[j];
                    }
                }))
                .orElse(restricted);
    }

    /** A new array with all the variables. */
    double[] toUser(double[] t) {
        double[] point = new double[base.size()];
        Arrays.setAll(point, base::get);
        for (int k = 0; k < t.length; k++) {
            point[free.get(k)] = axes.get(free.get(k)).fromWorking(t[k]);
        }
        return point;
    }

    double[] toWorking(double[] point) {
        return free.stream().mapToDouble(j -> axes.get(j).toWorking(point[j])).toArray();
    }
}
