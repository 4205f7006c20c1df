package dev.inbounds.lpbackends.internal;

import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.lp.LpSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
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
        return CommonsMathBackend::solve;
    }

    private static void solve(DirectionLp lp, double[] h) {
        int n = lp.variables();
        Arrays.fill(h, -1);
        double corner = lp.valueAt(h);
        List<LinearConstraint> rows = new ArrayList<>();
        for (int i = 0; i < lp.rows(); i++) {
            double[] row = new double[n + 1];
            double value = lp.offset(i);
            for (int j = 0; j < n; j++) {
                row[j] = lp.gradient(i, j);
                value -= row[j];
            }
            row[n] = 1;
            rows.add(new LinearConstraint(row, Relationship.LEQ, corner - value));
        }
        for (int j = 0; j < n; j++) {
            double[] row = new double[n + 1];
            row[j] = 1;
            rows.add(new LinearConstraint(row, Relationship.LEQ, 2));
        }
        double[] cost = new double[n + 1];
        cost[n] = -1;
        double[] x = new SimplexSolver()
                .optimize(
                        new MaxIter(100 * rows.size()),
                        new LinearObjectiveFunction(cost, 0),
                        new LinearConstraintSet(rows),
                        new NonNegativeConstraint(true))
                .getPointRef();
        for (int j = 0; j < n; j++) {
            h[j] = x[j] - 1;
        }
    }
}
