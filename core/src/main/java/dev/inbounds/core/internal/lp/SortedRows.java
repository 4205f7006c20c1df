package dev.inbounds.core.internal.lp;

import dev.inbounds.core.lp.DirectionLp;
import java.util.Arrays;

/**
 * An LP's rows, sorted into those that need the simplex method and those that do not.
 *
 * <p>Most rows of a real direction LP come from bounds, and have one variable. At a given level of u, such a row is a
 * bound on that variable. So these rows make a box that grows with the level, and stay out of the tableau.
 */
final class SortedRows {
    /** The rows for the tableau; the first is the one to start from. */
    int[] dense = {};

    int denseCount;

    /** The sum of each row's absolute slopes. */
    double[] norms = {};

    double largestNorm;

    /** A lower bound on the optimum, proved by {@link #floorRow} alone or with {@link #floorPartner}. */
    double floor;

    int floorRow;
    int floorPartner;

    /** Whether any row went into the box. */
    boolean boxed;

    /** The row that bounds h<sub>j</sub> from below, at 2j, and from above, at 2j + 1; or -1. */
    private int[] sides = {};

    private double[] sideOffsets = {};
    private double[] sideReaches = {};

    void sort(DirectionLp lp, boolean useBox) {
        if (lp.rows() > norms.length) {
            norms = new double[lp.rows()];
            dense = new int[lp.rows()];
        }
        boxed = false;
        floor = Double.NEGATIVE_INFINITY;
        floorPartner = -1;
        double highest = Double.NEGATIVE_INFINITY;
        double largest = 0;
        int start = 0;
        int count = 0;
        for (int i = 0; i < lp.rows(); i++) {
            boolean isDense = useBox ? measureOrBox(lp, i) : measure(lp, i);
            largest = Math.max(largest, norms[i]);
            double least = lp.offset(i) - norms[i];
            if (isDense) {
                start = ifBelow(highest, least, count, start);
                highest = Math.max(highest, least);
                dense[count++] = i;
            } else {
                raiseFloor(least, i);
            }
        }
        largestNorm = largest;
        // A start from the row with the highest minimum keeps steep rows from swamping flat ones.
        int first = dense[start];
        dense[start] = dense[0];
        dense[0] = first;
        raiseFloor(highest, first);
        if (boxed) {
            raiseFloorUntilTheBoxOpens(lp);
        }
        keepThoseThatCanBind(lp, count);
    }

    private void raiseFloor(double least, int row) {
        if (least > floor) {
            floor = least;
            floorRow = row;
        }
    }

    /** Returns {@code a < b ? then : otherwise} with no branch, since these comparisons cannot be predicted. */
    private static int ifBelow(double a, double b, int then, int otherwise) {
        return otherwise ^ ((then ^ otherwise) & (int) (Double.doubleToRawLongBits(a - b) >> 63));
    }

    /** Sets the row's norm, and returns whether the row needs the tableau. */
    private boolean measure(DirectionLp lp, int row) {
        double norm = 0;
        for (int j = 0; j < lp.variables(); j++) {
            norm += Math.abs(lp.gradient(row, j));
        }
        norms[row] = norm;
        return norm > 0;
    }

    /** The same, but a row with one variable goes into the box if there is room. */
    private boolean measureOrBox(DirectionLp lp, int row) {
        int n = lp.variables();
        int first = 0;
        while (first < n && lp.gradient(row, first) == 0) {
            first++;
        }
        int second = first + 1;
        while (second < n && lp.gradient(row, second) == 0) {
            second++;
        }
        double norm = first < n ? Math.abs(lp.gradient(row, first)) : 0;
        for (int j = second; j < n; j++) {
            norm += Math.abs(lp.gradient(row, j));
        }
        norms[row] = norm;
        return second < n || (first < n && !addToBox(lp, row, first));
    }

    private boolean addToBox(DirectionLp lp, int row, int variable) {
        if (!boxed) {
            int length = 2 * lp.variables();
            if (length > sides.length) {
                sides = new int[length];
                sideOffsets = new double[length];
                sideReaches = new double[length];
            }
            Arrays.fill(sides, 0, length, -1);
            boxed = true;
        }
        int side = 2 * variable + (lp.gradient(row, variable) > 0 ? 1 : 0);
        double reach = 1 / norms[row];
        if (sides[side] >= 0 || Double.isInfinite(reach)) {
            return false;
        }
        sides[side] = row;
        sideOffsets[side] = lp.offset(row);
        sideReaches[side] = reach;
        return true;
    }

    private void raiseFloorUntilTheBoxOpens(DirectionLp lp) {
        for (int j = 0; j < lp.variables(); j++) {
            int below = sides[2 * j];
            int above = sides[2 * j + 1];
            if (below >= 0 && above >= 0) {
                double level = (norms[above] * lp.offset(below) + norms[below] * lp.offset(above))
                        / (norms[below] + norms[above]);
                if (level > floor) {
                    floor = level;
                    floorRow = below;
                    floorPartner = above;
                }
            }
        }
    }

    private void keepThoseThatCanBind(DirectionLp lp, int count) {
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int i = dense[k];
            dense[kept] = i;
            kept += ifBelow(lp.offset(i) + norms[i], floor, 0, 1);
        }
        denseCount = kept;
    }

    /** How far h<sub>j</sub> may go in the direction {@code sign}, 1 or -1, at this level of u. */
    double extent(int variable, double sign, double level) {
        if (!boxed) {
            return 1;
        }
        int side = side(variable, sign);
        if (sides[side] < 0) {
            return 1;
        }
        double extent = (level - sideOffsets[side]) * sideReaches[side];
        return extent > 1 ? 1 : extent < -1 ? -1 : extent;
    }

    /** The rate at which that extent grows with the level. */
    double growth(int variable, double sign, double level) {
        return extent(variable, sign, level) < 1 ? sideReaches[side(variable, sign)] : 0;
    }

    /** The row that sets that extent, if it is below 1. */
    int rowOf(int variable, double sign) {
        return sides[side(variable, sign)];
    }

    private static int side(int variable, double sign) {
        return 2 * variable + 1 - (int) (Double.doubleToRawLongBits(sign) >>> 63);
    }
}
