package dev.inbounds.lpbackends.internal;

import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.lp.LpSolver;
import java.util.ArrayList;
import java.util.List;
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
    // The library's defaults, which its constructor asks for again.
    private static final double EPSILON = 1e-6;
    private static final int ULPS = 10;

    /** At the default of 1e-10 it pivots on the difference of two nearly equal rows, and answers wrongly. */
    private static final double LEAST_PIVOT = 1e-8;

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
