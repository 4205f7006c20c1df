package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.task.Cancellation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * S = {z : qᵢ(x(z)) ≤ 0 for each remaining row}, where x(z) runs over the affine hull. It answers membership, slopes,
 * and the ray query max {t : z + t d in S}: by bisection, or under many rows by a ratio test.
 */
final class ReducedSet {
    /** Nine digits put the middle of a chord well within one difference step of a kink that lies there. */
    private static final int BISECTIONS = 30;

    /** A ray that is blocked within 2^-180 of its axis has no length. */
    private static final int MOST_SCALINGS = 180;

    /** With more rows than this, testing them all at each step of a bisection is what takes the time. */
    private static final int MANY_ROWS = 600;

    final AffineHull hull;
    final Bounds bounds;
    final List<Row> rows;

    /** The rows that are bounds. */
    private final List<Row> boundRows;

    /** Only for many rows. */
    private final @Nullable ConstraintMatrix linearRows;

    /** Rays are cast from one point after another, so the linear rows' values there are kept. */
    private double[] lastPoint = {};

    private double[] lastValues = {};

    ReducedSet(AffineHull hull, Bounds bounds, List<Row> rows) {
        this.hull = hull;
        this.bounds = bounds;
        this.rows = rows;
        boundRows = rows.stream().filter(Row::isBound).toList();
        linearRows = hasManyRows() ? new ConstraintMatrix(rows, bounds.size()) : null;
    }

    /** Eliminates the equalities, and drops the bounds of the variables that they fix. */
    static ReducedSet of(Stream<Row> equalities, Stream<Row> inequalities, Bounds bounds) {
        AffineHull hull =
                AffineHull.of(equalities.map(row -> row.linear.orElseThrow()).toList(), bounds);
        return new ReducedSet(
                hull,
                bounds,
                inequalities
                        .filter(row -> !row.isBound() || hull.moves(row.variable))
                        .toList());
    }

    int dimension() {
        return hull.free.length;
    }

    /** The bounds of the free variables. */
    Bounds box() {
        return new Bounds(hull.select(bounds.lower), hull.select(bounds.upper));
    }

    /** Whether it has so many rows that they must be evaluated sparingly. */
    boolean hasManyRows() {
        return areMany(rows);
    }

    static boolean areMany(List<Row> rows) {
        return rows.size() > MANY_ROWS;
    }

    /** Each row's value from the matrix where that settles its sign, and otherwise NaN. */
    private double[] screened(double[] x) {
        if (linearRows == null) {
            return Dense.filled(rows.size(), Double.NaN);
        }
        double[] values = linearValues(linearRows, x).clone();
        double largest = Arrays.stream(x).map(Math::abs).max().orElse(0);
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.abs(values[i]) > linearRows.error(i, largest) ? values[i] : Double.NaN;
        }
        return values;
    }

    private double[] linearValues(ConstraintMatrix matrix, double[] x) {
        if (!Arrays.equals(x, lastPoint)) {
            lastValues = matrix.values(x);
            lastPoint = x;
        }
        return lastValues;
    }

    double value(Row row, double[] z) {
        return new LinearExtension(hull.point(z), bounds).valueOf(row);
    }

    double extended(ToDoubleFunction<double[]> function, double[] z) {
        return new LinearExtension(hull.point(z), bounds).valueOf(function);
    }

    double[] values(double[] z) {
        double[] x = hull.point(z);
        LinearExtension point = new LinearExtension(x, bounds);
        double[] values = screened(x);
        Arrays.setAll(values, i -> Double.isNaN(values[i]) ? point.valueOf(rows.get(i)) : values[i]);
        return values;
    }

    boolean contains(double[] z) {
        return hasManyRows()
                ? Arrays.stream(values(z)).allMatch(q -> q <= 0)
                : violated(z, rows).isEmpty();
    }

    boolean containsStrictly(double[] z) {
        return Arrays.stream(values(z)).allMatch(q -> q < 0);
    }

    /** Users' functions are called only within the bounds, so a point outside them is stopped by a bound. */
    private Optional<Row> violated(double[] z, List<Row> tested) {
        double[] x = hull.point(z);
        boolean inBounds = bounds.clip(x) == x;
        for (Row row : inBounds ? tested : boundRows) {
            if (row.isBound() != inBounds && !(row.constraint.value(x) <= 0)) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    /** The row's slope along each axis: exact if it can be, or else by differences of this share of an axis. */
    double[] slopes(Row row, double[] z, double[][] axes, double step) {
        return row.gradient(bounds.clip(hull.point(z)))
                .map(hull::reduce)
                .map(exact -> Arrays.stream(axes)
                        .mapToDouble(axis -> Vectors.dot(exact, axis))
                        .toArray())
                .orElseGet(() -> differences(row, z, axes, step));
    }

    /** Central differences, which at a kink give the mean of its two sides. */
    double[] differences(Row row, double[] z, double[][] axes, double step) {
        double[] slopes = new double[axes.length];
        for (int k = 0; k < axes.length; k++) {
            double ahead = value(row, Dense.plus(z, step, axes[k]));
            double behind = value(row, Dense.plus(z, -step, axes[k]));
            slopes[k] = Double.isFinite(ahead - behind)
                    ? (ahead - behind) / (2 * step)
                    : (Double.isFinite(ahead) ? ahead - value(row, z) : value(row, z) - behind) / step;
        }
        return slopes;
    }

    /** Where a ray leaves the set: the last multiple of its direction that is inside, and what stops it. */
    record Exit(double length, Optional<Row> row) {}

    /** Follows {@code sign} times the direction from a point of the set, on whatever scale it takes. */
    Exit exit(double[] z, int sign, double[] direction) {
        if (linearRows == null) {
            return bisect(z, sign, direction, rows, new Exit(Double.POSITIVE_INFINITY, Optional.empty()));
        }
        Cancellation.check();
        // The ray is then cut back by one nonlinear row at a time, until a whole round of them lets its end stand.
        Exit exit = ratioTest(linearRows, z, sign, direction);
        double[] end = bounds.clip(hull.point(Dense.plus(z, sign * exit.length(), direction)));
        for (int i = 0, passed = 0; passed < rows.size() && exit.length() > 0; i = (i + 1) % rows.size()) {
            Row row = rows.get(i);
            if (row.linear.isPresent() || row.constraint.value(end) <= 0) {
                passed++;
            } else {
                exit = bisect(z, sign, direction, List.of(row), new Exit(exit.length(), Optional.of(row)));
                end = bounds.clip(hull.point(Dense.plus(z, sign * exit.length(), direction)));
                passed = 0;
            }
        }
        return exit;
    }

    /** The ratio test, stopping as far short of the row as a bisection would. */
    private Exit ratioTest(ConstraintMatrix matrix, double[] z, int sign, double[] direction) {
        double[] values = linearValues(matrix, hull.point(z));
        double[] rates = matrix.rates(hull.step(direction));
        double length = Math.scalb(1.0, MOST_SCALINGS);
        Optional<Row> stop = Optional.empty();
        for (int i = 0; i < rates.length; i++) {
            double rate = sign * rates[i];
            if (rate > 0 && -values[i] < length * rate) {
                length = Math.max(0, -values[i] / rate);
                stop = Optional.of(rows.get(i));
            }
        }
        return new Exit(length - Math.scalb(length, -BISECTIONS), stop);
    }

    /** The exit by the bounds and these rows alone, short of a length that is known to be outside. */
    private Exit bisect(double[] z, int sign, double[] direction, List<Row> tested, Exit beyond) {
        double inside = 0;
        double outside = beyond.length();
        Optional<Row> stop = beyond.row();
        for (int k = 0; k < MOST_SCALINGS && outside - inside > Math.scalb(inside, -BISECTIONS); k++) {
            double t = Double.isInfinite(outside) ? Math.max(1, 2 * inside) : (inside + outside) / 2;
            Optional<Row> violated = violated(Dense.plus(z, sign * t, direction), tested);
            if (violated.isEmpty()) {
                inside = t;
            } else {
                outside = t;
                stop = violated;
            }
        }
        return new Exit(inside, stop);
    }

    /** The length of the chord through a point, in multiples of its direction. */
    double chord(double[] z, double[] direction) {
        return exit(z, 1, direction).length() + exit(z, -1, direction).length();
    }
}
