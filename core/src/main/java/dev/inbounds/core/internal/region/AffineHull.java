package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.lp.Elimination;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The solutions of Ex = e as x(z), in the reduced-gradient form of Wolfe (1963): the free variables are z, and the
 * basic ones are x_B = x⁰_B - B⁻¹N (z - z⁰), where E = [B N]. Fixed variables keep their values.
 */
final class AffineHull {
    final int[] free;

    /** For each basic variable that depends on z, its row of -B⁻¹N. */
    private final Map<Integer, double[]> basic;

    private final double[] base;

    private AffineHull(int[] free, Map<Integer, double[]> basic, double[] base) {
        this.free = free;
        this.basic = basic;
        this.base = base;
    }

    /** Gauss-Jordan elimination of consistent equalities. Each is solved for the variable with the most effect on it. */
    static AffineHull of(List<Affine> equalities, Bounds bounds) {
        int n = bounds.size();
        double[] base = bounds.anchor();
        Map<Integer, double[]> solved = new TreeMap<>();
        for (Affine equality : equalities) {
            double[] row = Arrays.copyOf(equality.slope, n + 1);
            row[n] = equality.value(base);
            double[] coarse = row.clone();
            solved.forEach((j, other) -> {
                Elimination.addRow(coarse, -coarse[j], other);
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
        Map<Integer, double[]> basic = new TreeMap<>();
        solved.forEach((j, row) -> {
            base[j] -= row[n];
            if (Arrays.stream(free).anyMatch(k -> row[k] != 0)) {
                basic.put(j, Arrays.stream(free).mapToDouble(k -> -row[k]).toArray());
            }
        });
        return new AffineHull(free, basic, base);
    }

    /** Drops only what is rounding: in nearly parallel rows, anything more would show as a residual of the equality. */
    private static void subtract(double[] target, double factor, double[] row) {
        Elimination.addRow(target, -factor, row, Elimination.ROUNDING);
    }

    /** The same hull measured from one of its points, which it then gives back exactly. */
    AffineHull through(double[] point) {
        return new AffineHull(free, basic, point.clone());
    }

    boolean isBasic(int variable) {
        return basic.containsKey(variable);
    }

    boolean moves(int variable) {
        return isBasic(variable) || Arrays.binarySearch(free, variable) >= 0;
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
        basic.forEach((j, rates) -> {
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
        basic.forEach((j, rates) -> step[j] = Vectors.dot(rates, change));
        return step;
    }

    /** The chain rule: a gradient over all variables as one over the free ones. */
    double[] reduce(double[] gradient) {
        double[] reduced = select(gradient);
        basic.forEach((j, rates) -> Elimination.addRow(reduced, gradient[j], rates));
        return reduced;
    }

    /** The point of the hull nearest to {@code x}, with each variable in units of its width. */
    double[] nearest(double[] x, double[] widths) {
        double[] z = select(x);
        if (basic.isEmpty()) {
            return z;
        }
        double[] onHull = point(z);
        double[] rightSide = new double[z.length];
        List<double[]> rows = new ArrayList<>();
        basic.forEach((j, rates) -> {
            double[] row = new double[z.length];
            Arrays.setAll(row, k -> rates[k] * widths[free[k]] / widths[j]);
            rows.add(row);
            Matrices.addRow(rightSide, (x[j] - onHull[j]) / widths[j], row, 0, row.length);
        });
        Dense.solveNormal(rows, 1, rightSide)
                .ifPresent(step -> Arrays.setAll(z, k -> z[k] + step[k] * widths[free[k]]));
        return z;
    }
}
