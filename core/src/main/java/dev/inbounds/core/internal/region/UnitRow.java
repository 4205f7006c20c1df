package dev.inbounds.core.internal.region;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One linear row in unit coordinates, q(x) = q(start) + g·(x - start), stored as the nonzeros of g. */
final class UnitRow {
    private final double[] start;
    private final double atStart;
    private final int[] coordinates;
    private final double[] slopes;

    UnitRow(double[] start, double atStart, double[] gradient) {
        this.start = start;
        this.atStart = atStart;
        coordinates = IntStream.range(0, gradient.length)
                .filter(k -> gradient[k] != 0)
                .toArray();
        slopes = IntStream.of(coordinates).mapToDouble(k -> gradient[k]).toArray();
    }

    double value(double[] x) {
        double change = 0;
        for (int k = 0; k < slopes.length; k++) {
            change += slopes[k] * (x[coordinates[k]] - start[coordinates[k]]);
        }
        return atStart + change;
    }

    /** Writes this multiple of the gradient. */
    void gradient(double scale, double[] gradient) {
        Arrays.fill(gradient, 0);
        for (int k = 0; k < slopes.length; k++) {
            gradient[coordinates[k]] = scale * slopes[k];
        }
    }
}
