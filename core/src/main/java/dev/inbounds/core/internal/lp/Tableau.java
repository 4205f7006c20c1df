package dev.inbounds.core.internal.lp;

/**
 * A condensed simplex tableau with bounded variables: basic<sub>i</sub> = value<sub>i</sub> + &Sigma; entry<sub>ic</sub>
 * nonbasic<sub>c</sub>. Row 0 is u, so its entries are the reduced costs.
 *
 * <p>Each variable is a distance from one of its bounds, in [0, range], and every nonbasic one is 0. To put a variable at
 * its other bound it is mirrored. Variables are labelled j for h<sub>j</sub>, and ~i for the slack of row i.
 */
final class Tableau {
    double[][] entries = new double[0][0];
    double[] values = {};
    double[] rowRanges = {};
    double[] columnRanges = {};
    int[] rowLabels = {};
    int[] columnLabels = {};

    /** Devex estimates of each row's squared length. */
    double[] weights = {};

    /** For each h<sub>j</sub>: 1 if it is measured up from its lower bound, -1 if down from its upper. */
    double[] orientations = {};

    int rows;
    int columns;

    /** Sets the size, and allocates only if it is the largest so far. */
    void resize(int newRows, int newColumns) {
        rows = newRows;
        columns = newColumns;
        if (rows > values.length || columns > columnRanges.length) {
            grow(Math.max(rows, values.length), Math.max(columns, columnRanges.length));
        }
    }

    private void grow(int mostRows, int mostColumns) {
        entries = new double[mostRows][mostColumns];
        values = new double[mostRows];
        rowRanges = new double[mostRows];
        rowLabels = new int[mostRows];
        weights = new double[mostRows];
        columnRanges = new double[mostColumns];
        columnLabels = new int[mostColumns];
        orientations = new double[mostColumns];
    }

    /** Moves a nonbasic h to its other bound. */
    void mirrorColumn(int column) {
        double range = columnRanges[column];
        for (int i = 0; i < rows; i++) {
            double entry = entries[i][column];
            values[i] += entry * range;
            entries[i][column] = -entry;
        }
        orientations[columnLabels[column]] *= -1;
    }

    /** Measures a basic h from its other bound. */
    void mirrorRow(int row) {
        double[] entry = entries[row];
        for (int c = 0; c < columns; c++) {
            entry[c] = -entry[c];
        }
        values[row] = rowRanges[row] - values[row];
        orientations[rowLabels[row]] *= -1;
    }

    /** Updates the values for nonbasic variables that are off 0 by these amounts, and go back to it. */
    void returnToZero(double[] offsets) {
        for (int i = 0; i < rows; i++) {
            double[] entry = entries[i];
            double change = 0;
            for (int c = 0; c < columns; c++) {
                change += entry[c] * offsets[c];
            }
            values[i] -= change;
        }
    }

    /** Exchanges a basic variable, which goes to 0, for a nonbasic one. */
    void pivot(int row, int column) {
        double[] pivotRow = entries[row];
        double inverse = 1 / pivotRow[column];
        int width = columns;
        pivotRow[column] = -1;
        for (int c = 0; c < width; c++) {
            pivotRow[c] *= -inverse;
        }
        double step = -values[row] * inverse;
        double weight = weights[row] * inverse * inverse;
        for (int i = 0; i < rows; i++) {
            double[] other = entries[i];
            double factor = other[column];
            if (i != row) {
                for (int c = 0; c < width; c++) {
                    other[c] += factor * pivotRow[c];
                }
                other[column] = factor * inverse;
                values[i] += factor * step;
                weights[i] = Math.max(weights[i], factor * factor * weight);
            }
        }
        values[row] = step;
        weights[row] = Math.max(weight, 1);
        int label = rowLabels[row];
        rowLabels[row] = columnLabels[column];
        columnLabels[column] = label;
        double range = rowRanges[row];
        rowRanges[row] = columnRanges[column];
        columnRanges[column] = range;
    }
}
