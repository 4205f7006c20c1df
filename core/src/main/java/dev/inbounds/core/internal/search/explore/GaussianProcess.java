package dev.inbounds.core.internal.search.explore;

import dev.inbounds.core.internal.algebra.Cholesky;
import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A Gaussian process about a constant, with the Matérn 5/2 kernel (Rasmussen and Williams, 2006). One length scale and the
 * variance are chosen from a grid by marginal likelihood.
 */
final class GaussianProcess {
    /** In the root mean square of the coordinates' differences. */
    private static final double[] LENGTHS = {0.08, 0.14, 0.25, 0.45, 0.8};

    private static final double[] VARIANCES = {0.25, 1, 6};

    private final List<double[]> points;
    private final double level;
    private final double length;
    private final double variance;
    private final Cholesky covariance;
    private final double[] weights;
    private final double logLikelihood;

    private GaussianProcess(
            List<double[]> points,
            double level,
            double length,
            double variance,
            Cholesky covariance,
            double[] residuals) {
        this.points = points;
        this.level = level;
        this.length = length;
        this.variance = variance;
        this.covariance = covariance;
        double[] whitened = covariance.whiten(residuals);
        weights = covariance.colour(whitened);
        logLikelihood = -(Vectors.dot(whitened, whitened) + covariance.logDeterminant()) / 2;
    }

    /** The best fit to values with these error variances, about this prior mean. Empty if none can be computed. */
    static Optional<GaussianProcess> fit(List<double[]> points, double[] values, double[] errors, double level) {
        double[] residuals = Arrays.stream(values).map(value -> value - level).toArray();
        double spread = Vectors.dot(residuals, residuals) / residuals.length;
        List<GaussianProcess> fits = new ArrayList<>();
        for (double share : LENGTHS) {
            double length = share * Math.sqrt(points.get(0).length);
            double[][] correlations = new double[values.length][values.length];
            for (int i = 0; i < values.length; i++) {
                for (int k = i; k < values.length; k++) {
                    correlations[i][k] = matern(Vectors.distance(points.get(i), points.get(k)) / length);
                }
            }
            for (double multiple : VARIANCES) {
                double variance = multiple * spread;
                double[][] matrix = Arrays.stream(correlations)
                        .map(row -> Arrays.stream(row).map(c -> variance * c).toArray())
                        .toArray(double[][]::new);
                Cholesky.of(
                                matrix,
                                Arrays.stream(errors)
                                        .map(error -> error + 1e-4 * spread)
                                        .toArray())
                        .ifPresent(factor ->
                                fits.add(new GaussianProcess(points, level, length, variance, factor, residuals)));
            }
        }
        return fits.stream().max(Comparator.comparingDouble(fit -> fit.logLikelihood));
    }

    private static double matern(double r) {
        double s = Math.sqrt(5) * r;
        return (1 + s + s * s / 3) * StrictMath.exp(-s);
    }

    double length() {
        return length;
    }

    private double priorCovariance(double[] a, double[] b) {
        return variance * matern(Vectors.distance(a, b) / length);
    }

    private double[] covariances(double[] x) {
        return points.stream().mapToDouble(point -> priorCovariance(point, x)).toArray();
    }

    double mean(double[] x) {
        return level + Vectors.dot(weights, covariances(x));
    }

    /** The direction in which the mean falls fastest, of length 1 or 0. */
    double[] downhill(double[] x) {
        double[] direction = new double[x.length];
        for (int i = 0; i < weights.length; i++) {
            double s = Math.sqrt(5) * Vectors.distance(x, points.get(i)) / length;
            double pull = weights[i] * (1 + s) * StrictMath.exp(-s);
            Matrices.addRow(direction, pull, Vectors.minus(x, points.get(i)), 0, x.length);
        }
        Vectors.normalise(direction);
        return direction;
    }

    double deviation(Prediction at) {
        return Math.sqrt(Math.max(0, covariance(at, at)));
    }

    double deviationOfChange(Prediction a, Prediction b) {
        return Math.sqrt(Math.max(0, covariance(a, a) + covariance(b, b) - 2 * covariance(a, b)));
    }

    Prediction at(double[] x) {
        double[] covariances = covariances(x);
        return new Prediction(x, level + Vectors.dot(weights, covariances), covariance.whiten(covariances));
    }

    double covariance(Prediction a, Prediction b) {
        return priorCovariance(a.x, b.x) - Vectors.dot(a.whitened, b.whitened);
    }

    /** The posterior at one point. */
    static final class Prediction {
        final double[] x;
        final double mean;
        private final double[] whitened;

        Prediction(double[] x, double mean, double[] whitened) {
            this.x = x;
            this.mean = mean;
            this.whitened = whitened;
        }
    }
}
