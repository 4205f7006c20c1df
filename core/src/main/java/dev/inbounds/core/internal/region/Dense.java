package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.algebra.Cholesky;
import dev.inbounds.core.internal.algebra.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The few dense vectors and matrices that presolve builds. None is confined to the unit box. */
final class Dense {
    private Dense() {}

    static double[] filled(int size, double value) {
        double[] vector = new double[size];
        Arrays.fill(vector, value);
        return vector;
    }

    /** A new array with z + t d. */
    static double[] plus(double[] z, double t, double[] direction) {
        double[] point = z.clone();
        Matrices.addRow(point, t, direction, 0, point.length);
        return point;
    }

    /** Solves (AᵀA + ridge I) y = b, for a matrix A of one or more rows. */
    static Optional<double[]> solveNormal(List<double[]> rows, double ridge, double[] b) {
        return Cholesky.of(
                        Matrices.gram(rows.toArray(double[][]::new), filled(rows.size(), 1)), filled(b.length, ridge))
                .map(factor -> factor.colour(factor.whiten(b)));
    }

    static double[][] diagonal(double[] entries) {
        double[][] matrix = new double[entries.length][entries.length];
        for (int k = 0; k < entries.length; k++) {
            matrix[k][k] = entries[k];
        }
        return matrix;
    }
}
