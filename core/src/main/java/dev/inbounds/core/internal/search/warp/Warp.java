package dev.inbounds.core.internal.search.warp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The change of coordinates z = log(1 + u / a) / log(1 + 1 / a), with an offset a for each. It keeps the unit box, and
 * stretches it near u = 0, where it is the logarithm of a variable whose zero lies at u = −a. An infinite offset changes
 * nothing, and one below −1 stretches the upper end. Beyond the box it goes on as a straight line.
 *
 * @param offsets a, for each coordinate
 */
public record Warp(List<Double> offsets) {
    static final double NONE = Double.POSITIVE_INFINITY;

    public static Warp identity(int dimension) {
        return new Warp(Collections.nCopies(dimension, NONE));
    }

    public boolean isIdentity() {
        return offsets.stream().allMatch(offset -> offset == NONE);
    }

    Warp with(int coordinate, double offset) {
        List<Double> changed = new ArrayList<>(offsets);
        changed.set(coordinate, offset);
        return new Warp(List.copyOf(changed));
    }

    static double apply(double a, double u) {
        if (a == NONE) {
            return u;
        }
        double inside = Math.max(0, Math.min(1, u));
        return StrictMath.log1p(inside / a) / StrictMath.log1p(1 / a) + (u - inside) * slope(a, inside);
    }

    private static double slope(double a, double u) {
        return a == NONE ? 1 : 1 / ((a + u) * StrictMath.log1p(1 / a));
    }

    /** z, in a new array. */
    public double[] apply(double[] u) {
        double[] z = new double[u.length];
        Arrays.setAll(z, j -> apply(offsets.get(j), u[j]));
        return z;
    }

    /** u, in a new array. The box's faces come back exactly. */
    public double[] invert(double[] z) {
        double[] u = z.clone();
        for (int j = 0; j < u.length; j++) {
            double a = offsets.get(j);
            if (a != NONE) {
                double face = Math.max(0, Math.min(1, z[j]));
                u[j] = face == 0 || face == 1
                        ? face + (z[j] - face) / slope(a, face)
                        : Math.max(0, Math.min(1, a * StrictMath.expm1(z[j] * StrictMath.log1p(1 / a))));
            }
        }
        return u;
    }

    /** dz / du in one coordinate, at a point u of the box. */
    public double slope(int coordinate, double[] u) {
        return slope(offsets.get(coordinate), u[coordinate]);
    }
}
