package dev.inbounds.core.internal.gate;

import dev.inbounds.core.internal.region.Space;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Values;
import dev.inbounds.core.problem.Variable;
import java.math.BigDecimal;
import java.util.List;

/** Tells which written points meet the equalities as nearly as their digits can: shares of 0.33 add up to 1. */
public final class TypedPoints {
    /** Rounding explains at most this share of a variable's range, so shares of 0.3 do not add up to 1. */
    private static final double COARSEST = 0.005;

    private final List<Variable> variables;
    private final List<Values> values;
    private final List<Constraint> equalities;
    private final Space set;

    /** The test for this problem and its set. For one thread. */
    public TypedPoints(Problem problem, Space set) {
        this.variables = problem.variables();
        this.values = problem.values();
        this.equalities =
                problem.constraints().stream().filter(set::holdsAsEquality).toList();
        this.set = set;
    }

    /** Whether the solver's coordinates can stand for the point. */
    public boolean fit(double[] x) {
        if (set.spans(x)) {
            return true;
        }
        for (int j = 0; j < x.length; j++) {
            Values own = values.get(j);
            if (x[j] < own.lower() || x[j] > own.upper() || (own.isLabels() && !own.contains(x[j]))) {
                return false;
            }
        }
        return !equalities.isEmpty() && equalities.stream().allMatch(equality -> roundingExplains(equality, x));
    }

    /** A last zero is often left off, so the equality's longest number tells how all of them were rounded. */
    private boolean roundingExplains(Constraint equality, double[] x) {
        double miss = equality.value(x);
        double[] slopes = new double[x.length];
        double[] moved = x.clone();
        int decimals = 0;
        for (int j = 0; j < x.length; j++) {
            Variable variable = variables.get(j);
            moved[j] = x[j] - variable.lower() < variable.upper() - x[j] ? variable.upper() : variable.lower();
            double change = equality.value(moved) - miss;
            if (change != 0) {
                slopes[j] = Math.abs(change / (moved[j] - x[j]));
                decimals = Math.max(
                        decimals, BigDecimal.valueOf(x[j]).stripTrailingZeros().scale());
            }
            moved[j] = x[j];
        }
        double halfDigit = Math.pow(10, -decimals) / 2;
        double explained = 0;
        for (int j = 0; j < x.length; j++) {
            Variable variable = variables.get(j);
            explained += slopes[j] * Math.min(halfDigit, COARSEST * (variable.upper() - variable.lower()));
        }
        return Math.abs(miss) <= explained + set.discrepancy(equality);
    }
}
