package dev.inbounds.core.lp;

/**
 * The linear program behind (3) and (10) of Kushner (1974): minimise u subject to b<sub>i</sub> + &lang;g<sub>i</sub>,
 * h&rang; &le; u for every row i, with each h<sub>j</sub> in [-1, 1] and u free. Immutable.
 */
public final class DirectionLp {
    private final double[] offsets;
    private final double[][] gradients;

    private DirectionLp(double[] offsets, double[][] gradients) {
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
        double[][] rows = new double[gradients.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = gradients[i].clone();
            if (rows[i].length != rows[0].length) {
                throw new IllegalArgumentException(
                        "row " + (i + 1) + " has " + rows[i].length + " numbers but row 1 has " + rows[0].length);
            }
            requireFinite(offsets[i], i);
            for (double slope : rows[i]) {
                requireFinite(slope, i);
            }
        }
        return new DirectionLp(offsets.clone(), rows);
    }

    private static void requireFinite(double number, int row) {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException("row " + (row + 1) + " holds " + number);
        }
    }

    /** The length of h. */
    public int variables() {
        return gradients[0].length;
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
        return gradients[row][variable];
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
        double[] gradient = gradients[row];
        double value = offsets[row];
        for (int j = 0; j < gradient.length; j++) {
            value += gradient[j] * h[j];
        }
        return value;
    }
}
