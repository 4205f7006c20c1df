package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What the inequalities and bounds leave of the hull, in its coordinates z. */
final class Body {
    /** Nine digits put the middle of a chord well within one difference step of a kink that lies there. */
    private static final int BISECTIONS = 30;

    /** A ray that is blocked within 2^-180 of its axis has no length. */
    private static final int MOST_SCALINGS = 180;

    final Hull hull;
    final Bounds bounds;
    final List<Limit> limits;

    Body(Hull hull, Bounds bounds, List<Limit> limits) {
        this.hull = hull;
        this.bounds = bounds;
        this.limits = limits;
    }

    int dimension() {
        return hull.free.length;
    }

    /** The bounds of the free variables. */
    Bounds box() {
        return new Bounds(hull.select(bounds.lower), hull.select(bounds.upper));
    }

    double value(Limit limit, double[] z) {
        double[] x = hull.point(z);
        return limit.value(x, bounds.clip(x), bounds);
    }

    double[] values(double[] z) {
        double[] x = hull.point(z);
        double[] clipped = bounds.clip(x);
        double[] values = new double[limits.size()];
        Arrays.setAll(values, i -> limits.get(i).value(x, clipped, bounds));
        return values;
    }

    boolean contains(double[] z) {
        return broken(z).isEmpty();
    }

    boolean surrounds(double[] z) {
        return Arrays.stream(values(z)).allMatch(q -> q < 0);
    }

    /** A limit that the point breaks. */
    Optional<Limit> broken(double[] z) {
        double[] x = hull.point(z);
        boolean inBounds = bounds.clip(x) == x;
        for (Limit limit : limits) {
            if (limit.isBound() != inBounds && !(limit.constraint.value(x) <= 0)) {
                return Optional.of(limit);
            }
        }
        return Optional.empty();
    }

    /** The limit's slope along each axis: exact if it can be, or else by differences of this share of an axis. */
    double[] slopes(Limit limit, double[] z, double[][] axes, double step) {
        return limit.gradient(bounds.clip(hull.point(z)))
                .map(hull::reduce)
                .map(exact -> Arrays.stream(axes)
                        .mapToDouble(axis -> Vectors.dot(exact, axis))
                        .toArray())
                .orElseGet(() -> differences(limit, z, axes, step));
    }

    /** Central differences, which at a kink give the mean of its two sides. */
    double[] differences(Limit limit, double[] z, double[][] axes, double step) {
        double[] slopes = new double[axes.length];
        for (int k = 0; k < axes.length; k++) {
            double ahead = value(limit, moved(z, step, axes[k]));
            double behind = value(limit, moved(z, -step, axes[k]));
            slopes[k] = Double.isFinite(ahead - behind)
                    ? (ahead - behind) / (2 * step)
                    : (Double.isFinite(ahead) ? ahead - value(limit, z) : value(limit, z) - behind) / step;
        }
        return slopes;
    }

    /** Where a ray leaves the body: the last multiple of its direction that is inside, and what stops it. */
    record Exit(double length, Optional<Limit> limit) {}

    /** Follows {@code sign} times the direction from a point of the body, on whatever scale it takes. */
    Exit exit(double[] z, int sign, double[] direction) {
        double inside = 0;
        double outside = Double.POSITIVE_INFINITY;
        Optional<Limit> stop = Optional.empty();
        for (int k = 0; k < MOST_SCALINGS && outside - inside > Math.scalb(inside, -BISECTIONS); k++) {
            double t = Double.isInfinite(outside) ? Math.max(1, 2 * inside) : (inside + outside) / 2;
            Optional<Limit> broken = broken(moved(z, sign * t, direction));
            if (broken.isEmpty()) {
                inside = t;
            } else {
                outside = t;
                stop = broken;
            }
        }
        return new Exit(inside, stop);
    }

    /** The length of the chord through a point, in multiples of its direction. */
    double chord(double[] z, double[] direction) {
        return exit(z, 1, direction).length() + exit(z, -1, direction).length();
    }

    static double[] moved(double[] z, double t, double[] direction) {
        double[] point = z.clone();
        Matrices.addRow(point, t, direction, 0, point.length);
        return point;
    }
}
