package dev.inbounds.bench.internal.scoring;

import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Variable;

/** A check of bounds and constraints in the user's units. It shares no code with the gate, so it can audit the gate. */
public final class Feasibility {
    /** Equalities hold to rounding: this share of the size of their terms. Nothing else has a tolerance. */
    private static final double EQUALITY_TOLERANCE = 1e-12;

    private final double[] lower;
    private final double[] upper;
    private final Constraint[] constraints;
    private final double[] allowance;

    /** The check for this problem. */
    public Feasibility(Problem problem) {
        lower = problem.variables().stream().mapToDouble(Variable::lower).toArray();
        upper = problem.variables().stream().mapToDouble(Variable::upper).toArray();
        constraints = problem.constraints().toArray(Constraint[]::new);
        allowance = new double[constraints.length];
        for (int i = 0; i < constraints.length; i++) {
            allowance[i] = constraints[i].isEquality() ? EQUALITY_TOLERANCE * sizeOfTerms(constraints[i]) : 0;
        }
    }

    /** Whether the point meets every bound and constraint. */
    public boolean holdsAt(double[] x) {
        return violation(x) == 0;
    }

    /** The constraints' total excess: 0 if feasible, and infinite outside the bounds or where one is undefined. */
    public double violation(double[] x) {
        for (int j = 0; j < x.length; j++) {
            if (!(lower[j] <= x[j] && x[j] <= upper[j])) {
                return Double.POSITIVE_INFINITY;
            }
        }
        double total = 0;
        for (int i = 0; i < constraints.length; i++) {
            double q = constraints[i].value(x);
            total += Math.max(0, constraints[i].isEquality() ? Math.abs(q) - allowance[i] : q);
        }
        return Double.isNaN(total) ? Double.POSITIVE_INFINITY : total;
    }

    /** For a linear a·x + b, a bound on the terms whose rounding errors add up. */
    private double sizeOfTerms(Constraint linear) {
        double base = linear.value(lower);
        double size = Math.abs(base);
        double[] corner = lower.clone();
        for (int j = 0; j < corner.length; j++) {
            if (upper[j] > lower[j]) {
                corner[j] = upper[j];
                double slope = (linear.value(corner) - base) / (upper[j] - lower[j]);
                size += Math.abs(slope) * Math.max(Math.abs(lower[j]), Math.abs(upper[j]));
                corner[j] = lower[j];
            }
        }
        return size;
    }
}
