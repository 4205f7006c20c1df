package dev.inbounds.core.internal.lp;

/** The bounded dual simplex method, with Devex pricing and a ratio test that flips bounds. */
final class DualSimplex {
    /** Variables are scaled to about 1, so a smaller violation is rounding. */
    private static final double FEASIBILITY = 1e-14;

    /** A smaller entry may be a zero that rounding has disturbed. */
    private static final double LEAST_PIVOT = 1e-11;

    /** Far more pivots than a solve needs. The limit only ends a cycle. */
    private static final int PIVOTS_PER_ROW_OR_COLUMN = 20;

    private int[] candidates = {};
    private double[] ratios = {};

    /**
     * Pivots until no basic variable is out of its range, keeping the reduced costs above {@code -costTolerance}.
     * Returns false at the limit.
     */
    boolean run(Tableau tableau, double costTolerance) {
        if (tableau.columns >= ratios.length) {
            ratios = new double[tableau.columns + 1];
            candidates = new int[tableau.columns + 1];
        }
        for (int left = PIVOTS_PER_ROW_OR_COLUMN * (tableau.rows + tableau.columns); left > 0; left--) {
            int row = leavingRow(tableau);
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

    private static int leavingRow(Tableau tableau) {
        int best = 0;
        double bestScore = 0;
        for (int i = 1; i < tableau.rows; i++) {
            double value = tableau.values[i];
            double violation = Math.max(Math.max(-value, value - tableau.rowRanges[i]) - FEASIBILITY, 0);
            double score = violation * violation / tableau.weights[i];
            if (score > bestScore) {
                bestScore = score;
                best = i;
            }
        }
        return best;
    }

    /** Passes the columns in order of cost, flipping each that cannot mend the row within its own range. */
    private int enteringColumn(Tableau tableau, int row, double costTolerance) {
        double[] entries = tableau.entries[row];
        double[] costs = tableau.entries[0];
        int count = 0;
        for (int c = 0; c < tableau.columns; c++) {
            candidates[count] = c;
            count += entries[c] > LEAST_PIVOT ? 1 : 0;
        }
        for (int k = 0; k < count; k++) {
            // The tolerance breaks ties in favour of large pivots, as in Harris's test.
            ratios[k] = (Math.abs(costs[candidates[k]]) + costTolerance) / entries[candidates[k]];
        }
        while (count > 0) {
            int cheapest = indexOfLeast(count);
            int column = candidates[cheapest];
            if (count == 1 || !(tableau.values[row] + entries[column] * tableau.columnRanges[column] < -FEASIBILITY)) {
                return column;
            }
            tableau.mirrorColumn(column);
            count--;
            candidates[cheapest] = candidates[count];
            ratios[cheapest] = ratios[count];
        }
        return -1;
    }

    private int indexOfLeast(int count) {
        int index = 0;
        double least = ratios[0];
        for (int k = 1; k < count; k++) {
            if (ratios[k] < least) {
                least = ratios[k];
                index = k;
            }
        }
        return index;
    }
}
