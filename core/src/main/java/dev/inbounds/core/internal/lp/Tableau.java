package dev.inbounds.core.internal.lp;

import java.util.Arrays;

/**
 * A condensed simplex tableau with bounded variables: basic<sub>i</sub> = value<sub>i</sub> + &Sigma; entry<sub>ic</sub>
 * nonbasic<sub>c</sub>. Row 0 is u, so its entries are the reduced costs.
 *
 * <p>Each variable is a distance from one of its bounds, in [0, range], and every nonbasic one is 0. To put a variable at
 * its other bound it is mirrored. Variables are labelled j for h<sub>j</sub>, and ~i for the slack of row i.
 */
final class Tableau {
    /** Up to this many rows and columns, bookkeeping costs more than pivots do. */
    private static final int SMALL = 12;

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

    private double[] factors = {};

    private int clearedFrom;

    int rows;
    int columns;

    /** Sets the size, and allocates only if it is the largest so far. */
    void resize(int newRows, int newColumns) {
        rows = newRows;
        columns = newColumns;
        if (rows > values.length || columns > columnRanges.length) {
            grow(Math.max(rows, values.length), Math.max(columns, columnRanges.length));
        }
        for (int i = 0; columns != clearedFrom && i < entries.length; i++) {
            Arrays.fill(entries[i], Math.min(columns, SMALL), SMALL, 0);
        }
        clearedFrom = columns;
    }

    private void grow(int mostRows, int mostColumns) {
        entries = new double[mostRows][Math.max(SMALL, mostColumns)];
        values = new double[mostRows];
        rowRanges = new double[mostRows];
        rowLabels = new int[mostRows];
        weights = new double[mostRows];
        factors = new double[mostRows];
        columnRanges = new double[mostColumns];
        columnLabels = new int[mostColumns];
        orientations = new double[mostColumns];
    }

    /** A small tableau keeps no Devex weights: they would save one pivot in twenty. */
    boolean isSmall() {
        return rows <= SMALL && columns <= SMALL;
    }

    /** A basic variable's value, less any rounding that took it out of its range. */
    double valueInRange(int row) {
        return values[row] < 0 ? 0 : values[row] > rowRanges[row] ? rowRanges[row] : values[row];
    }

    /** Moves a nonbasic h to its other bound. */
    void mirrorColumn(int column) {
        double range = columnRanges[column];
        for (int i = 0; i < rows; i++) {
            double[] row = entries[i];
            double entry = row[column];
            values[i] += entry * range;
            row[column] = -entry;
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
        double step = -values[row] * inverse;
        pivotRow[column] = -1;
        for (int c = 0; c < columns; c++) {
            pivotRow[c] *= -inverse;
        }
        if (isSmall()) {
            eliminateNarrow(row, column, step);
        } else {
            eliminateWide(row, column, step, weights[row] * inverse * inverse);
        }
        values[row] = step;
        int label = rowLabels[row];
        rowLabels[row] = columnLabels[column];
        columnLabels[column] = label;
        double range = rowRanges[row];
        rowRanges[row] = columnRanges[column];
        columnRanges[column] = range;
    }

    /** Written out in full: for so few columns, a loop would cost more than its arithmetic. Spare columns hold zeros. */
    private void eliminateNarrow(int row, int column, double step) {
        double[] p = entries[row];
        int width = columns;
        for (int i = 0; i < rows; i++) {
            double[] r = entries[i];
            if (i != row) {
                double f = r[column];
                r[column] = 0;
                values[i] += f * step;
                addThree(r, f, p, 0);
                if (width > 3) {
                    addThree(r, f, p, 3);
                    if (width > 6) {
                        addThree(r, f, p, 6);
                        addThree(r, f, p, 9);
                    }
                }
            }
        }
    }

    private static void addThree(double[] target, double factor, double[] source, int from) {
        target[from + 2] += factor * source[from + 2];
        target[from + 1] += factor * source[from + 1];
        target[from] += factor * source[from];
    }

    private void eliminateWide(int row, int column, double step, double weight) {
        double[] pivotRow = entries[row];
        // Rows go in threes, since starting a loop costs as much as a short row. The pivot row sits out.
        entries[row] = entries[rows - 1];
        entries[rows - 1] = pivotRow;
        int i = 0;
        for (; i + 3 < rows; i += 3) {
            eliminate(entries[i], entries[i + 1], entries[i + 2], pivotRow, column, i);
        }
        for (; i + 1 < rows; i++) {
            eliminate(entries[i], pivotRow, column, i);
        }
        entries[rows - 1] = entries[row];
        entries[row] = pivotRow;
        factors[rows - 1] = factors[row];
        for (i = 0; i < rows; i++) {
            double factor = factors[i];
            values[i] += factor * step;
            weights[i] = Math.max(weights[i], factor * factor * weight);
        }
        weights[row] = Math.max(weight, 1);
    }

    private void eliminate(double[] first, double[] second, double[] third, double[] pivotRow, int column, int at) {
        double a = take(first, column, at);
        double b = take(second, column, at + 1);
        double d = take(third, column, at + 2);
        for (int c = 0; c < columns; c++) {
            double entry = pivotRow[c];
            first[c] += a * entry;
            second[c] += b * entry;
            third[c] += d * entry;
        }
    }

    private void eliminate(double[] other, double[] pivotRow, int column, int at) {
        double factor = take(other, column, at);
        for (int c = 0; c < columns; c++) {
            other[c] += factor * pivotRow[c];
        }
    }

    private double take(double[] row, int column, int at) {
        double factor = row[column];
        row[column] = 0;
        factors[at] = factor;
        return factor;
    }
}
