package dev.inbounds.core.internal.lp;

/**
 * The bounded dual simplex method, with a ratio test that flips bounds.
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

    /**
     * A slack is measured in its row's 1-norm, so a violation of s puts h about s &radic;n from the row's plane. Pricing
     * therefore counts it as s &radic;(n times this). On dense LPs that takes fewer pivots than Devex weights do.
     */
    private static final double SLACK_WEIGHT = 5;

    private static final long NO_KEY = Long.MAX_VALUE;

    /** A tournament tree: column c is at columns + c, and node k holds the lesser of nodes 2k and 2k + 1. */
    private long[] keys = {};

    /**
     * Pivots until no basic variable is out of its range, keeping the reduced costs above {@code -costTolerance}.
     * Returns false at the limit.
     */
    boolean run(Tableau tableau, double costTolerance) {
        if (2 * tableau.columns > keys.length) {
            keys = new long[2 * tableau.columns];
            keys[0] = NO_KEY;
        }
        int slackPriority = (highBits(SLACK_WEIGHT * tableau.columns) - highBits(1)) / 2;
        for (int left = PIVOTS_PER_ROW_OR_COLUMN * (tableau.rows + tableau.columns); left > 0; left--) {
            int row = worstRow(tableau, slackPriority);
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

    /** The row that is furthest out of its range, or 0. Keys are logarithmic, so adding a priority multiplies. */
    private static int worstRow(Tableau tableau, int slackPriority) {
        int indexBits = (int) indexBits(tableau.rows);
        int best = 0;
        for (int i = 1; i < tableau.rows; i++) {
            double value = tableau.values[i];
            // At most one of these is positive, and the bits of a negative double are a negative int.
            int violation =
                    Math.max(highBits(-FEASIBILITY - value), highBits(value - tableau.rowRanges[i] - FEASIBILITY));
            int key = violation + (slackPriority & (tableau.rowLabels[i] >> 31));
            best = Math.max(best, (key & ~indexBits) | i | (violation & Integer.MIN_VALUE));
        }
        return best & indexBits;
    }

    private static int highBits(double value) {
        return (int) (Double.doubleToRawLongBits(value) >> 32);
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
            keys[columns + c] = key;
            least = min(least, key);
        }
        if (least == NO_KEY) {
            return -1;
        }
        int column = (int) (least & indexBits);
        if (fallsShort(tableau, row, column)) {
            for (int node = columns - 1; node > 0; node--) {
                keys[node] = min(keys[2 * node], keys[2 * node + 1]);
            }
            while ((least = remove(columns + column, columns)) != NO_KEY) {
                tableau.mirrorColumn(column);
                column = (int) (least & indexBits);
                if (!fallsShort(tableau, row, column)) {
                    break;
                }
            }
        }
        return column;
    }

    private static boolean fallsShort(Tableau tableau, int row, int column) {
        return tableau.values[row] + tableau.entries[row][column] * tableau.columnRanges[column] < -FEASIBILITY;
    }

    /** Takes a leaf out of the tree, and returns the least key left. */
    private long remove(int leaf, int columns) {
        long least = NO_KEY;
        for (int node = leaf, levels = 2 * columns - 1; levels > 1; levels >>= 1, node >>= 1) {
            keys[node] = least;
            least = min(least, keys[node ^ 1]);
        }
        return least;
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
