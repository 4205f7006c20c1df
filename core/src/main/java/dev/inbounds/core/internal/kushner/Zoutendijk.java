package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.solver.FeasibleSet;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The direction that solves the LP (10), at the first &epsilon; = &epsilon;<sub>0</sub>&beta;<sup>k</sup> for which
 * &gamma;(&epsilon;, x) &le; -&epsilon;.
 *
 * @param set the feasible set
 * @param oracle the LP solver
 * @param source the objective's gradient
 * @param firstEpsilon &epsilon;<sub>0</sub>
 * @param beta the factor by which &epsilon; shrinks
 */
public record Zoutendijk(
        FeasibleSet set, DirectionOracle oracle, GradientSource source, double firstEpsilon, double beta)
        implements DirectionRule {
    /** Departure: at a stationary point no ε passes the test. Below this one, a descent is only rounding. */
    private static final double LEAST_EPSILON = 1e-9;

    @Override
    public boolean choose(double[] x, double[] h) {
        double[] gradient = new double[x.length];
        if (!source.estimate(x, gradient)) {
            return false;
        }
        List<Row> objective = List.of(new Row(0, gradient));
        Linearisation rows = new Linearisation(set, oracle, x);
        double epsilon = firstEpsilon;
        // No h in G descends faster than this, so a huge ε fails the test without an LP.
        double steepest = Arrays.stream(gradient).map(Math::abs).sum();
        while (epsilon * beta > Math.max(steepest, 1)) {
            epsilon *= beta;
        }
        do {
            OptionalDouble gamma = rows.overActive(epsilon, objective, h);
            if (gamma.isEmpty() || gamma.getAsDouble() <= -epsilon) {
                return gamma.isPresent();
            }
            epsilon *= beta;
        } while (epsilon >= LEAST_EPSILON);
        return false;
    }
}
