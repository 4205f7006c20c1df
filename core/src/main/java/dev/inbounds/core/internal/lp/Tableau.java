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
    /** The most columns for which a row update is written out in full. */
    private static final int SMALL = 12;

    double[][] entries = new double[0][0];
    double[] values = {};
    double[] rowRanges = {};
    double[] columnRanges = {};
    int[] rowLabels = {};
    int[] columnLabels = {};

    /** For each h<sub>j</sub>: 1 if it is measured up from its lower bound, -1 if down from its upper. */
    double[] orientations = {};

    /** The pivot column, as it was before the pivot. */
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
        factors = new double[mostRows];
        columnRanges = new double[mostColumns];
        columnLabels = new int[mostColumns];
        orientations = new double[mostColumns];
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
        if (columns <= SMALL) {
            eliminateNarrow(pivotRow, column, -inverse, step);
        } else {
            eliminateWide(row, column, -inverse, step);
        }
        pivotRow[column] = inverse;
        values[row] = step;
        int label = rowLabels[row];
        rowLabels[row] = columnLabels[column];
        columnLabels[column] = label;
        double range = rowRanges[row];
        rowRanges[row] = columnRanges[column];
        columnRanges[column] = range;
    }

    /** Written out in full, with the pivot row in registers: a loop would cost more. Spare columns hold zeros. */
    private void eliminateNarrow(double[] pivotRow, int column, double scale, double step) {
        double p5 = pivotRow[5] *= scale;
        double p4 = pivotRow[4] *= scale;
        double p3 = pivotRow[3] *= scale;
        double p2 = pivotRow[2] *= scale;
        double p1 = pivotRow[1] *= scale;
        double p0 = pivotRow[0] *= scale;
        boolean more = columns > 6;
        double p11 = more ? pivotRow[11] *= scale : 0;
        double p10 = more ? pivotRow[10] *= scale : 0;
        double p9 = more ? pivotRow[9] *= scale : 0;
        double p8 = more ? pivotRow[8] *= scale : 0;
        double p7 = more ? pivotRow[7] *= scale : 0;
        double p6 = more ? pivotRow[6] *= scale : 0;
        // With a factor of 0 the pivot row passes through unchanged, and needs no branch.
        pivotRow[column] = 0;
        for (int i = 0; i < rows; i++) {
            double[] other = entries[i];
            double factor = takeFactor(i, other, column, step);
            addThree(other, 0, factor * p0, factor * p1, factor * p2);
            if (columns > 3) {
                addThree(other, 3, factor * p3, factor * p4, factor * p5);
            }
            if (more) {
                addThree(other, 9, factor * p9, factor * p10, factor * p11);
                addThree(other, 6, factor * p6, factor * p7, factor * p8);
            }
        }
    }

    private static void addThree(double[] target, int from, double first, double second, double third) {
        target[from + 2] += third;
        target[from + 1] += second;
        target[from] += first;
    }

    /** Clears a row's entry in the pivot column and returns it, after moving the row's value by that many steps. */
    private double takeFactor(int row, double[] entry, int column, double step) {
        double factor = entry[column];
        entry[column] = 0;
        values[row] += factor * step;
        return factor;
    }

    /** Rows go in threes, since starting a vectorised loop costs as much as a short row. */
    private void eliminateWide(int row, int column, double scale, double step) {
        double[] pivotRow = entries[row];
        for (int i = 0; i < rows; i++) {
            factors[i] = takeFactor(i, entries[i], column, step);
        }
        factors[row] = 0;
        pivotRow[column] = -1;
        for (int c = 0; c < columns; c++) {
            pivotRow[c] *= scale;
        }
        int i = 0;
        for (; i + 2 < rows; i += 3) {
            addMultiples(i, pivotRow);
        }
        for (; i < rows; i++) {
            addMultiple(entries[i], factors[i], pivotRow);
        }
    }

    private void addMultiples(int row, double[] source) {
        double[] first = entries[row];
        double[] second = entries[row + 1];
        double[] third = entries[row + 2];
        double a = factors[row];
        double b = factors[row + 1];
        double d = factors[row + 2];
        for (int c = 0; c < columns; c++) {
            double entry = source[c];
            first[c] += a * entry;
            second[c] += b * entry;
            third[c] += d * entry;
        }
    }

    private void addMultiple(double[] target, double factor, double[] source) {
        for (int c = 0; c < columns; c++) {
            target[c] += factor * source[c];
        }
    }
}
