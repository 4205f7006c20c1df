package dev.inbounds.lpbackends.internal;

import dev.inbounds.core.lp.DirectionLp;
import java.util.Arrays;

/**
 * A direction LP as every library is given it: minimise &lang;c, x&rang; subject to Ax &le; r, x &ge; 0, and x<sub>j</sub>
 * &le; 2 for all but the last variable.
 *
 * <p>Here x<sub>j</sub> = h<sub>j</sub> + 1, and the last variable is how far u lies below its value at the corner h =
 * -1. So r &ge; 0: the origin is feasible, and a simplex method needs no first phase. The libraries' tolerances are
 * absolute, so each row is divided by its largest slope.
 */
final class StandardForm {
    /** The upper bound on h + 1. */
    static final double BOX_WIDTH = 2;

    /**
     * Near a stationary point the reduced costs are as small as the descent. This weight lifts them above the
     * libraries' optimality tolerances, which cannot all be set, and leaves the feasibility tolerances alone.
     */
    private static final double COST_WEIGHT = 1e6;

    /** No row is magnified by more than the inverse of this, so one of rounding noise cannot set the unit of u. */
    private static final double LEAST_RELATIVE_SCALE = 1e-8;

    /** Far more pivots than a solve needs. The limit only ends a cycle. */
    private static final int PIVOTS_PER_ROW_OR_COLUMN = 100;

    private final int variables;
    private final double[][] rows;
    private final double[] limits;

    StandardForm(DirectionLp lp) {
        variables = lp.variables();
        rows = new double[lp.rows()][variables + 1];
        limits = new double[rows.length];
        double[] atCorner = new double[rows.length];
        double[] slopes = new double[rows.length];
        double cornerValue = Double.NEGATIVE_INFINITY;
        double steepest = 0;
        double flattest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < rows.length; i++) {
            atCorner[i] = lp.offset(i);
            for (int j = 0; j < variables; j++) {
                atCorner[i] -= lp.gradient(i, j);
                slopes[i] = Math.max(slopes[i], Math.abs(lp.gradient(i, j)));
            }
            cornerValue = Math.max(cornerValue, atCorner[i]);
            steepest = Math.max(steepest, slopes[i]);
            flattest = slopes[i] > 0 ? Math.min(flattest, slopes[i]) : flattest;
        }
        double leastScale = LEAST_RELATIVE_SCALE * steepest;
        // The geometric mean centres the last column's coefficients on 1.
        double unitOfU = steepest > 0 ? Math.sqrt(steepest) * Math.sqrt(Math.max(flattest, leastScale)) : 1;
        for (int i = 0; i < rows.length; i++) {
            double scale = slopes[i] > 0 ? Math.max(slopes[i], leastScale) : unitOfU;
            for (int j = 0; j < variables; j++) {
                rows[i][j] = lp.gradient(i, j) / scale;
            }
            rows[i][variables] = unitOfU / scale;
            limits[i] = (cornerValue - atCorner[i]) / scale;
        }
    }

    /** Returns c. */
    double[] costs() {
        double[] costs = new double[variables + 1];
        costs[variables] = -COST_WEIGHT;
        return costs;
    }

    /** Returns A, not a copy. */
    double[][] rows() {
        return rows;
    }

    /** Returns r, not a copy. */
    double[] limits() {
        return limits;
    }

    /** The upper bound on each x, the last of which is infinite. */
    double[] upperBounds() {
        double[] bounds = new double[variables + 1];
        Arrays.fill(bounds, BOX_WIDTH);
        bounds[variables] = Double.POSITIVE_INFINITY;
        return bounds;
    }

    /** The number of pivots after which a solve has failed. */
    int pivotLimit() {
        return PIVOTS_PER_ROW_OR_COLUMN * (rows.length + variables);
    }

    /** Turns a solution into a direction. It is not clipped to the box, which would hide a wrong answer. */
    void readDirection(double[] x, double[] h) {
        for (int j = 0; j < variables; j++) {
            h[j] = x[j] - 1;
        }
    }
}
