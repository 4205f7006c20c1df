package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.task.Cancellation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the inequalities and bounds leave of the hull, in its coordinates z. */
final class Body {
    /** Nine digits put the middle of a chord well within one difference step of a kink that lies there. */
    private static final int BISECTIONS = 30;

    /** A ray that is blocked within 2^-180 of its axis has no length. */
    private static final int MOST_SCALINGS = 180;

    /** With more limits than this, testing them all at each step of a bisection is what takes the time. */
    private static final int MANY_LIMITS = 600;

    final Hull hull;
    final Bounds bounds;
    final List<Limit> limits;

    /** The limits that are bounds. */
    private final List<Limit> edges;

    /** Only for many limits. */
    private final @Nullable Planes planes;

    /** Rays are cast from one point after another, so the planes' values there are kept. */
    private double[] lastPoint = {};

    private double[] lastValues = {};

    Body(Hull hull, Bounds bounds, List<Limit> limits) {
        this.hull = hull;
        this.bounds = bounds;
        this.limits = limits;
        edges = limits.stream().filter(Limit::isBound).toList();
        planes = hasManyLimits() ? new Planes(limits, bounds.size()) : null;
    }

    int dimension() {
        return hull.free.length;
    }

    /** The bounds of the free variables. */
    Bounds box() {
        return new Bounds(hull.select(bounds.lower), hull.select(bounds.upper));
    }

    /** Whether it has so many limits that they must be evaluated sparingly. */
    boolean hasManyLimits() {
        return areMany(limits);
    }

    static boolean areMany(List<Limit> limits) {
        return limits.size() > MANY_LIMITS;
    }

    /** Each limit's value where its plane leaves no doubt of the sign, and otherwise NaN. */
    private double[] screened(double[] x) {
        if (planes == null) {
            return Frame.filled(limits.size(), Double.NaN);
        }
        double[] values = planeValues(planes, x).clone();
        double largest = Arrays.stream(x).map(Math::abs).max().orElse(0);
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.abs(values[i]) > planes.error(i, largest) ? values[i] : Double.NaN;
        }
        return values;
    }

    private double[] planeValues(Planes matrix, double[] x) {
        if (!Arrays.equals(x, lastPoint)) {
            lastValues = matrix.values(x);
            lastPoint = x;
        }
        return lastValues;
    }

    double value(Limit limit, double[] z) {
        return new Overshoot(hull.point(z), bounds).valueOf(limit);
    }

    double[] values(double[] z) {
        double[] x = hull.point(z);
        Overshoot point = new Overshoot(x, bounds);
        double[] values = screened(x);
        Arrays.setAll(values, i -> Double.isNaN(values[i]) ? point.valueOf(limits.get(i)) : values[i]);
        return values;
    }

    boolean contains(double[] z) {
        return hasManyLimits()
                ? Arrays.stream(values(z)).allMatch(q -> q <= 0)
                : broken(z, limits).isEmpty();
    }

    boolean surrounds(double[] z) {
        return Arrays.stream(values(z)).allMatch(q -> q < 0);
    }

    /** Users' functions are called only within the bounds, so a point outside them is stopped by a bound. */
    private Optional<Limit> broken(double[] z, List<Limit> tested) {
        double[] x = hull.point(z);
        boolean inBounds = bounds.clip(x) == x;
        for (Limit limit : inBounds ? tested : edges) {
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
        if (planes == null) {
            return bisect(z, sign, direction, limits, new Exit(Double.POSITIVE_INFINITY, Optional.empty()));
        }
        Cancellation.check();
        // The ray is then cut back by one curved limit at a time, until a whole round of them lets its end stand.
        Exit exit = firstPlane(planes, z, sign, direction);
        double[] end = bounds.clip(hull.point(moved(z, sign * exit.length(), direction)));
        for (int i = 0, passed = 0; passed < limits.size() && exit.length() > 0; i = (i + 1) % limits.size()) {
            Limit limit = limits.get(i);
            if (limit.linear.isPresent() || limit.constraint.value(end) <= 0) {
                passed++;
            } else {
                exit = bisect(z, sign, direction, List.of(limit), new Exit(exit.length(), Optional.of(limit)));
                end = bounds.clip(hull.point(moved(z, sign * exit.length(), direction)));
                passed = 0;
            }
        }
        return exit;
    }

    /** The ratio test, stopping as far short of the plane as a bisection would. */
    private Exit firstPlane(Planes matrix, double[] z, int sign, double[] direction) {
        double[] values = planeValues(matrix, hull.point(z));
        double[] rates = matrix.rates(hull.step(direction));
        double length = Math.scalb(1.0, MOST_SCALINGS);
        Optional<Limit> stop = Optional.empty();
        for (int i = 0; i < rates.length; i++) {
            double rate = sign * rates[i];
            if (rate > 0 && -values[i] < length * rate) {
                length = Math.max(0, -values[i] / rate);
                stop = Optional.of(limits.get(i));
            }
        }
        return new Exit(length - Math.scalb(length, -BISECTIONS), stop);
    }

    /** The exit by the bounds and these limits alone, short of a length that is known to be outside. */
    private Exit bisect(double[] z, int sign, double[] direction, List<Limit> tested, Exit beyond) {
        double inside = 0;
        double outside = beyond.length();
        Optional<Limit> stop = beyond.limit();
        for (int k = 0; k < MOST_SCALINGS && outside - inside > Math.scalb(inside, -BISECTIONS); k++) {
            double t = Double.isInfinite(outside) ? Math.max(1, 2 * inside) : (inside + outside) / 2;
            Optional<Limit> broken = broken(moved(z, sign * t, direction), tested);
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
