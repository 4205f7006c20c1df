package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.task.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Looks for a point strictly inside many rows by Gauss-Newton steps on Σ max(0, dᵢ + margin)², where dᵢ is the signed
 * distance past row i, in units of the bounds (after Han, 1980). A step uses every violated row at once, where a pivot
 * or a step of {@link SubgradientPhaseOne} uses one. It needs smooth rows, and names no conflict when it fails.
 */
final class GaussNewtonPhaseOne {
    private static final int STEPS_PER_MARGIN = 15;
    private static final double RIDGE = 1e-8;

    private final ReducedSet set;
    private final double[] widths;
    private final double[] weights;

    private GaussNewtonPhaseOne(ReducedSet set, double[] z) {
        this.set = set;
        widths = set.box().widths();
        weights = set.rows.stream()
                .mapToDouble(row -> 1 / Vectors.norm(slopes(row, z)))
                .map(weight -> weight > 0 && Double.isFinite(weight) ? weight : 0)
                .toArray();
    }

    /** A point that the set surrounds, if one is found from this guess. */
    static Optional<double[]> from(ReducedSet set, double[] guess) {
        if (set.containsStrictly(guess)) {
            return Optional.of(guess);
        }
        GaussNewtonPhaseOne search = new GaussNewtonPhaseOne(set, guess);
        double[] z = guess;
        for (double margin = 1e-2; margin > 1e-9 && guess.length > 0; margin /= 10) {
            for (int k = 0; k < STEPS_PER_MARGIN; k++) {
                Cancellation.check();
                Optional<double[]> next = search.step(z, margin);
                if (next.isEmpty()) {
                    break;
                }
                z = next.get();
                if (set.containsStrictly(z)) {
                    return Optional.of(z);
                }
            }
        }
        return Optional.empty();
    }

    /** A point with a smaller penalty, unless the penalty has all but stopped falling. */
    private Optional<double[]> step(double[] z, double margin) {
        double[] excess = excess(z, margin);
        List<double[]> jacobian = new ArrayList<>();
        double[] gradient = new double[z.length];
        for (int i = 0; i < excess.length; i++) {
            if (excess[i] > 0) {
                double[] normal = slopes(set.rows.get(i), z);
                Vectors.scale(normal, weights[i]);
                Matrices.addRow(gradient, excess[i], normal, 0, normal.length);
                jacobian.add(normal);
            }
        }
        Optional<double[]> solved =
                jacobian.isEmpty() ? Optional.empty() : Dense.solveNormal(jacobian, RIDGE + margin, gradient);
        if (solved.isEmpty()) {
            return Optional.empty();
        }
        double[] step = solved.get();
        Arrays.setAll(step, k -> step[k] * widths[k]);
        for (double share = 1; share > 1e-3; share /= 2) {
            double[] next = Dense.plus(z, -share, step);
            if (Vectors.norm(excess(next, margin)) < 0.999 * Vectors.norm(excess)) {
                return Optional.of(next);
            }
        }
        return Optional.empty();
    }

    private double[] excess(double[] z, double margin) {
        double[] values = set.values(z);
        Arrays.setAll(values, i -> weights[i] == 0 ? 0 : Math.max(0, values[i] * weights[i] + margin));
        return values;
    }

    private double[] slopes(Row row, double[] z) {
        Optional<double[]> exact =
                row.gradient(set.bounds.clip(set.hull.point(z))).map(set.hull::reduce);
        exact.ifPresent(slopes -> Arrays.setAll(slopes, k -> slopes[k] * widths[k]));
        return exact.orElseGet(() -> set.differences(row, z, Dense.diagonal(widths), 1e-7));
    }
}
