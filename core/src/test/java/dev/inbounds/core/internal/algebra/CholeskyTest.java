package dev.inbounds.core.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.internal.geometry.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CholeskyTest {
    /** The sizes fall on both sides of the unrolling and of the blocks. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 10, 70})
    void agreesWithALibrarysInverse(int size) {
        SplittableRandom random = new SplittableRandom(size);
        double[][] rows = new double[150][];
        Arrays.setAll(rows, k -> random.doubles(size, -1, 1).toArray());
        double[] weights = random.doubles(rows.length).toArray();
        double[] diagonal = random.doubles(size).toArray();
        RealMatrix data = MatrixUtils.createRealMatrix(rows);
        RealMatrix inverse = MatrixUtils.inverse(data.transpose()
                .multiply(MatrixUtils.createRealDiagonalMatrix(weights))
                .multiply(data)
                .add(MatrixUtils.createRealDiagonalMatrix(diagonal)));

        Cholesky factor = Cholesky.of(Matrices.gram(rows, weights), diagonal).orElseThrow();

        assertThat(factor.colour(factor.whiten(rows[0]))).containsExactly(inverse.operate(rows[0]), within(1e-12));
        double[] expected = new double[size];
        Arrays.setAll(expected, k -> inverse.getEntry(k, k));
        assertThat(factor.inverseDiagonal()).containsExactly(expected, within(1e-12));
        double[] forms = Arrays.stream(rows)
                .mapToDouble(row -> Vectors.dot(row, inverse.operate(row)))
                .toArray();
        assertThat(factor.inverseForms(rows)).containsExactly(forms, within(1e-12));
    }

    @Test
    void refusesAnIndefiniteMatrix() {
        assertThat(Cholesky.of(new double[][] {{1, 2}, {2, 1}}, new double[2])).isEmpty();
    }
}
