package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.problem.Constraint;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A linear function a·x + b, recovered from a constraint that behaves as one. */
final class Affine {
    private static final int PROBES = 40;

    /** A probe's largest residual: a share of the terms there, and a share of the largest that the bounds allow. */
    private static final double LOCAL_TOLERANCE = 1e-11;

    private static final double GLOBAL_TOLERANCE = 1e-15;

    final double[] slope;
    final double offset;

    Affine(double[] slope, double offset) {
        this.slope = slope;
        this.offset = offset;
    }

    /** Fits the constraint along each axis, and tests the fit at the {@link #probes}. */
    static Optional<Affine> of(Constraint constraint, Bounds bounds, double[][] probes) {
        double[] anchor = bounds.anchor();
        double base = constraint.value(anchor);
        double[] far = new double[anchor.length];
        double[] slope = new double[anchor.length];
        double[] probe = anchor.clone();
        for (int j = 0; j < far.length; j++) {
            far[j] = bounds.upper[j] > -bounds.lower[j] ? bounds.upper[j] : bounds.lower[j];
            probe[j] = far[j];
            slope[j] = far[j] == anchor[j] ? 0 : (constraint.value(probe) - base) / (far[j] - anchor[j]);
            probe[j] = anchor[j];
        }
        Affine secant = new Affine(slope, base - Vectors.dot(slope, anchor));
        if (!secant.fits(constraint, probes, far)) {
            return Optional.empty();
        }
        double[] exact = slope.clone();
        constraint.gradient().ifPresent(gradient -> gradient.evaluate(far, exact));
        Affine tangent = new Affine(exact, base - Vectors.dot(exact, anchor));
        return Optional.of(tangent.fits(constraint, probes, far) ? tangent : secant);
    }

    /** Corners of the bounds, and points on every scale. */
    static double[][] probes(Bounds bounds) {
        RandomGenerator random = new SeededStream(1);
        double[][] probes = new double[PROBES][];
        for (int k = 0; k < PROBES; k++) {
            double[] x = bounds.sample(bounds.anchor(), Math.pow(0.1, Math.max(0, k - PROBES / 2)), random);
            for (int j = 0; k < PROBES / 4 && j < x.length; j++) {
                x[j] = k == 0 || (k > 1 && random.nextBoolean()) ? bounds.lower[j] : bounds.upper[j];
            }
            probes[k] = x;
        }
        return probes;
    }

    private boolean fits(Constraint constraint, double[][] probes, double[] far) {
        double floor = GLOBAL_TOLERANCE * terms(far);
        for (double[] x : probes) {
            double residual = Math.abs(constraint.value(x) - value(x));
            if (!(Double.isFinite(residual) && residual <= LOCAL_TOLERANCE * terms(x) + floor)) {
                return false;
            }
        }
        return true;
    }

    double value(double[] x) {
        return Vectors.dot(slope, x) + offset;
    }

    /** The size of the terms at a point, which sets the size of the rounding error. */
    double terms(double[] x) {
        double size = Math.abs(offset);
        for (int j = 0; j < x.length; j++) {
            size += Math.abs(slope[j] * x[j]);
        }
        return size;
    }
}
