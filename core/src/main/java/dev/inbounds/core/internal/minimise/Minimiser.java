package dev.inbounds.core.internal.minimise;

import dev.inbounds.core.internal.algebra.Cholesky;
import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.solver.FeasibleSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Finds a local minimum of a smooth function, convex or not, over a feasible set within a box: sequential quadratic
 * programming whose every iterate is feasible. It remembers the constraints' curvature, so use one for one neighbourhood.
 */
public final class Minimiser implements LocalMinimiser {
    private static final int MOST_HALVINGS = 8;

    /** A shorter step, as a share of the box, ends the search. */
    private static final double CONVERGED = 1e-7;

    /** A flat function gets this much curvature, so that its unconstrained step is a thousand boxes and not infinite. */
    private static final double LEAST_CURVATURE = 1e-3;

    private final FeasibleSet set;
    private final Curvatures curvatures;

    /** A minimiser over this set. */
    public Minimiser(FeasibleSet set) {
        this.set = set;
        this.curvatures = new Curvatures(set);
    }

    @Override
    public Minimum minimise(SmoothFunction function, Box box, double[] start, int mostSteps) {
        return minimise(function, box, new Minimum(start, new double[set.constraintCount() + start.length]), mostSteps);
    }

    @Override
    public Minimum minimise(SmoothFunction function, Box box, Minimum start, int mostSteps) {
        double[] x = start.point();
        double[] multipliers = start.multipliers();
        List<double[]> normals = List.of();
        for (int k = 0; k < mostSteps; k++) {
            double[] gradient = function.gradient(x);
            double leastCurvature = LEAST_CURVATURE * Vectors.norm(gradient) / box.width();
            if (!(leastCurvature > 0 && Double.isFinite(leastCurvature))) {
                break;
            }
            Optional<Cholesky> metric =
                    convexified(lagrangian(function, x, gradient, multipliers), normals, leastCurvature);
            if (metric.isEmpty()) {
                break;
            }
            QuadraticProgram step = new QuadraticProgram(set, box, x, gradient, metric.get());
            double[] end = step.solve();
            multipliers = step.multipliers();
            normals = step.activeNormals();
            double[] next = lowerToward(function, box, x, end);
            double moved = Vectors.distance(next, x);
            x = next;
            // A first step that failed may only have lacked the multipliers.
            if (moved < CONVERGED * box.width() && (k > 0 || moved > 0)) {
                break;
            }
        }
        return new Minimum(x, multipliers);
    }

    private double[] lowerToward(SmoothFunction function, Box box, double[] x, double[] end) {
        double value = function.value(x);
        int halvings = Vectors.distance(x, end) < CONVERGED * box.width() ? 0 : MOST_HALVINGS;
        for (int k = 0; k <= halvings; k++) {
            double[] trial = Projection.onto(set, box, Vectors.between(x, Math.scalb(1.0, -k), end), x);
            if (function.value(trial) < value) {
                return trial;
            }
        }
        return x;
    }

    private double[][] lagrangian(SmoothFunction function, double[] x, double[] gradient, double[] multipliers) {
        double[][] hessian = Curvatures.of(function, x, gradient);
        for (int i = 0; i < set.constraintCount(); i++) {
            double[][] curvature = multipliers[i] > 0 ? curvatures.ofConstraint(i, x) : Curvatures.NONE;
            for (int j = 0; j < curvature.length; j++) {
                Matrices.addRow(hessian[j], multipliers[i], curvature[j], 0, x.length);
            }
        }
        return hessian;
    }

    /** Curvature across the active constraints does not change a step along them, so that is added first. */
    private static Optional<Cholesky> convexified(double[][] hessian, List<double[]> normals, double leastCurvature) {
        double[] shift = new double[hessian.length];
        Arrays.fill(shift, leastCurvature);
        Optional<Cholesky> factor = Cholesky.of(hessian, shift);
        if (factor.isPresent()) {
            return factor;
        }
        double size =
                Math.sqrt(Arrays.stream(Matrices.columnSquares(hessian)).max().orElseThrow());
        for (double[] normal : normals) {
            double weight = 10 * size / Vectors.dot(normal, normal);
            for (int j = 0; j < normal.length; j++) {
                Matrices.addRow(hessian[j], weight * normal[j], normal, 0, normal.length);
            }
        }
        for (double extra = size / 256; factor.isEmpty() && extra < size * 1e3; extra *= 4) {
            factor = Cholesky.of(hessian, shift);
            Arrays.fill(shift, leastCurvature + extra);
        }
        return factor;
    }
}
