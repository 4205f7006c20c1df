package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.algebra.Matrices;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The linear rows as Ax + b, evaluated all at once without the users' functions. It is stored by columns, so that a ray
 * along one variable costs one column. {@link UnitRow} is the form for one row at a time.
 */
final class ConstraintMatrix {
    /** A row of the matrix agrees with its function to well within this share of its terms. */
    private static final double AGREEMENT = 1e-10;

    /** Rows of the rows that are not linear are zero. A sparse column lists its rows; a dense one has them all. */
    private final double[][] columns;

    private final int[][] nonzeros;
    private final double[] offsets;
    private final double[] norms;

    ConstraintMatrix(List<Row> rows, int variables) {
        int m = rows.size();
        offsets = new double[m];
        norms = new double[m];
        columns = new double[variables][m];
        for (int i = 0; i < m; i++) {
            Affine q = rows.get(i).linear.orElseGet(() -> new Affine(new double[variables], 0));
            offsets[i] = q.offset;
            for (int j = 0; j < variables; j++) {
                columns[j][i] = q.slope[j];
                norms[i] += Math.abs(q.slope[j]);
            }
        }
        nonzeros = new int[variables][];
        for (int j = 0; j < variables; j++) {
            double[] column = columns[j];
            nonzeros[j] = IntStream.range(0, m).filter(i -> column[i] != 0).toArray();
            if (nonzeros[j].length < m / 4) {
                columns[j] =
                        IntStream.of(nonzeros[j]).mapToDouble(i -> column[i]).toArray();
            }
        }
    }

    /** Ax + b. */
    double[] values(double[] x) {
        return addProduct(offsets.clone(), x);
    }

    /** A times a step. */
    double[] rates(double[] step) {
        return addProduct(new double[offsets.length], step);
    }

    /** How far a row's value may be from its function's, where no variable is larger than this. */
    double error(int row, double largest) {
        return AGREEMENT * (norms[row] * largest + Math.abs(offsets[row]));
    }

    private double[] addProduct(double[] sum, double[] x) {
        for (int j = 0; j < x.length; j++) {
            if (x[j] == 0) {
                continue;
            }
            if (columns[j].length == sum.length) {
                Matrices.addRow(sum, x[j], columns[j], 0, sum.length);
            } else {
                for (int k = 0; k < nonzeros[j].length; k++) {
                    sum[nonzeros[j][k]] += x[j] * columns[j][k];
                }
            }
        }
        return sum;
    }
}
