package dev.inbounds.core.internal.grid;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The variables as the columns of a mixed-integer linear program. A position is a discrete variable's level, or a continuous
 * one's value, and is mostly its column too. Labels and uneven lists have a 0/1 column for each level, so that any function
 * of one of them is linear.
 */
final class Columns {
    private static final int MOST_INDICATORS = 200;
    private static final int PROBES = 40;
    /** A function is linear if it is within this share of its terms of a plane. */
    private static final double FLAT = 1e-12;

    private final List<Values> values;
    private final int[] first;

    /** A linear function of the columns. */
    static final class Plane {
        final double[] slope;
        final double offset;

        Plane(double[] slope, double offset) {
            this.slope = slope;
            this.offset = offset;
        }

        double value(double[] y) {
            return Vectors.dot(slope, y) + offset;
        }
    }

    Columns(List<Values> values) {
        this.values = values;
        first = new int[values.size() + 1];
        for (int j = 0; j < values.size(); j++) {
            first[j + 1] =
                    first[j] + (needsIndicators(values.get(j)) ? values.get(j).count() : 1);
        }
    }

    private static boolean needsIndicators(Values own) {
        if (own.count() < 3 || own.count() > MOST_INDICATORS) {
            return false;
        }
        double step = (own.upper() - own.lower()) / (own.count() - 1);
        return own.isLabels()
                || IntStream.range(0, own.count())
                        .anyMatch(k -> Math.abs(own.level(k) - own.lower() - k * step) > 1e-13 * k * step);
    }

    int count() {
        return first[values.size()];
    }

    int first(int variable) {
        return first[variable];
    }

    int width(int variable) {
        return first[variable + 1] - first[variable];
    }

    boolean isWhole(int variable) {
        return !values.get(variable).isContinuous();
    }

    /** The positions of the values nearest to these. */
    double[] positions(IntToDoubleFunction value) {
        return IntStream.range(0, values.size())
                .mapToDouble(
                        j -> isWhole(j) ? values.get(j).nearestLevel(value.applyAsDouble(j)) : value.applyAsDouble(j))
                .toArray();
    }

    double[] toUser(double[] positions) {
        double[] point = new double[positions.length];
        Arrays.setAll(point, j -> valueAt(j, positions[j]));
        return point;
    }

    private double valueAt(int variable, double position) {
        return isWhole(variable) ? values.get(variable).level((int) position) : position;
    }

    double[] toColumns(double[] positions) {
        double[] y = new double[count()];
        for (int j = 0; j < positions.length; j++) {
            y[first[j] + (width(j) > 1 ? (int) positions[j] : 0)] = width(j) > 1 ? 1 : positions[j];
        }
        return y;
    }

    /** A variable's position at a point of the relaxation: for 0/1 columns, their mean level. */
    double positionAt(int variable, double[] y) {
        return width(variable) == 1
                ? y[first[variable]]
                : IntStream.range(0, width(variable))
                        .mapToDouble(k -> k * y[first[variable] + k])
                        .sum();
    }

    /** The plane that a constraint agrees with at corners and inner points of a box of positions, if there is one. */
    Optional<Plane> fit(Constraint q, double[] lower, double[] upper) {
        double[] point = toUser(lower);
        double base = q.value(point);
        double[] slope = new double[count()];
        double terms = Math.abs(base);
        for (int j = 0; j < point.length; j++) {
            double kept = point[j];
            for (int k = (int) lower[j] + 1; width(j) > 1 && k <= upper[j]; k++) {
                point[j] = valueAt(j, k);
                slope[first[j] + k] = q.value(point) - base;
                terms += Math.abs(slope[first[j] + k]);
            }
            if (width(j) == 1 && upper[j] > lower[j]) {
                point[j] = valueAt(j, upper[j]);
                slope[first[j]] = (q.value(point) - base) / (upper[j] - lower[j]);
                terms += Math.abs(slope[first[j]]) * (Math.abs(lower[j]) + Math.abs(upper[j]));
            }
            point[j] = kept;
        }
        Plane plane = new Plane(slope, base - Vectors.dot(slope, toColumns(lower)));
        RandomGenerator random = new SeededStream(1);
        for (int probe = 0; probe < PROBES; probe++) {
            double[] at = new double[point.length];
            for (int j = 0; j < at.length; j++) {
                double share = probe == 0 ? 1 : probe % 4 == 0 ? random.nextInt(2) : random.nextDouble();
                double position = Math.min(upper[j], lower[j] + share * (upper[j] - lower[j]));
                at[j] = isWhole(j) ? Math.rint(position) : position;
            }
            double residual = Math.abs(q.value(toUser(at)) - Vectors.dot(slope, toColumns(at)) - plane.offset);
            if (!(Double.isFinite(residual) && residual <= FLAT * terms)) {
                return Optional.empty();
            }
        }
        return Optional.of(plane);
    }
}
