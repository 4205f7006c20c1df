package dev.inbounds.core.internal.search.surrogate.polynomial;

import dev.inbounds.core.internal.algebra.Cholesky;
import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import java.util.Arrays;

/**
 * The posterior of {@link Regression}, from the responses' covariance K = XDX' + 1/W. For n rows and p terms that costs
 * n²p, not p³. The constant's column c has a flat prior, so K⁻¹ gives way to P = K⁻¹ − K⁻¹cc'K⁻¹ / c'K⁻¹c.
 */
final class DualRegression implements LinearFit {
    /** With fewer terms, either form takes a few milliseconds. */
    private static final int FEWEST_TERMS = 400;

    /** The two forms cost the same at about this many rows for each term. */
    private static final double MOST_ROWS_PER_TERM = 0.9;

    private final double[][] columns;
    private final double[] responses;
    private final double[] weights;
    private final double[] priors;
    private final Cholesky covariance;
    private final double[] whitenedConstant;
    private final double constantPrecision;
    private final double[] residuals;
    private final double[] coefficients;

    DualRegression(double[][] rows, double[] responses, double[] weights, double[] priors) {
        this.responses = responses;
        this.weights = weights;
        columns = Matrices.transpose(rows, 0, rows.length);
        this.priors = Arrays.copyOf(priors, columns.length);
        this.priors[0] = 0;
        covariance = Regression.factor(Matrices.gram(columns, this.priors), weights);
        whitenedConstant = covariance.whiten(columns[0]);
        constantPrecision = Vectors.dot(whitenedConstant, whitenedConstant);
        double[] whitened = covariance.whiten(responses);
        double constant = Vectors.dot(whitenedConstant, whitened) / constantPrecision;
        Matrices.addRow(whitened, -constant, whitenedConstant, 0, whitened.length);
        // With a = Py, the coefficients are DX'a and the residuals a/W.
        double[] dual = covariance.colour(whitened);
        double[] sums = Matrices.combine(dual, rows);
        coefficients = new double[columns.length];
        Arrays.setAll(coefficients, k -> k == 0 ? constant : priors[k] * sums[k]);
        residuals = new double[rows.length];
        Arrays.setAll(residuals, i -> dual[i] / weights[i]);
    }

    static boolean isQuicker(int rows, int terms) {
        return terms >= FEWEST_TERMS && rows < MOST_ROWS_PER_TERM * terms;
    }

    @Override
    public double[] coefficients() {
        return coefficients;
    }

    @Override
    public double fitted(int row) {
        return responses[row] - residuals[row];
    }

    @Override
    public Evidence[] evidence() {
        Evidence[] evidence = new Evidence[columns.length + residuals.length];
        double[][] whitened = covariance.whitenAsColumns(columns, 0, columns.length);
        double[] squares = Matrices.columnSquares(whitened);
        double[] shared = Matrices.combine(whitenedConstant, whitened);
        evidence[0] = new Evidence(coefficients[0], 1 / constantPrecision);
        for (int k = 1; k < columns.length; k++) {
            evidence[k] = evidence(coefficients[k], priors[k], squares[k], shared[k]);
        }
        double[] diagonal = covariance.inverseDiagonal();
        double[] sharedByRow = covariance.colour(whitenedConstant);
        for (int i = 0; i < residuals.length; i++) {
            evidence[columns.length + i] = evidence(residuals[i], 1 / weights[i], diagonal[i], sharedByRow[i]);
        }
        return evidence;
    }

    /** For a quantity with the column x, from x'K⁻¹x and x'K⁻¹c. Its posterior variance is prior − prior² x'Px. */
    private Evidence evidence(double mean, double prior, double square, double shared) {
        double form = square - shared * shared / constantPrecision;
        return Evidence.withoutPrior(mean, prior * Math.max(0, 1 - prior * form), prior);
    }
}
