package dev.inbounds.core.internal.geometry;

/** Tells a kink in a constraint from curvature. */
public final class Kinks {
    /** A smaller change in a normalised slope may be the error of a finite difference. */
    private static final double NEGLIGIBLE = 1e-6;

    private Kinks() {}

    /** Takes the gradients at the start, middle and end of a segment. A smooth one is half-way changed half-way along. */
    public static boolean between(double[] here, double[] halfWay, double[] beyond) {
        double change = 0;
        double unevenness = 0;
        for (int j = 0; j < here.length; j++) {
            change += Math.abs(beyond[j] - here[j]);
            unevenness += Math.abs(beyond[j] + here[j] - 2 * halfWay[j]);
        }
        return change > NEGLIGIBLE && unevenness > change / 2;
    }
}
