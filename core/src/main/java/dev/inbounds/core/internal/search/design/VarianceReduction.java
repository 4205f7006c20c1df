package dev.inbounds.core.internal.search.design;

import static dev.inbounds.core.internal.search.parameters.Parameter.CLOSEST_SHARING;
import static dev.inbounds.core.internal.search.parameters.Parameter.CONSTRAINT_LEVEL_WEIGHT;
import static dev.inbounds.core.internal.search.parameters.Parameter.DISCREPANCY_WEIGHT;
import static dev.inbounds.core.internal.search.parameters.Parameter.LEVEL_WEIGHT;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.search.observations.Table;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.step.OutputPosterior;
import dev.inbounds.core.internal.search.surrogate.Posterior;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How much observing each candidate c would lower Σₛ sd(tₛ), for one output. The contrasts tₛ = f(xₛ) − f(x*) set each
 * Thompson sample against the iterate, and the last is f(x*) itself. To first order the reduction is
 *
 * <pre>Σₛ cov(tₛ, g(c))² / sd(tₛ) / (var g(c) + error(c)),</pre>
 *
 * a weighted form of Cohn's (1996) criterion. The error holds the discrepancy, which replicates do not lessen and which grows
 * with distance. That is what keeps the batch near the iterate.
 */
final class VarianceReduction {
    private final double[][] features;
    private final double[] variances;
    private final double[] noises;
    private final double[] discrepancies;
    private final double[] counts;
    /** By contrast and candidate. */
    private final double[][] covariances;

    private final double[] contrastVariances;
    /** The vector v of each rank-one update Σ ← Σ − v vᵀ of the candidates' covariance. */
    private final List<double[]> updates = new ArrayList<>();

    private final boolean isNoisy;
    private final double replicates;

    VarianceReduction(
            OutputPosterior output,
            double[] iterate,
            List<double[]> samples,
            List<double[]> candidates,
            double replicates,
            boolean isFinite,
            Parameters parameters) {
        Posterior posterior = output.posterior();
        Table table = output.table();
        this.replicates = replicates;
        isNoisy = !table.isNoiseFree();
        Whitening whitening = new Whitening(posterior, iterate, samples, isFinite && output.isLoss());
        features = whitening.features(candidates);
        variances = Matrices.columnSquares(features);
        // With shared seeds, close points tell as much of a slope as far ones. Δ would then collapse, and the trust
        // region too.
        double spread = parameters.get(CLOSEST_SHARING)
                * Math.sqrt(samples.stream()
                        .mapToDouble(x -> Vectors.distance(x, iterate))
                        .map(distance -> distance * distance)
                        .average()
                        .orElse(0));
        noises = candidates.stream()
                .mapToDouble(x -> posterior.noiseVariance(x)
                        * posterior.noiseShare(Math.hypot(spread, Vectors.distance(x, iterate))))
                .toArray();
        discrepancies = candidates.stream()
                .mapToDouble(x -> whitening.hasOwnEffect(x)
                        ? 0
                        : parameters.get(DISCREPANCY_WEIGHT) * posterior.discrepancy(x, iterate)
                                + posterior.robustVariance(x))
                .toArray();
        counts = candidates.stream()
                .mapToDouble(x -> (double) table.at(x).count())
                .toArray();
        double[] here = whitening.features(iterate);
        covariances = new double[samples.size() + 1][];
        contrastVariances = new double[covariances.length];
        double total = 0;
        for (int s = 0; s < covariances.length; s++) {
            double[] contrast =
                    s < samples.size() ? Vectors.minus(whitening.features(samples.get(s)), here) : here.clone();
            if (s == samples.size() && total > 0) {
                Vectors.scale(
                        contrast,
                        output.isLoss()
                                ? parameters.get(LEVEL_WEIGHT) * total / Vectors.norm(contrast)
                                : parameters.get(CONSTRAINT_LEVEL_WEIGHT) * s);
            }
            total += Vectors.norm(contrast);
            covariances[s] = Matrices.combine(contrast, features);
            contrastVariances[s] = Vectors.dot(contrast, contrast);
        }
    }

    /** The reduction for each of the first {@code choices} candidates, given those taken so far. */
    double[] reductions(int choices) {
        double[] reductions = new double[choices];
        for (int s = 0; s < covariances.length; s++) {
            double weight = contrastVariances[s] > 0 ? 1 / Math.sqrt(contrastVariances[s]) : 0;
            double[] row = covariances[s];
            for (int c = 0; c < reductions.length; c++) {
                reductions[c] += weight * row[c] * row[c];
            }
        }
        for (int c = 0; c < reductions.length; c++) {
            reductions[c] /= variances[c] + error(c);
        }
        return reductions;
    }

    /** Updates every covariance as if this candidate had been observed, which does not depend on what is seen. */
    void take(int candidate) {
        double perDeviation = 1 / Math.sqrt(variances[candidate] + error(candidate));
        double[] update = Matrices.combine(column(features, candidate, 1), features);
        double[][] earlier = updates.toArray(double[][]::new);
        Matrices.addRows(update, column(earlier, candidate, -1), earlier, 0, earlier.length, 0, update.length);
        Vectors.scale(update, perDeviation);
        for (int s = 0; s < covariances.length; s++) {
            double explained = covariances[s][candidate] * perDeviation;
            Matrices.addRow(covariances[s], -explained, update, 0, update.length);
            contrastVariances[s] -= explained * explained;
        }
        for (int c = 0; c < update.length; c++) {
            variances[c] = Math.max(0, variances[c] - update[c] * update[c]);
        }
        updates.add(update);
        counts[candidate] += replicates;
    }

    /**
     * The variance of one new measurement that adds as much precision as r more replicates do at a site that has k: the
     * inverse of 1 / (σ² / (k + r) + δ²) − 1 / (σ² / k + δ²).
     */
    private double error(int candidate) {
        if (counts[candidate] > 0 && !isNoisy) {
            return Double.POSITIVE_INFINITY;
        }
        double noise = noises[candidate];
        double before = noise + counts[candidate] * discrepancies[candidate];
        return before / noise * (before / replicates + discrepancies[candidate]);
    }

    private static double[] column(double[][] matrix, int index, double sign) {
        double[] column = new double[matrix.length];
        Arrays.setAll(column, k -> sign * matrix[k][index]);
        return column;
    }
}
