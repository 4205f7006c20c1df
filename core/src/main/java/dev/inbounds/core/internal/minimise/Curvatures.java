package dev.inbounds.core.internal.minimise;

import dev.inbounds.core.internal.task.Cancellation;
import dev.inbounds.core.solver.FeasibleSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Second derivatives from differences of gradients. They only speed a minimiser up, so rough ones will do. */
final class Curvatures {
    /** The second derivatives of a linear function: no rows. */
    static final double[][] NONE = {};

    private static final double FUNCTION_STEP = 1e-6;

    /** Wide, because a constraint's gradient may itself come from differences. */
    private static final double CONSTRAINT_STEP = 1e-3;

    private final FeasibleSet set;
    private final Map<Integer, double[][]> known = new HashMap<>();

    Curvatures(FeasibleSet set) {
        this.set = set;
    }

    static double[][] of(SmoothFunction function, double[] x, double[] gradient) {
        double[][] hessian = new double[x.length][];
        double[] probe = x.clone();
        for (int j = 0; j < x.length; j++) {
            Cancellation.check();
            probe[j] = x[j] + FUNCTION_STEP;
            hessian[j] = function.gradient(probe);
            probe[j] = x[j];
            for (int k = 0; k < x.length; k++) {
                hessian[j][k] = (hessian[j][k] - gradient[k]) / FUNCTION_STEP;
            }
        }
        return hessian;
    }

    /** A constraint's second derivatives at the first point for which they were asked. */
    double[][] ofConstraint(int constraint, double[] x) {
        return known.computeIfAbsent(constraint, i -> isLinear(i, x) ? NONE : measure(i, x));
    }

    /** Whether the gradient is exactly the same at x and on both sides of it, which saves 4n gradients. */
    private boolean isLinear(int constraint, double[] x) {
        double[] here = new double[x.length];
        double[] there = new double[x.length];
        double[] probe = new double[x.length];
        set.gradient(constraint, x, here);
        for (int corner = 0; corner <= 1; corner++) {
            for (int j = 0; j < x.length; j++) {
                // Unequal shares, so that a function of differences between variables changes too.
                probe[j] = x[j] + (corner - x[j]) / Math.sqrt(j + 2.0);
            }
            set.gradient(constraint, probe, there);
            if (!Arrays.equals(here, there)) {
                return false;
            }
        }
        return true;
    }

    /** A kink would look like a huge curvature. So two differences are taken, clear of x, and the smaller is kept. */
    private double[][] measure(int constraint, double[] x) {
        double[][] hessian = new double[x.length][];
        for (int j = 0; j < x.length; j++) {
            Cancellation.check();
            double middle = Math.max(3 * CONSTRAINT_STEP, Math.min(1 - 3 * CONSTRAINT_STEP, x[j]));
            double[] below = difference(constraint, x, j, middle - 2 * CONSTRAINT_STEP);
            double[] above = difference(constraint, x, j, middle + CONSTRAINT_STEP);
            for (int k = 0; k < x.length; k++) {
                double smaller = Math.abs(below[k]) < Math.abs(above[k]) ? below[k] : above[k];
                below[k] = below[k] * above[k] > 0 && Double.isFinite(smaller) ? smaller : 0;
            }
            hessian[j] = below;
        }
        return hessian;
    }

    private double[] difference(int constraint, double[] x, int j, double from) {
        double[] probe = x.clone();
        double[] near = new double[x.length];
        double[] far = new double[x.length];
        probe[j] = from;
        set.gradient(constraint, probe, near);
        probe[j] = from + CONSTRAINT_STEP;
        set.gradient(constraint, probe, far);
        for (int k = 0; k < x.length; k++) {
            far[k] = (far[k] - near[k]) / CONSTRAINT_STEP;
        }
        return far;
    }
}
