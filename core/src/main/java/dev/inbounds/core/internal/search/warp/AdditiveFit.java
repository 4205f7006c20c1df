package dev.inbounds.core.internal.search.warp;

import static dev.inbounds.core.internal.search.parameters.Parameter.MOST_WARP_SITES;
import static dev.inbounds.core.internal.search.parameters.Parameter.WARP_HEIGHT_ERROR;

import dev.inbounds.core.internal.algebra.Cholesky;
import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.search.observations.Site;
import dev.inbounds.core.internal.search.observations.Table;
import dev.inbounds.core.internal.search.parameters.Parameters;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A quick score of a warp: the log likelihood of y = b₀ + Σ (bⱼ zⱼ + cⱼ zⱼ²) by weighted least squares, in the manner of Box
 * and Tidwell (1962). A site's error has a part in proportion to its height above the lowest, so that no steep rise decides.
 */
final class AdditiveFit {
    private final double[][] points;
    private final double[] values;
    private final double[] weights;
    private final Map<List<Double>, double[]> columns = new HashMap<>();

    /** The table's sites are given in the coordinates that warps apply to. */
    AdditiveFit(Table table, UnaryOperator<double[]> toBase, Parameters parameters) {
        List<Site> sites = table.sites()
                .subList(
                        Math.max(0, table.sites().size() - parameters.count(MOST_WARP_SITES)),
                        table.sites().size());
        points = sites.stream().map(site -> toBase.apply(site.x())).toArray(double[][]::new);
        double[] sorted = sites.stream()
                .mapToDouble(site -> site.values().mean())
                .sorted()
                .toArray();
        double low = sorted[sorted.length / 10];
        double typical = sorted[sorted.length / 2] - low;
        values = sites.stream()
                .mapToDouble(site -> (site.values().mean() - low) / (typical > 0 ? typical : 1))
                .toArray();
        weights = Arrays.stream(values)
                .map(height -> 1 / (1 + Math.pow(parameters.get(WARP_HEIGHT_ERROR) * Math.max(0, height), 2)))
                .toArray();
    }

    double logLikelihood(Warp warp) {
        int n = warp.offsets().size();
        double[][] rows = new double[values.length][2 * n + 1];
        for (int j = 0; j < n; j++) {
            double[] z = column(j, warp.offsets().get(j));
            for (int i = 0; i < rows.length; i++) {
                rows[i][2 * j] = z[i];
                rows[i][2 * j + 1] = z[i] * z[i];
                rows[i][2 * n] = 1;
            }
        }
        double[] weighted = new double[values.length];
        Arrays.setAll(weighted, i -> weights[i] * values[i]);
        double[][] gram = Matrices.gram(rows, weights);
        double[] ridge = new double[gram.length];
        Arrays.setAll(ridge, k -> 1e-9 * gram[k][k] + 1e-30);
        double total = Vectors.dot(weighted, values);
        double explained = Cholesky.of(gram, ridge)
                .map(factor -> Math.pow(Vectors.norm(factor.whiten(Matrices.combine(weighted, rows))), 2))
                .orElse(0.0);
        return -(values.length - gram.length) / 2.0 * StrictMath.log(Math.max(1e-8 * total, total - explained));
    }

    private double[] column(int j, double offset) {
        return columns.computeIfAbsent(List.of((double) j, offset), key -> {
            double[] z = Arrays.stream(points)
                    .mapToDouble(u -> Warp.apply(offset, u[j]))
                    .toArray();
            double mean = Arrays.stream(z).average().orElse(0);
            return Arrays.stream(z).map(value -> value - mean).toArray();
        });
    }
}
