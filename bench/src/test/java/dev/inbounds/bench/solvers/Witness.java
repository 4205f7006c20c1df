package dev.inbounds.bench.solvers;

import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Variable;

/** Counts observations, and those outside the feasible set, from inside the objective. It shares no code with the gate. */
final class Witness {
    private final Problem problem;
    private long observations;
    private long outside;

    Witness(Problem problem) {
        this.problem = problem;
    }

    Problem watched() {
        Problem.Builder same = problem.toBuilder();
        return problem.simulator()
                .map(simulator -> same.simulate(problem.sense(), (x, random) -> simulator.observe(seen(x), random)))
                .orElseGet(() -> same.optimize(
                        problem.sense(), (x, random) -> problem.objective().observe(seen(x), random)));
    }

    private double[] seen(double[] x) {
        observations++;
        outside += allows(x) ? 0 : 1;
        return x;
    }

    boolean allows(double[] x) {
        boolean allowed = true;
        for (int j = 0; j < x.length; j++) {
            Variable variable = problem.variables().get(j);
            allowed &= variable.lower() <= x[j] && x[j] <= variable.upper();
            allowed &= problem.values().get(j).contains(x[j]);
        }
        for (Constraint constraint : problem.constraints()) {
            double q = constraint.value(x);
            allowed &= Double.isFinite(q) && (constraint.isEquality() ? Math.abs(q) < 1e-12 : q <= 0);
        }
        return allowed;
    }

    long observations() {
        return observations;
    }

    long outside() {
        return outside;
    }
}
