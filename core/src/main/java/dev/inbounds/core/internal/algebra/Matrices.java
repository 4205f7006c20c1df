package dev.inbounds.core.internal.algebra;

import dev.inbounds.core.internal.task.Cancellation;

/**
 * Products of matrices held as arrays of rows. All are sums of multiples of rows, the one form of loop that the JIT
 * compiler vectorises; the inner products in Java's matrix libraries run at a fraction of the speed.
 */
public final class Matrices {
    /** This many rows of a few hundred numbers stay in the second-level cache. */
    private static final int BLOCK = 64;

    private Matrices() {}

    /** Adds {@code factors[k] * rows[k]}, for k in [first, end), to the elements [from, to) of {@code target}. */
    public static void addRows(
            double[] target, double[] factors, double[][] rows, int first, int end, int from, int to) {
        int k = first;
        for (; k + 4 <= end; k += 4) {
            double a = factors[k];
            double b = factors[k + 1];
            double c = factors[k + 2];
            double d = factors[k + 3];
            double[] p = rows[k];
            double[] q = rows[k + 1];
            double[] r = rows[k + 2];
            double[] s = rows[k + 3];
            for (int j = from; j < to; j++) {
                target[j] += a * p[j] + b * q[j] + c * r[j] + d * s[j];
            }
        }
        for (; k < end; k++) {
            addRow(target, factors[k], rows[k], from, to);
        }
    }

    /** Adds {@code factor * row} to the elements [from, to) of {@code target}. */
    public static void addRow(double[] target, double factor, double[] row, int from, int to) {
        for (int j = from; j < to; j++) {
            target[j] += factor * row[j];
        }
    }

    /** The sum of {@code factors[k] * rows[k]}. */
    public static double[] combine(double[] factors, double[][] rows) {
        double[] sum = new double[rows[0].length];
        addRows(sum, factors, rows, 0, rows.length, 0, sum.length);
        return sum;
    }

    /** The upper triangle of the sum of {@code weights[k]} times the outer square of {@code rows[k]}. */
    public static double[][] gram(double[][] rows, double[] weights) {
        int size = rows[0].length;
        double[][] gram = new double[size][size];
        double[] factors = new double[rows.length];
        for (int first = 0; first < rows.length; first += BLOCK) {
            Cancellation.check();
            int end = Math.min(rows.length, first + BLOCK);
            for (int a = 0; a < size; a++) {
                for (int k = first; k < end; k++) {
                    factors[k] = weights[k] * rows[k][a];
                }
                addRows(gram[a], factors, rows, first, end, a, size);
            }
        }
        return gram;
    }

    /** The rows [first, end) as the columns of a new matrix. */
    public static double[][] transpose(double[][] rows, int first, int end) {
        double[][] columns = new double[rows[0].length][end - first];
        for (int k = first; k < end; k++) {
            for (int a = 0; a < columns.length; a++) {
                columns[a][k - first] = rows[k][a];
            }
        }
        return columns;
    }

    /** The squared length of each column. */
    public static double[] columnSquares(double[][] rows) {
        double[] squares = new double[rows[0].length];
        for (double[] row : rows) {
            for (int j = 0; j < squares.length; j++) {
                squares[j] += row[j] * row[j];
            }
        }
        return squares;
    }
}
