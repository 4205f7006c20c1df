package dev.inbounds.core.internal.geometry;

/** Arithmetic on plain arrays. */
public final class Vectors {
    private Vectors() {}

    /** The inner product. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    /** The Euclidean length. */
    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** Multiplies {@code a} by a factor, in place. */
    public static void scale(double[] a, double factor) {
        for (int j = 0; j < a.length; j++) {
            a[j] *= factor;
        }
    }

    /** Writes x + t h into {@code point}, kept in the unit box, which rounding could leave at a face. */
    public static void along(double[] x, double t, double[] h, double[] point) {
        for (int j = 0; j < point.length; j++) {
            double value = x[j] + t * h[j];
            point[j] = value < 0 ? 0 : value > 1 ? 1 : value;
        }
    }
}
