package dev.inbounds.lpbackends.internal;

import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.lp.LpSolver;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.NonNegativeConstraint;
import org.hipparchus.optim.linear.PivotSelectionRule;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;

/** The dense tableau simplex of Hipparchus, a fork of Commons Math with which it shares no types. */
public final class HipparchusBackend implements LpBackend {
    @Override
    public String name() {
        return "hipparchus";
    }

    @Override
    public String description() {
        return "Hipparchus: dense tableau simplex";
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
