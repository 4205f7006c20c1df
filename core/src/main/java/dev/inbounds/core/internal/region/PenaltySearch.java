package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.algebra.Cholesky;
import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.task.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Looks for a point strictly inside many limits by Gauss-Newton steps on Σ max(0, dᵢ + margin)², where dᵢ is the signed
 * distance past limit i, in units of the bounds. A step heeds every limit at once, where a pivot or a subgradient heeds one.
 */
final class PenaltySearch {
    private static final int STEPS_PER_MARGIN = 15;
    private static final double RIDGE = 1e-8;

    private final Body body;
    private final double[] widths;
    private final double[] weights;

    private PenaltySearch(Body body, double[] z) {
        this.body = body;
        widths = body.box().widths();
        weights = body.limits.stream()
                .mapToDouble(limit -> 1 / Vectors.norm(slopes(limit, z)))
                .map(weight -> weight > 0 && Double.isFinite(weight) ? weight : 0)
                .toArray();
    }

    /** A point that the body surrounds, if one is found from this guess. */
    static Optional<double[]> from(Body body, double[] guess) {
        if (body.surrounds(guess)) {
            return Optional.of(guess);
        }
        PenaltySearch search = new PenaltySearch(body, guess);
        double[] z = guess;
        for (double margin = 1e-2; margin > 1e-9 && guess.length > 0; margin /= 10) {
            for (int k = 0; k < STEPS_PER_MARGIN; k++) {
                Cancellation.check();
                Optional<double[]> next = search.step(z, margin);
                if (next.isEmpty()) {
                    break;
                }
                z = next.get();
                if (body.surrounds(z)) {
                    return Optional.of(z);
                }
            }
        }
        return Optional.empty();
    }

    /** A point with a smaller penalty, unless the penalty has all but stopped falling. */
    private Optional<double[]> step(double[] z, double margin) {
        double[] excess = excess(z, margin);
        List<double[]> rows = new ArrayList<>();
        double[] gradient = new double[z.length];
        for (int i = 0; i < excess.length; i++) {
            if (excess[i] > 0) {
                double[] row = slopes(body.limits.get(i), z);
                Vectors.scale(row, weights[i]);
                Matrices.addRow(gradient, excess[i], row, 0, row.length);
                rows.add(row);
            }
        }
        Optional<Cholesky> factor = rows.isEmpty()
                ? Optional.empty()
                : Cholesky.of(
                        Matrices.gram(rows.toArray(double[][]::new), Frame.filled(rows.size(), 1)),
                        Frame.filled(z.length, RIDGE + margin));
        if (factor.isEmpty()) {
            return Optional.empty();
        }
        double[] step = factor.get().colour(factor.get().whiten(gradient));
        Arrays.setAll(step, k -> step[k] * widths[k]);
        for (double share = 1; share > 1e-3; share /= 2) {
            double[] next = Body.moved(z, -share, step);
            if (Vectors.norm(excess(next, margin)) < 0.999 * Vectors.norm(excess)) {
                return Optional.of(next);
            }
        }
        return Optional.empty();
    }

    private double[] excess(double[] z, double margin) {
        double[] values = body.values(z);
        Arrays.setAll(values, i -> weights[i] == 0 ? 0 : Math.max(0, values[i] * weights[i] + margin));
        return values;
    }

    private double[] slopes(Limit limit, double[] z) {
        Optional<double[]> exact =
                limit.gradient(body.bounds.clip(body.hull.point(z))).map(body.hull::reduce);
        exact.ifPresent(slopes -> Arrays.setAll(slopes, k -> slopes[k] * widths[k]));
        return exact.orElseGet(() -> body.differences(limit, z, Frame.diagonal(widths), 1e-7));
    }
}
