package dev.inbounds.lpbackends.internal;

import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.lp.LpSolver;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/** The dense tableau simplex of Apache Commons Math. */
public final class CommonsMathBackend implements LpBackend {
    @Override
    public String name() {
        return "commons-math";
    }

    @Override
    public String description() {
        return "Apache Commons Math: dense tableau simplex";
    }

    @Override
    public LpSolver newSolver() {
        SimplexSolver simplex =
                new SimplexSolver(TableauTolerances.EPSILON, TableauTolerances.ULPS, TableauTolerances.LEAST_PIVOT);
        return (lp, h) -> solve(simplex, lp, h);
    }

    private static void solve(SimplexSolver simplex, DirectionLp lp, double[] h) {
        StandardForm form = new StandardForm(lp);
        PointValuePair optimum = simplex.optimize(
                new MaxIter(form.pivotLimit()),
                new LinearObjectiveFunction(form.costs(), 0),
                new LinearConstraintSet(
                        form.rowsWithBounds((row, limit) -> new LinearConstraint(row, Relationship.LEQ, limit))),
                new NonNegativeConstraint(true),
                PivotSelectionRule.DANTZIG);
        form.readDirection(optimum.getPointRef(), h);
    }
}
