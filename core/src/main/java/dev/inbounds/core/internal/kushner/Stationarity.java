package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.internal.gate.CheckedLp;
import dev.inbounds.core.internal.geometry.FiniteDifferences;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.grid.Spaces;
import dev.inbounds.core.internal.region.Space;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The paper's u(x) of (2b), from the exact mean: negative, and zero just where x is stationary. The objective's row is
 * in units of its slope at the start; the other rows are the solvers' own, those of kinks included. For one thread.
 */
public final class Stationarity {
    private final Space set;
    private final ToDoubleFunction<double[]> loss;
    private final CheckedLp lp;
    private final double startSlope;

    /** The measure for a problem whose objective has this mean, in the user's units and sign. */
    public Stationarity(Problem problem, ToDoubleFunction<double[]> mean, LpBackend backend) {
        set = Spaces.of(problem);
        loss = x -> problem.sense().sign() * mean.applyAsDouble(set.toUser(x));
        lp = new CheckedLp(() -> backend);
        double slope = Vectors.norm(gradientAt(set.start()));
        startSlope = slope > 0 ? slope : 1;
    }

    /** Returns u(x) for a feasible point in the user's coordinates; NaN if the gradient or the LP has no answer. */
    public double at(double[] point) {
        double[] x = set.toUnit(point);
        double[] gradient = gradientAt(x);
        Vectors.scale(gradient, 1 / startSlope);
        Row objective = new Row(0, gradient);
        if (!objective.isFinite()) {
            return Double.NaN;
        }
        double u = new Linearisation(set, lp::solve, x)
                .overAll(List.of(objective), new double[x.length])
                .orElse(Double.NaN);
        return Math.min(0, u);
    }

    private double[] gradientAt(double[] x) {
        double[] gradient = new double[x.length];
        double[] point = set.toUser(x);
        // A probe that takes a variable past its bound would be clipped, so the difference uses the other side.
        FiniteDifferences.gradient(
                probe -> set.toUser(probe, point) || Arrays.equals(probe, x) ? loss.applyAsDouble(probe) : Double.NaN,
                x,
                gradient);
        return gradient;
    }
}
