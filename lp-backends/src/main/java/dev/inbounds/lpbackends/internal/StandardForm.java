package dev.inbounds.lpbackends.internal;

import dev.inbounds.core.lp.DirectionLp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A direction LP as the pure Java libraries are given it: minimise &lang;c, x&rang; subject to Ax &le; r, x &ge; 0, and x<sub>j</sub>
 * &le; 2 for all but the last variable.
 *
 * <p>Here x<sub>j</sub> = h<sub>j</sub> + 1, and the last variable is how far u lies below its value at the corner h =
 * -1. So r &ge; 0: the origin is feasible, and a simplex method needs no first phase. The libraries' tolerances are
 * absolute, so each row is divided by its largest slope. Rows that can never bind are left out.
 */
final class StandardForm {
    /** The upper bound on h + 1. */
    private static final double BOX_WIDTH = 2;

    /**
     * Near a stationary point the reduced costs are as small as the descent. This weight lifts them above the
     * libraries' optimality tolerances, which cannot all be set, and leaves the feasibility tolerances alone.
     */
    private static final double COST_WEIGHT = 1e6;

    private final int variables;
    private final int pivotLimit;
    private final double[][] rows;
    private final double[] limits;

    StandardForm(DirectionLp lp) {
        variables = lp.variables();
        ScaledRows scaled = ScaledRows.eachByItsSlope(lp);
        pivotLimit = scaled.pivotLimit();
        rows = new double[scaled.count()][variables + 1];
        limits = new double[rows.length];
        double[] atCorner = new double[rows.length];
        double cornerValue = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < rows.length; i++) {
            atCorner[i] = scaled.offset(i);
            for (int j = 0; j < variables; j++) {
                atCorner[i] -= scaled.gradient(i, j);
                rows[i][j] = scaled.gradient(i, j) / scaled.divisor(i);
            }
            cornerValue = Math.max(cornerValue, atCorner[i]);
        }
        for (int i = 0; i < rows.length; i++) {
            rows[i][variables] = scaled.unitOfU() / scaled.divisor(i);
            limits[i] = (cornerValue - atCorner[i]) / scaled.divisor(i);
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

    /** Each row with its limit, and then each finite upper bound as a row, for a library that has no bounds. */
    <T> List<T> rowsWithBounds(BiFunction<double[], Double, T> atMost) {
        List<T> all = new ArrayList<>(rows.length + variables);
        for (int i = 0; i < rows.length; i++) {
            all.add(atMost.apply(rows[i], limits[i]));
        }
        for (int j = 0; j < variables; j++) {
            double[] unit = new double[variables + 1];
            unit[j] = 1;
            all.add(atMost.apply(unit, BOX_WIDTH));
        }
        return all;
    }

    /** The number of pivots after which a solve has failed. */
    int pivotLimit() {
        return pivotLimit;
    }

    /** Turns a solution into a direction. It is not clipped to the box, which would hide a wrong answer. */
    void readDirection(double[] x, double[] h) {
        for (int j = 0; j < variables; j++) {
            h[j] = x[j] - 1;
        }
    }
}
