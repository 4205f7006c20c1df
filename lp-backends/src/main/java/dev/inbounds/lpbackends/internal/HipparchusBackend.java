package dev.inbounds.lpbackends.internal;

import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.lp.LpSolver;
import java.util.ArrayList;
import java.util.List;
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
    // The library's defaults, which its constructor asks for again.
    private static final double EPSILON = 1e-6;
    private static final int ULPS = 10;

    /** At the default of 1e-10 it pivots on the difference of two nearly equal rows, and answers wrongly. */
    private static final double LEAST_PIVOT = 1e-8;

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
        SimplexSolver simplex = new SimplexSolver(EPSILON, ULPS, LEAST_PIVOT);
        return (lp, h) -> solve(simplex, lp, h);
    }

    private static void solve(SimplexSolver simplex, DirectionLp lp, double[] h) {
        StandardForm form = new StandardForm(lp);
        double[][] rows = form.rowsWithBounds();
        List<LinearConstraint> constraints = new ArrayList<>(rows.length);
        for (int i = 0; i < rows.length; i++) {
            constraints.add(new LinearConstraint(rows[i], Relationship.LEQ, form.limit(i)));
        }
        PointValuePair optimum = simplex.optimize(
                new MaxIter(form.pivotLimit()),
                new LinearObjectiveFunction(form.costs(), 0),
                new LinearConstraintSet(constraints),
                new NonNegativeConstraint(true),
                PivotSelectionRule.DANTZIG);
        form.readDirection(optimum.getPointRef(), h);
    }
}
