package dev.inbounds.lpbackends.internal;

import dev.inbounds.core.lp.DirectionLp;
import java.util.Arrays;

/**
 * The rows of a direction LP that can bind, each with the divisor that suits a library's absolute tolerances. Every
 * library is given its rows through this class, so none has a reduction that another lacks.
 */
final class ScaledRows {
    /** No row is magnified by more than the inverse of this, so one of rounding noise cannot set the unit of u. */
    private static final double LEAST_RELATIVE_SCALE = 1e-8;

    /** Far more pivots than a solve needs. The limit only ends a cycle. */
    private static final int PIVOTS_PER_ROW_OR_COLUMN = 100;

    private final DirectionLp lp;
    private final int[] kept;
    private final double[] divisors;
    private final double unitOfU;

    private ScaledRows(DirectionLp lp, double leastRelativeScale) {
        this.lp = lp;
        double[] slopes = new double[lp.rows()];
        kept = rowsThatCanBind(lp, slopes);
        double steepest = 0;
        double flattest = Double.POSITIVE_INFINITY;
        for (int row : kept) {
            steepest = Math.max(steepest, slopes[row]);
            flattest = slopes[row] > 0 ? Math.min(flattest, slopes[row]) : flattest;
        }
        double leastScale = leastRelativeScale * steepest;
        // The geometric mean centres the coefficients of u on 1.
        unitOfU = steepest > 0 ? Math.sqrt(steepest) * Math.sqrt(Math.max(flattest, leastScale)) : 1;
        divisors = new double[kept.length];
        for (int i = 0; i < kept.length; i++) {
            divisors[i] = slopes[kept[i]] > 0 ? Math.max(slopes[kept[i]], leastScale) : unitOfU;
        }
    }

    /** Divides each row by its own largest slope. */
    static ScaledRows eachByItsSlope(DirectionLp lp) {
        return new ScaledRows(lp, LEAST_RELATIVE_SCALE);
    }

    /** Divides all rows by the largest slope of any, for a library that does better to balance them itself. */
    static ScaledRows allAlike(DirectionLp lp) {
        return new ScaledRows(lp, 1);
    }

    /** A row cannot bind if its highest value in the box is below another's lowest. Also finds each largest slope. */
    private static int[] rowsThatCanBind(DirectionLp lp, double[] slopes) {
        double[] highest = new double[lp.rows()];
        double floor = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < highest.length; i++) {
            double reach = 0;
            for (int j = 0; j < lp.variables(); j++) {
                double slope = Math.abs(lp.gradient(i, j));
                reach += slope;
                slopes[i] = Math.max(slopes[i], slope);
            }
            highest[i] = lp.offset(i) + reach;
            floor = Math.max(floor, lp.offset(i) - reach);
        }
        int[] rows = new int[highest.length];
        int count = 0;
        for (int i = 0; i < highest.length; i++) {
            if (highest[i] >= floor) {
                rows[count++] = i;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    int count() {
        return kept.length;
    }

    int variables() {
        return lp.variables();
    }

    /** The offset of a kept row, not yet divided. */
    double offset(int row) {
        return lp.offset(kept[row]);
    }

    /** An element of a kept row's gradient, not yet divided. */
    double gradient(int row, int variable) {
        return lp.gradient(kept[row], variable);
    }

    double divisor(int row) {
        return divisors[row];
    }

    /** The amount of u that the library should see as 1. */
    double unitOfU() {
        return unitOfU;
    }

    /** The number of pivots after which a solve has failed. */
    int pivotLimit() {
        return PIVOTS_PER_ROW_OR_COLUMN * (count() + variables());
    }
}
