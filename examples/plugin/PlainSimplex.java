import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.lp.LpSolver;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/** A backend: the direction LP handed to a library as it stands, with no scaling. */
public final class PlainSimplex implements LpBackend {
    @Override
    public String name() {
        return "plain-simplex";
    }

    @Override
    public String description() {
        return "Commons Math at its defaults";
    }

    @Override
    public LpSolver newSolver() {
        return PlainSimplex::solve;
    }

    private static void solve(DirectionLp lp, double[] h) {
        int n = lp.variables(); // The unknowns are h, then u.
        List<LinearConstraint> rows = new ArrayList<>();
        for (int i = 0; i < lp.rows(); i++) {
            double[] row = unit(n, n, -1);
            for (int j = 0; j < n; j++) {
                row[j] = lp.gradient(i, j);
            }
            rows.add(new LinearConstraint(row, Relationship.LEQ, -lp.offset(i)));
        }
        for (int j = 0; j < n; j++) {
            rows.add(new LinearConstraint(unit(n, j, 1), Relationship.LEQ, 1));
            rows.add(new LinearConstraint(unit(n, j, -1), Relationship.LEQ, 1));
        }
        var u = new LinearObjectiveFunction(unit(n, n, 1), 0);
        var best = new SimplexSolver().optimize(u, new LinearConstraintSet(rows), new MaxIter(10_000));
        System.arraycopy(best.getPoint(), 0, h, 0, n);
    }

    private static double[] unit(int n, int index, double sign) {
        double[] vector = new double[n + 1];
        vector[index] = sign;
        return vector;
    }
}
