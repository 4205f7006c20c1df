package dev.inbounds.core.lp;

import java.util.Objects;

/**
 * The linear program behind (3) and (10) of Kushner (1974): minimise u subject to b<sub>i</sub> + &lang;g<sub>i</sub>,
 * h&rang; &le; u for every row i, with each h<sub>j</sub> in [-1, 1] and u free. Immutable.
 */
public final class DirectionLp {
    private final double[] offsets;
    private final int variables;

    /** Row after row, in one block of memory. */
    private final double[] gradients;

    private DirectionLp(double[] offsets, double[] gradients) {
        this.variables = gradients.length / offsets.length;
        this.offsets = offsets;
        this.gradients = gradients;
    }

    /**
     * Copies the offsets b<sub>i</sub> and the gradients g<sub>i</sub>.
     *
     * @throws IllegalArgumentException if there are no rows or variables, rows are ragged, or a number is not finite
     */
    public static DirectionLp of(double[] offsets, double[][] gradients) {
        if (gradients.length == 0 || gradients[0].length == 0) {
            throw new IllegalArgumentException(gradients.length == 0 ? "it has no rows" : "it has no variables");
        }
        if (offsets.length != gradients.length) {
            throw new IllegalArgumentException(
                    "it has " + offsets.length + " offsets but " + gradients.length + " gradients");
        }
        int variables = gradients[0].length;
        double[] slopes = new double[Math.multiplyExact(gradients.length, variables)];
        for (int i = 0; i < gradients.length; i++) {
            if (gradients[i].length != variables) {
                throw new IllegalArgumentException(
                        "row " + (i + 1) + " has " + gradients[i].length + " numbers but row 1 has " + variables);
            }
            requireFinite(offsets[i], i);
            for (double slope : gradients[i]) {
                requireFinite(slope, i);
            }
            System.arraycopy(gradients[i], 0, slopes, i * variables, variables);
        }
        return new DirectionLp(offsets.clone(), slopes);
    }

    private static void requireFinite(double number, int row) {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException("row " + (row + 1) + " holds " + number);
        }
    }

    /** The length of h. */
    public int variables() {
        return variables;
    }

    /** The number of rows. */
    public int rows() {
        return offsets.length;
    }

    /** Returns b<sub>i</sub>. */
    public double offset(int row) {
        return offsets[row];
    }

    /** Returns one element of g<sub>i</sub>. */
    public double gradient(int row, int variable) {
        return gradients[row * variables + Objects.checkIndex(variable, variables)];
    }

    /** The least u that goes with {@code h}: the largest b<sub>i</sub> + &lang;g<sub>i</sub>, h&rang;. */
    public double valueAt(double[] h) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < offsets.length; i++) {
            largest = Math.max(largest, rowValue(i, h));
        }
        return largest;
    }

    /** Returns b<sub>i</sub> + &lang;g<sub>i</sub>, h&rang;. */
    public double rowValue(int row, double[] h) {
        double value = offsets[row];
        for (int j = 0; j < variables; j++) {
            value += gradients[row * variables + j] * h[j];
        }
        return value;
    }
}
