package dev.inbounds.core.internal.minimise;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import java.util.Arrays;

/**
 * The point nearest to a target within half-spaces that arrive one at a time: the dual active-set method of Goldfarb and
 * Idnani (1983). Each arrival costs one update, which is what cutting planes need and the QP libraries do not offer.
 */
final class LeastDistance {
    /** A unit normal with less than this outside the span of the active ones lies in it. */
    private static final double DEPENDENT = 1e-9;

    private final double[] point;

    /** The active normals are {@code triangle[k]} combinations of this orthonormal basis. */
    private final double[][] basis;

    private final double[][] triangle;
    private final double[] multipliers;
    private final double[] lengths;
    private final int[] labels;
    private int active;

    LeastDistance(double[] target) {
        int n = target.length;
        point = target.clone();
        basis = new double[n][];
        triangle = new double[n][];
        multipliers = new double[n];
        lengths = new double[n];
        labels = new int[n];
    }

    /** The nearest point so far; not a copy. */
    double[] point() {
        return point;
    }

    int activeCount() {
        return active;
    }

    int label(int k) {
        return labels[k];
    }

    double multiplier(int k) {
        return multipliers[k] / lengths[k];
    }

    /** Moves onto the half-space with this normal that the point breaks by {@code excess}; false if there is no way. */
    boolean enforce(int label, double[] normal, double excess) {
        double length = Vectors.norm(normal);
        double left = excess / length;
        double gained = 0;
        while (Double.isFinite(left)) {
            double[] outside = normal.clone();
            Vectors.scale(outside, 1 / length);
            double[] along = removeSpan(outside);
            double room = active < point.length ? Vectors.norm(outside) : 0;
            double[] losses = solveTriangle(along);
            int blocking = firstToVanish(losses);
            double full = room > DEPENDENT ? left / (room * room) : Double.POSITIVE_INFINITY;
            double step = blocking < 0 ? full : Math.min(full, multipliers[blocking] / losses[blocking]);
            if (Double.isInfinite(step)) {
                return false;
            }
            if (room > DEPENDENT) {
                Matrices.addRow(point, -step, outside, 0, point.length);
                left -= step * room * room;
            }
            Matrices.addRow(multipliers, -step, losses, 0, active);
            gained += step;
            if (step == full) {
                Vectors.scale(outside, 1 / room);
                along[active] = room;
                basis[active] = outside;
                triangle[active] = along;
                multipliers[active] = gained;
                lengths[active] = length;
                labels[active++] = label;
                return true;
            }
            drop(blocking);
        }
        return false;
    }

    /** Gram-Schmidt. Where most of the vector cancels, a second pass restores the digits. */
    private double[] removeSpan(double[] vector) {
        double[] along = new double[point.length];
        for (int pass = 0; pass == 0 || (pass == 1 && Vectors.norm(vector) < 0.1); pass++) {
            for (int k = 0; k < active; k++) {
                double share = Vectors.interleavedDot(basis[k], vector);
                along[k] += share;
                Matrices.addRow(vector, -share, basis[k], 0, vector.length);
            }
        }
        return along;
    }

    private double[] solveTriangle(double[] along) {
        double[] solution = Arrays.copyOf(along, active);
        for (int k = active - 1; k >= 0; k--) {
            solution[k] /= triangle[k][k];
            Matrices.addRow(solution, -solution[k], triangle[k], 0, k);
        }
        return solution;
    }

    private int firstToVanish(double[] losses) {
        int first = -1;
        for (int k = 0; k < active; k++) {
            if (losses[k] > DEPENDENT * DEPENDENT
                    && (first < 0 || multipliers[k] * losses[first] < multipliers[first] * losses[k])) {
                first = k;
            }
        }
        return first;
    }

    /** Closes the gap in the triangle with Givens rotations. */
    private void drop(int index) {
        active--;
        for (int k = index; k < active; k++) {
            triangle[k] = triangle[k + 1];
            multipliers[k] = multipliers[k + 1];
            lengths[k] = lengths[k + 1];
            labels[k] = labels[k + 1];
        }
        for (int k = index; k < active; k++) {
            double radius = Math.sqrt(triangle[k][k] * triangle[k][k] + triangle[k][k + 1] * triangle[k][k + 1]);
            double cos = triangle[k][k] / radius;
            double sin = triangle[k][k + 1] / radius;
            for (int later = k; later < active; later++) {
                double first = triangle[later][k];
                triangle[later][k] = cos * first + sin * triangle[later][k + 1];
                triangle[later][k + 1] = cos * triangle[later][k + 1] - sin * first;
            }
            double[] one = basis[k];
            double[] next = basis[k + 1];
            for (int j = 0; j < one.length; j++) {
                double first = one[j];
                one[j] = cos * first + sin * next[j];
                next[j] = cos * next[j] - sin * first;
            }
        }
    }
}
