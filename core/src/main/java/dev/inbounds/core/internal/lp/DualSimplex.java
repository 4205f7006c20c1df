package dev.inbounds.core.internal.lp;

/**
 * The bounded dual simplex method, with Devex pricing and a ratio test that flips bounds.
 *
 * <p>On small LPs, mispredicted branches would cost more than the arithmetic. So both searches use keys: positive doubles
 * order as their bits do, and the index rides in the lowest bits.
 */
final class DualSimplex {
    /** Variables are scaled to about 1, so a smaller violation is rounding. */
    private static final double FEASIBILITY = 1e-14;

    /** A smaller entry may be a zero that rounding has disturbed. */
    private static final double LEAST_PIVOT = 1e-11;

    /** Far more pivots than a solve needs. The limit only ends a cycle. */
    private static final int PIVOTS_PER_ROW_OR_COLUMN = 20;

    private static final long NO_KEY = Long.MAX_VALUE;

    private long[] keys = {};

    /**
     * Pivots until no basic variable is out of its range, keeping the reduced costs above {@code -costTolerance}.
     * Returns false at the limit.
     */
    boolean run(Tableau tableau, double costTolerance) {
        if (tableau.columns > keys.length) {
            keys = new long[tableau.columns];
        }
        for (int left = PIVOTS_PER_ROW_OR_COLUMN * (tableau.rows + tableau.columns); left > 0; left--) {
            int row = tableau.isSmall() ? worstRow(tableau) : steepestRow(tableau);
            if (row == 0) {
                return true;
            }
            if (tableau.values[row] > 0) {
                tableau.mirrorRow(row);
            }
            int column = enteringColumn(tableau, row, costTolerance);
            if (column >= 0) {
                tableau.pivot(row, column);
            } else {
                // Raising u meets every row, so a violation that nothing can mend is rounding.
                tableau.values[row] = 0;
            }
        }
        return false;
    }

    private static int worstRow(Tableau tableau) {
        long indexBits = indexBits(tableau.rows);
        long best = Double.doubleToRawLongBits(FEASIBILITY) & ~indexBits;
        for (int i = 1; i < tableau.rows; i++) {
            double value = tableau.values[i];
            // At most one of these is positive, and the bits of a negative double are a negative long.
            long below = Double.doubleToRawLongBits(-value);
            long above = Double.doubleToRawLongBits(value - tableau.rowRanges[i]);
            long key = (((below & ~(below >> 63)) | (above & ~(above >> 63))) & ~indexBits) | i;
            best += key - min(best, key);
        }
        return (int) (best & indexBits);
    }

    private static int steepestRow(Tableau tableau) {
        long indexBits = indexBits(tableau.rows);
        long best = 0;
        for (int i = 1; i < tableau.rows; i++) {
            double value = tableau.values[i];
            double violation = Math.max(-value, value - tableau.rowRanges[i]) - FEASIBILITY;
            long bits = Double.doubleToRawLongBits(violation * Math.abs(violation) / tableau.weights[i]);
            long key = ((bits & ~indexBits) | i) & ~(bits >> 63);
            best += key - min(best, key);
        }
        return (int) (best & indexBits);
    }

    /** Passes the columns in order of cost, flipping each that cannot mend the row within its own range. */
    private int enteringColumn(Tableau tableau, int row, double costTolerance) {
        double[] entries = tableau.entries[row];
        double[] costs = tableau.entries[0];
        int columns = tableau.columns;
        long indexBits = indexBits(columns);
        long least = NO_KEY;
        for (int c = 0; c < columns; c++) {
            // The tolerance breaks ties in favour of large pivots, as in Harris's test.
            long bits = Double.doubleToRawLongBits((Math.abs(costs[c]) + costTolerance) / entries[c]);
            long tooSmall = Double.doubleToRawLongBits(entries[c] - LEAST_PIVOT) >> 63;
            long key = ((bits & ~indexBits) | c | tooSmall) & NO_KEY;
            keys[c] = key;
            least = min(least, key);
        }
        int column = -1;
        while (least != NO_KEY) {
            if (column >= 0) {
                tableau.mirrorColumn(column);
            }
            column = (int) (least & indexBits);
            if (!(tableau.values[row] + entries[column] * tableau.columnRanges[column] < -FEASIBILITY)) {
                break;
            }
            keys[column] = NO_KEY;
            least = NO_KEY;
            for (int c = 0; c < columns; c++) {
                least = min(least, keys[c]);
            }
        }
        return column;
    }

    private static long indexBits(int count) {
        return -1L >>> Long.numberOfLeadingZeros(count);
    }

    /** For keys that are not negative. {@code Math.min} on longs compiles to a branch. */
    private static long min(long a, long b) {
        long difference = a - b;
        return b + (difference & (difference >> 63));
    }
}
