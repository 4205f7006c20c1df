package dev.inbounds.core.internal.grid;

import dev.inbounds.core.internal.geometry.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Directions to branch on under equalities over whole numbers, after Aardal, Hurkens and Lenstra (2000). The integer points
 * are given a basis that is reduced (Lenstra, Lenstra and Lovász 1982) in a norm that weights the equalities heavily. A point's
 * last coordinates in it are fixed by the equalities, and the others have few feasible values. The basis is unimodular
 * whatever the rounding, so a point is whole exactly if those coordinates are.
 */
final class Lattice {
    /** The equalities' weight rises in stages, which keeps the entries small on the way. */
    private static final double[] EQUALITY_WEIGHTS = {0x1p-16, 0x1p-8, 1, 0x1p8, 0x1p16};

    private static final double LARGEST_COEFFICIENT = 1e7;
    private static final double LOVASZ = 0.9;
    private static final int MOST_STEPS = 20_000;
    /** Sums of entries of this size are still exact. */
    private static final double LARGEST_ENTRY = 1e12;

    private final List<double[]> norm = new ArrayList<>();
    private final double[] weights;
    private final double[][] basis;
    private final double[][] inverse;
    private final double[][] orthogonal;

    private Lattice(List<double[]> equalities, double[] widths) {
        int n = widths.length;
        double widest = Arrays.stream(widths).max().orElse(1);
        weights = Arrays.stream(widths)
                .map(width -> Math.min(1e3, widest / Math.max(1, width)))
                .toArray();
        for (double[] row : equalities) {
            double unit = commonUnit(row);
            norm.add(Arrays.stream(row).map(a -> Math.rint(a / unit)).toArray());
        }
        basis = new double[n][n];
        inverse = new double[n][n];
        orthogonal = new double[n][];
        for (int k = 0; k < n; k++) {
            basis[k][k] = 1;
            inverse[k][k] = 1;
        }
    }

    /** The coordinates as linear forms, those with the fewest feasible values first. No equality may be all zeros. */
    static List<double[]> directions(List<double[]> equalities, double[] widths, WorkLimit work) {
        Lattice lattice = new Lattice(equalities, widths);
        Arrays.stream(EQUALITY_WEIGHTS).forEach(weight -> lattice.reduce(weight, work));
        List<double[]> directions = new ArrayList<>(List.of(lattice.inverse));
        Collections.reverse(directions);
        return directions;
    }

    /** The greatest common divisor to rounding, by Euclid's algorithm. Whole coefficients make a solution's residual exactly 0. */
    private static double commonUnit(double[] row) {
        double largest = Arrays.stream(row).map(Math::abs).max().orElse(1);
        double unit = largest;
        for (double coefficient : row) {
            double rest = Math.abs(Math.IEEEremainder(coefficient, unit));
            while (rest > largest / LARGEST_COEFFICIENT) {
                double next = Math.abs(Math.IEEEremainder(unit, rest));
                unit = rest;
                rest = next;
            }
            unit = largest / Math.rint(largest / unit);
        }
        return unit;
    }

    /**
     * Each form less its projection on the equalities, which leaves its value the same wherever they hold. The forms themselves
     * are so nearly parallel to the equalities that the simplex method would lose feasible points.
     */
    static List<Columns.Plane> alongEqualities(List<double[]> forms, List<Columns.Plane> equalities) {
        List<Columns.Plane> normals = new ArrayList<>();
        for (Columns.Plane equality : equalities) {
            Columns.Plane normal = withoutProjection(equality, normals);
            if (Vectors.dot(normal.slope, normal.slope) > 1e-12 * Vectors.dot(equality.slope, equality.slope)) {
                normals.add(normal);
            }
        }
        return forms.stream()
                .map(form -> withoutProjection(new Columns.Plane(form, 0), normals))
                .toList();
    }

    private static Columns.Plane withoutProjection(Columns.Plane plane, List<Columns.Plane> normals) {
        double[] slope = plane.slope;
        double offset = plane.offset;
        for (Columns.Plane normal : normals) {
            double share = Vectors.dot(slope, normal.slope) / Vectors.dot(normal.slope, normal.slope);
            slope = plus(slope, -share, normal.slope);
            offset -= share * normal.offset;
        }
        double rounding = 1e-14 * Math.sqrt(Vectors.dot(plane.slope, plane.slope));
        return new Columns.Plane(
                Arrays.stream(slope).map(a -> Math.abs(a) < rounding ? 0 : a).toArray(), offset);
    }

    private void reduce(double weight, WorkLimit work) {
        int k = 0;
        for (int step = 0; step < MOST_STEPS && k < basis.length; step++) {
            work.spend((long) (k + 1) * basis.length);
            double[] rest = embed(basis[k], weight);
            double last = 0;
            for (int j = k - 1; j >= 0; j--) {
                double share = Vectors.dot(rest, orthogonal[j]) / Vectors.dot(orthogonal[j], orthogonal[j]);
                double whole = Math.rint(share);
                if (whole != 0) {
                    if (!subtract(k, whole, j)) {
                        return;
                    }
                    rest = embed(basis[k], weight);
                }
                last = j == k - 1 ? share - whole : last;
            }
            for (int j = 0; j < k; j++) {
                double share = Vectors.dot(rest, orthogonal[j]) / Vectors.dot(orthogonal[j], orthogonal[j]);
                rest = plus(rest, -share, orthogonal[j]);
            }
            orthogonal[k] = rest;
            if (k > 0
                    && Vectors.dot(rest, rest)
                            < (LOVASZ - last * last) * Vectors.dot(orthogonal[k - 1], orthogonal[k - 1])) {
                Collections.swap(Arrays.asList(basis), k, k - 1);
                Collections.swap(Arrays.asList(inverse), k, k - 1);
                k--;
            } else {
                k++;
            }
        }
    }

    /** Takes a multiple of vector j from vector k, unless the entries would grow too large. */
    private boolean subtract(int k, double multiple, int j) {
        double[] vector = plus(basis[k], -multiple, basis[j]);
        double[] form = plus(inverse[j], multiple, inverse[k]);
        for (int c = 0; c < vector.length; c++) {
            if (!(Math.abs(vector[c]) + Math.abs(form[c]) < LARGEST_ENTRY)) {
                return false;
            }
        }
        basis[k] = vector;
        inverse[j] = form;
        return true;
    }

    private static double[] plus(double[] a, double multiple, double[] b) {
        double[] sum = new double[a.length];
        Arrays.setAll(sum, c -> a[c] + multiple * b[c]);
        return sum;
    }

    private double[] embed(double[] vector, double weight) {
        int n = vector.length;
        double[] image = new double[n + norm.size()];
        Arrays.setAll(image, c -> c < n ? weights[c] * vector[c] : weight * Vectors.dot(norm.get(c - n), vector));
        return image;
    }
}
