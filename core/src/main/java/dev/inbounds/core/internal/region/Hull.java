package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.algebra.Cholesky;
import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The flat that the equalities and fixed values leave. The free variables z are its coordinates; the rest follow. */
final class Hull {
    final int[] free;

    /** For each variable that moves with the free ones, how fast. */
    private final Map<Integer, double[]> followers;

    private final double[] base;

    private Hull(int[] free, Map<Integer, double[]> followers, double[] base) {
        this.free = free;
        this.followers = followers;
        this.base = base;
    }

    /** Gauss-Jordan elimination of consistent equalities. Each is solved for the variable with the most effect on it. */
    static Hull of(List<Affine> equalities, Bounds bounds) {
        int n = bounds.size();
        double[] base = bounds.anchor();
        Map<Integer, double[]> solved = new TreeMap<>();
        for (Affine equality : equalities) {
            double[] row = Arrays.copyOf(equality.slope, n + 1);
            row[n] = equality.value(base);
            double[] coarse = row.clone();
            solved.forEach((j, other) -> {
                Affine.eliminate(coarse, -coarse[j], other);
                subtract(row, row[j], other);
            });
            if (IntStream.range(0, n).allMatch(j -> coarse[j] * bounds.width(j) == 0)) {
                continue;
            }
            int pivot = 0;
            for (int j = 1; j < n; j++) {
                // Near ties go to the later variable, so that a change of units does not change the choice.
                pivot = Math.abs(row[j]) * bounds.width(j) >= 0.99 * Math.abs(row[pivot]) * bounds.width(pivot)
                        ? j
                        : pivot;
            }
            if (row[pivot] * bounds.width(pivot) != 0) {
                double divisor = row[pivot];
                Arrays.setAll(row, j -> row[j] / divisor);
                for (double[] other : solved.values()) {
                    subtract(other, other[pivot], row);
                }
                solved.put(pivot, row);
            }
        }
        int[] free = IntStream.range(0, n)
                .filter(j -> bounds.width(j) > 0 && !solved.containsKey(j))
                .toArray();
        Map<Integer, double[]> followers = new TreeMap<>();
        solved.forEach((j, row) -> {
            base[j] -= row[n];
            if (Arrays.stream(free).anyMatch(k -> row[k] != 0)) {
                followers.put(j, Arrays.stream(free).mapToDouble(k -> -row[k]).toArray());
            }
        });
        return new Hull(free, followers, base);
    }

    /** Drops only what is rounding: in nearly parallel rows, anything more would show as a miss of the equality. */
    private static void subtract(double[] target, double factor, double[] row) {
        for (int j = 0; factor != 0 && j < target.length; j++) {
            double rest = target[j] - factor * row[j];
            target[j] = Math.abs(rest) < Affine.ROUNDING * Math.abs(target[j]) ? 0 : rest;
        }
    }

    /** The same flat measured from one of its points, which it then gives back exactly. */
    Hull through(double[] point) {
        return new Hull(free, followers, point.clone());
    }

    boolean follows(int variable) {
        return followers.containsKey(variable);
    }

    boolean moves(int variable) {
        return follows(variable) || Arrays.binarySearch(free, variable) >= 0;
    }

    /** The free variables' part of a vector over all of them. */
    double[] select(double[] x) {
        return Arrays.stream(free).mapToDouble(j -> x[j]).toArray();
    }

    /** A new array with the user's point. */
    double[] point(double[] z) {
        double[] x = base.clone();
        for (int k = 0; k < free.length; k++) {
            x[free[k]] = z[k];
        }
        followers.forEach((j, rates) -> {
            double change = 0;
            for (int k = 0; k < free.length; k++) {
                change += rates[k] * (z[k] - base[free[k]]);
            }
            x[j] += change;
        });
        return x;
    }

    /** The change in every variable for this change in the free ones. */
    double[] step(double[] change) {
        double[] step = new double[base.length];
        for (int k = 0; k < free.length; k++) {
            step[free[k]] = change[k];
        }
        followers.forEach((j, rates) -> step[j] = Vectors.dot(rates, change));
        return step;
    }

    /** The chain rule: a gradient over all variables as one over the free ones. */
    double[] reduce(double[] gradient) {
        double[] reduced = select(gradient);
        followers.forEach((j, rates) -> Affine.eliminate(reduced, gradient[j], rates));
        return reduced;
    }

    /** The point of the flat nearest to {@code x}, with each variable in units of its width. */
    double[] nearest(double[] x, double[] widths) {
        double[] z = select(x);
        if (followers.isEmpty()) {
            return z;
        }
        double[] onFlat = point(z);
        double[] pull = new double[z.length];
        List<double[]> rows = new ArrayList<>();
        followers.forEach((j, rates) -> {
            double[] row = new double[z.length];
            Arrays.setAll(row, k -> rates[k] * widths[free[k]] / widths[j]);
            rows.add(row);
            Matrices.addRow(pull, (x[j] - onFlat[j]) / widths[j], row, 0, row.length);
        });
        Cholesky.of(
                        Matrices.gram(rows.toArray(double[][]::new), Frame.filled(rows.size(), 1)),
                        Frame.filled(z.length, 1))
                .map(factor -> factor.colour(factor.whiten(pull)))
                .ifPresent(step -> Arrays.setAll(z, k -> z[k] + step[k] * widths[free[k]]));
        return z;
    }
}
