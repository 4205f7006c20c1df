package dev.inbounds.core.internal.lp;

import dev.inbounds.core.lp.DirectionLp;

/** Lower bounds on a direction LP's optimum that rest on weak duality, and on no solver being right. */
public final class Certificate {
    private final BuiltinSolver solver = new BuiltinSolver();

    /** The bound that the built-in solver's weights prove. It is the optimum, to rounding. */
    public static double lowerBound(DirectionLp lp) {
        return new Certificate().of(lp);
    }

    /** The same bound, with buffers that are kept for the next LP. */
    public double of(DirectionLp lp) {
        solver.solve(lp, new double[lp.variables()]);
        return lowerBound(lp, solver.weights(lp));
    }

    /** Returns &Sigma;&mu;b - |&Sigma;&mu;g|<sub>1</sub>, for weights that are not negative and add up to 1. */
    static double lowerBound(DirectionLp lp, double[] weights) {
        double bound = 0;
        double[] slopes = new double[lp.variables()];
        for (int i = 0; i < weights.length; i++) {
            bound += weights[i] * lp.offset(i);
            for (int j = 0; weights[i] > 0 && j < slopes.length; j++) {
                slopes[j] += weights[i] * lp.gradient(i, j);
            }
        }
        for (double slope : slopes) {
            bound -= Math.abs(slope);
        }
        return bound;
    }
}
