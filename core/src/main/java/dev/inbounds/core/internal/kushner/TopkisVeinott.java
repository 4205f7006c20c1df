package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.solver.FeasibleSet;
import java.util.List;

/**
 * The direction that solves the LP (3), over all constraints.
 *
 * @param set the feasible set
 * @param oracle the LP solver
 * @param source the objective's gradient
 */
public record TopkisVeinott(FeasibleSet set, DirectionOracle oracle, GradientSource source) implements DirectionRule {
    @Override
    public boolean choose(double[] x, double[] h) {
        double[] gradient = new double[x.length];
        if (!source.estimate(x, gradient)) {
            return false;
        }
        return new Linearisation(set, oracle, x)
                        .overAll(List.of(new Row(0, gradient)), h)
                        .orElse(0)
                < 0;
    }
}
