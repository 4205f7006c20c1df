package dev.inbounds.core.internal.geometry;

/** Arithmetic on plain arrays. */
public final class Vectors {
    private static final int SHORT = 32;

    private Vectors() {}

    /** The inner product. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    /** The inner product in four interleaved sums, which a processor adds at once. Short vectors gain nothing by that. */
    public static double interleavedDot(double[] a, double[] b) {
        if (a.length <= SHORT) {
            return dot(a, b);
        }
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int j = 0;
        for (; j < a.length - 3; j += 4) {
            first += a[j] * b[j];
            second += a[j + 1] * b[j + 1];
            third += a[j + 2] * b[j + 2];
            fourth += a[j + 3] * b[j + 3];
        }
        for (; j < a.length; j++) {
            first += a[j] * b[j];
        }
        return (first + second) + (third + fourth);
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

    /** A new array with x + t h, kept in the unit box. */
    public static double[] along(double[] x, double t, double[] h) {
        double[] point = new double[x.length];
        along(x, t, h, point);
        return point;
    }

    /** A new array with the point that lies this share of the way from {@code a} to {@code b}. */
    public static double[] between(double[] a, double share, double[] b) {
        double[] point = new double[a.length];
        for (int j = 0; j < point.length; j++) {
            point[j] = a[j] + share * (b[j] - a[j]);
        }
        return point;
    }

    /** Scales {@code a} to length 1, in place, or returns false if it has no direction. */
    public static boolean normalise(double[] a) {
        double factor = 1 / norm(a);
        if (!(factor > 0 && Double.isFinite(factor))) {
            return false;
        }
        scale(a, factor);
        return true;
    }

    /** A new array with a - b. */
    public static double[] minus(double[] a, double[] b) {
        double[] difference = new double[a.length];
        for (int j = 0; j < a.length; j++) {
            difference[j] = a[j] - b[j];
        }
        return difference;
    }

    /** The Euclidean distance. */
    public static double distance(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += (a[j] - b[j]) * (a[j] - b[j]);
        }
        return Math.sqrt(sum);
    }
}
