package dev.inbounds.core.internal.algebra;

import dev.inbounds.core.internal.task.Cancellation;
import java.util.Optional;

/** The factor U of a positive definite matrix A = U<sup>T</sup>U. */
public final class Cholesky {
    /** A pivot that has lost more than this share of its diagonal element is rounding. */
    private static final double LEAST_PIVOT = 1e-15;

    /** Columns are solved for this many at a time, to stay in cache. */
    private static final int BLOCK = 128;

    private final double[][] upper;

    /** The transpose, negated, as the solves read it. */
    private final double[][] negatedLower;

    private Cholesky(double[][] upper, double[][] negatedLower) {
        this.upper = upper;
        this.negatedLower = negatedLower;
    }

    /** Factors the upper triangle of {@code matrix} with {@code diagonal} added; empty if that is not positive definite. */
    public static Optional<Cholesky> of(double[][] matrix, double[] diagonal) {
        Cancellation.check();
        int size = matrix.length;
        double[][] upper = new double[size][size];
        double[][] negatedLower = new double[size][size];
        for (int a = 0; a < size; a++) {
            double[] row = upper[a];
            System.arraycopy(matrix[a], a, row, a, size - a);
            row[a] += diagonal[a];
            double whole = row[a];
            Matrices.addRows(row, negatedLower[a], upper, 0, a, a, size);
            if (!(row[a] > LEAST_PIVOT * whole && Double.isFinite(row[a]))) {
                return Optional.empty();
            }
            double perPivot = 1 / Math.sqrt(row[a]);
            for (int b = a; b < size; b++) {
                row[b] *= perPivot;
                negatedLower[b][a] = -row[b];
            }
        }
        return Optional.of(new Cholesky(upper, negatedLower));
    }

    /** Returns U<sup>-T</sup>b, whose squared length is b<sup>T</sup>A<sup>-1</sup>b. */
    public double[] whiten(double[] b) {
        double[] y = b.clone();
        for (int a = 0; a < y.length; a++) {
            if (y[a] != 0) {
                y[a] /= upper[a][a];
                Matrices.addRow(y, -y[a], upper[a], a + 1, y.length);
            }
        }
        return y;
    }

    /** Returns U<sup>-1</sup>y, which turns a standard normal y into one with the covariance A<sup>-1</sup>. */
    public double[] colour(double[] y) {
        double[] x = y.clone();
        for (int a = x.length - 1; a >= 0; a--) {
            x[a] /= upper[a][a];
            Matrices.addRow(x, x[a], negatedLower[a], 0, a);
        }
        return x;
    }

    /** Whitens each of the vectors [first, end), and returns them as the columns of a matrix. */
    public double[][] whitenAsColumns(double[][] vectors, int first, int end) {
        double[][] columns = Matrices.transpose(vectors, first, end);
        for (int from = 0; from < end - first; from += BLOCK) {
            Cancellation.check();
            int to = Math.min(end - first, from + BLOCK);
            for (int a = 0; a < columns.length; a++) {
                substitute(columns, a, 0, from, to);
            }
        }
        return columns;
    }

    /** Returns b<sup>T</sup>A<sup>-1</sup>b for each vector b. */
    public double[] inverseForms(double[][] vectors) {
        double[] forms = new double[vectors.length];
        for (int first = 0; first < forms.length; first += BLOCK) {
            int end = Math.min(forms.length, first + BLOCK);
            System.arraycopy(
                    Matrices.columnSquares(whitenAsColumns(vectors, first, end)), 0, forms, first, end - first);
        }
        return forms;
    }

    /** The logarithm of A's determinant. */
    public double logDeterminant() {
        double sum = 0;
        for (int a = 0; a < upper.length; a++) {
            sum += 2 * StrictMath.log(upper[a][a]);
        }
        return sum;
    }

    /** The diagonal of A<sup>-1</sup>. */
    public double[] inverseDiagonal() {
        int size = upper.length;
        double[][] inverse = new double[size][size];
        for (int from = 0; from < size; from += BLOCK / 2) {
            Cancellation.check();
            int to = Math.min(size, from + BLOCK / 2);
            for (int a = from; a < size; a++) {
                if (a < to) {
                    inverse[a][a] = 1;
                }
                substitute(inverse, a, from, from, to);
            }
        }
        return Matrices.columnSquares(inverse);
    }

    /** One row of forward substitution, on the columns [from, to), whose rows before {@code first} are zero. */
    private void substitute(double[][] columns, int row, int first, int from, int to) {
        double[] target = columns[row];
        Matrices.addRows(target, negatedLower[row], columns, first, row, from, to);
        double perPivot = 1 / upper[row][row];
        for (int j = from; j < to; j++) {
            target[j] *= perPivot;
        }
    }
}
