package dev.inbounds.core.internal.lp;

import dev.inbounds.core.lp.DirectionLp;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/**
 * The last resort, for the few LPs whose rows are so nearly dependent that doubles cannot certify an answer: a textbook
 * dual simplex method in 60 digits. It is slow, and it allocates.
 */
final class PreciseSimplex {
    private static final MathContext DIGITS = new MathContext(60);

    /** Relative to the steepest row: far below what doubles can express, far above the rounding at 60 digits. */
    private static final BigDecimal NEGLIGIBLE = new BigDecimal("1e-35");

    /** Distinct costs keep degenerate pivots from cycling. */
    private static final BigDecimal PERTURBATION = new BigDecimal("1e-25");

    private final DirectionLp lp;
    private final int n;

    /**
     * Row 0 is u, rows 1 to m are the slacks, and the next 2n are 1 + h and 1 - h. Each is its last element plus a
     * combination of the n + 1 nonbasic rows.
     */
    private final BigDecimal[][] table;

    private final int[] nonbasic;

    PreciseSimplex(DirectionLp lp, double largestNorm) {
        this.lp = lp;
        n = lp.variables();
        table = new BigDecimal[1 + lp.rows() + 2 * n][n + 2];
        nonbasic = new int[n + 1];
        load(BigDecimal.valueOf(largestNorm));
        for (int row = mostNegativeRow(); row > 0; row = mostNegativeRow()) {
            pivot(row, cheapestColumn(row));
        }
    }

    private void load(BigDecimal unit) {
        for (BigDecimal[] row : table) {
            Arrays.fill(row, BigDecimal.ZERO);
        }
        table[0][n] = BigDecimal.ONE;
        for (int i = 0; i < lp.rows(); i++) {
            table[1 + i][n] = BigDecimal.ONE;
            table[1 + i][n + 1] = new BigDecimal(-lp.offset(i)).divide(unit, DIGITS);
            for (int j = 0; j < n; j++) {
                table[1 + i][j] = new BigDecimal(-lp.gradient(i, j)).divide(unit, DIGITS);
            }
        }
        // So far the columns are h and u themselves. Pivots put in their place the first row and its best corner.
        for (int j = 0; j < n; j++) {
            table[lowerRow(j)][j] = BigDecimal.ONE;
            table[lowerRow(j) + 1][j] = BigDecimal.ONE.negate();
            table[lowerRow(j)][n + 1] = BigDecimal.ONE;
            table[lowerRow(j) + 1][n + 1] = BigDecimal.ONE;
            pivot(lowerRow(j) + (lp.gradient(0, j) < 0 ? 1 : 0), j);
        }
        pivot(1, n);
        for (int j = 0; j < n; j++) {
            table[0][j] = table[0][j].add(PERTURBATION.multiply(BigDecimal.valueOf(Math.log(j + 2.5))));
        }
    }

    private int lowerRow(int variable) {
        return 1 + lp.rows() + 2 * variable;
    }

    private int mostNegativeRow() {
        int worst = 0;
        BigDecimal least = NEGLIGIBLE.negate();
        for (int i = 1; i < table.length; i++) {
            if (table[i][n + 1].compareTo(least) < 0) {
                least = table[i][n + 1];
                worst = i;
            }
        }
        return worst;
    }

    private int cheapestColumn(int row) {
        int best = -1;
        for (int c = 0; c <= n; c++) {
            if (table[row][c].compareTo(NEGLIGIBLE) > 0 && (best < 0 || isCheaper(row, c, best))) {
                best = c;
            }
        }
        return best;
    }

    private boolean isCheaper(int row, int column, int other) {
        return table[0][column].multiply(table[row][other]).compareTo(table[0][other].multiply(table[row][column])) < 0;
    }

    private void pivot(int row, int column) {
        BigDecimal[] pivotRow = table[row].clone();
        for (BigDecimal[] other : table) {
            if (other[column].signum() != 0) {
                BigDecimal factor = other[column].divide(pivotRow[column], DIGITS);
                Arrays.setAll(other, c -> other[c].subtract(factor.multiply(pivotRow[c]), DIGITS));
                other[column] = factor;
            }
        }
        nonbasic[column] = row;
    }

    void readDirection(double[] h) {
        Arrays.setAll(h, j -> table[lowerRow(j)][n + 1].subtract(BigDecimal.ONE).doubleValue());
    }

    /** The weights on the rows that prove the optimum. */
    double[] weights() {
        double[] weights = new double[lp.rows()];
        for (int c = 0; c <= n; c++) {
            if (nonbasic[c] <= lp.rows()) {
                weights[nonbasic[c] - 1] = Math.max(0, table[0][c].doubleValue());
            }
        }
        return weights;
    }
}
