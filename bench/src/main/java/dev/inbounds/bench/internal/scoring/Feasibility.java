package dev.inbounds.bench.internal.scoring;

import dev.inbounds.core.internal.grid.Spaces;
import dev.inbounds.core.internal.region.Space;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Variable;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * A check of bounds and constraints in the user's units. It evaluates them itself, so it can audit the gate. From core it
 * takes only which constraints amount to equalities, how far merged ones differ, and how large the variables get. For one thread.
 */
public final class Feasibility {
    /** Equalities hold to rounding: this share of the size of their terms. An inequality with slack has no tolerance. */
    private static final double EQUALITY_TOLERANCE = 1e-12;

    private final double[] lower;
    private final double[] upper;
    private final Constraint[] constraints;
    private final Supplier<Space> feasibleSet;
    private double[] allowances = {};

    /** The check for this problem. */
    public Feasibility(Problem problem) {
        this(problem, () -> Spaces.of(problem));
    }

    /** The same, for a caller that has surveyed the problem's feasible set already, which can take seconds. */
    public Feasibility(Problem problem, Supplier<Space> feasibleSet) {
        lower = problem.variables().stream().mapToDouble(Variable::lower).toArray();
        upper = problem.variables().stream().mapToDouble(Variable::upper).toArray();
        constraints = problem.constraints().toArray(Constraint[]::new);
        this.feasibleSet = feasibleSet;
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
            double excess = constraints[i].isEquality() ? Math.abs(q) : q;
            total += excess <= 0 ? 0 : Math.max(0, excess - allowance(i));
        }
        return Double.isNaN(total) ? Double.POSITIVE_INFINITY : total;
    }

    /** Worked out on first need: most problems have no equality, and most points break nothing. */
    private double allowance(int constraint) {
        if (allowances.length == 0) {
            Space set = feasibleSet.get();
            allowances = Arrays.stream(constraints)
                    .mapToDouble(c -> set.holdsAsEquality(c)
                            ? EQUALITY_TOLERANCE * sizeOfTerms(c, set.magnitudes()) + set.discrepancy(c)
                            : 0)
                    .toArray();
        }
        return allowances[constraint];
    }

    /** For a linear a·x + b, a bound on the terms whose rounding errors add up. */
    private double sizeOfTerms(Constraint linear, double[] magnitudes) {
        double[] base = new double[lower.length];
        Arrays.setAll(base, j -> Math.max(lower[j], Math.min(upper[j], 0)));
        double atBase = linear.value(base);
        double size = Math.abs(atBase);
        for (int j = 0; j < base.length; j++) {
            double[] far = base.clone();
            far[j] = upper[j] > -lower[j] ? upper[j] : lower[j];
            if (upper[j] > lower[j]) {
                size += Math.abs((linear.value(far) - atBase) / (far[j] - base[j])) * magnitudes[j];
            }
        }
        return size;
    }
}
