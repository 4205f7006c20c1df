package dev.inbounds.bench.solvers;

import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Variable;
import dev.inbounds.problems.NamedProblem;
import java.util.List;

/**
 * Other units for the same problem.
 *
 * @param variable the factor on the first variable
 * @param constraint the factor on the first constraint
 * @param objective the factor on the objective
 * @param offset what is then added to the objective
 */
record Units(String name, double variable, double constraint, double objective, double offset) {
    static final List<Units> EXTREMES = List.of(
            new Units("variable * 1e-9", 1e-9, 1, 1, 0),
            new Units("variable * 1e9", 1e9, 1, 1, 0),
            new Units("constraint * 1e-9", 1, 1e-9, 1, 0),
            new Units("constraint * 1e9", 1, 1e9, 1, 0),
            new Units("objective * 1e-9", 1, 1, 1e-9, 0),
            new Units("objective * 1e9", 1, 1, 1e9, 0),
            new Units("objective + 1e9", 1, 1, 1, 1e9));

    NamedProblem restate(NamedProblem named) {
        Problem plain = named.problem();
        Problem.Builder builder = Problem.builder();
        double factor = variable;
        for (Variable v : plain.variables()) {
            builder.variable(
                    v.name(),
                    factor * v.lower(),
                    factor * v.upper(),
                    factor * v.start().orElseThrow());
            factor = 1;
        }
        factor = constraint;
        for (Constraint c : plain.constraints()) {
            builder.constraint(restate(c, factor));
            factor = 1;
        }
        Problem restated = builder.optimize(
                plain.sense(), (x, random) -> value(plain.objective().observe(plainPoint(x), random)));
        return NamedProblem.builder(named.name() + ", " + name, restated)
                .mean(x -> value(named.mean().orElseThrow().applyAsDouble(plainPoint(x))))
                .optimum(value(named.optimum().orElseThrow()))
                .build();
    }

    private Constraint restate(Constraint plain, double factor) {
        Constraint restated = Constraint.atMostZero(plain.name(), x -> factor * plain.value(plainPoint(x)));
        return plain.gradient()
                .map(exact -> restated.withGradient((x, gradient) -> {
                    exact.evaluate(plainPoint(x), gradient);
                    gradient[0] /= variable;
                    for (int j = 0; j < gradient.length; j++) {
                        gradient[j] *= factor;
                    }
                }))
                .orElse(restated);
    }

    private double value(double plain) {
        return objective * plain + offset;
    }

    private double[] plainPoint(double[] x) {
        double[] plain = x.clone();
        plain[0] /= variable;
        return plain;
    }
}
