package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * The affine map z = z₀ + Σ (xₖ - startₖ) wₖ aₖ from the unit box to the free variables. The aₖ are the variables' own
 * axes or, for a thin set, a rounding transform's, and the wₖ are the box's widths. The start maps to z₀ exactly.
 */
final class UnitBoxMap {
    /** Bounds up to this many times the set's extent are kept: a box that the user chose is easier to follow. */
    private static final double LOOSEST_BOUNDS = 5;

    /** A simplex's chords are 2/n of its box. A set is thin if they are below this over n. */
    private static final double THIN = 0.1;

    final ReducedSet set;
    final double[] start;

    /** The coordinates' ranges: the free variables' own, or if rounded, in multiples of the axes. */
    final Bounds box;

    private final double[] origin;
    private final double @Nullable [][] axes;

    private UnitBoxMap(ReducedSet set, double[] origin, Bounds box, double @Nullable [][] axes, double[] originInBox) {
        this.set = set;
        this.origin = origin;
        this.axes = axes;
        this.box = box;
        start = new double[origin.length];
        for (int k = 0; k < start.length; k++) {
            box.lower[k] = Math.min(box.lower[k], originInBox[k]);
            box.upper[k] = Math.max(box.upper[k], originInBox[k]);
            start[k] = (originInBox[k] - box.lower[k]) / box.width(k);
        }
    }

    /** The free variables between their own bounds. */
    static UnitBoxMap ofBounds(ReducedSet set, double[] origin) {
        return new UnitBoxMap(set, origin, set.box(), null, origin);
    }

    /** Whether the chords through a point already show that the bounds are not too wide. */
    static boolean fillsBounds(ReducedSet set, double[] z) {
        return ofBounds(set, z).shortestChord(z) >= 1 / LOOSEST_BOUNDS;
    }

    /** A box that fits the set, along the variables unless the set is thin across them. */
    static UnitBoxMap fitted(ReducedSet set, double[] origin, RoundingTransform rounding) {
        int n = origin.length;
        OuterApproximation outer = new OuterApproximation(set, rounding);
        Bounds box = set.box();
        double[][] alongVariables = Matrices.transpose(rounding.axes, 0, n);
        for (int j = 0; j < n; j++) {
            double lower = Math.max(box.lower[j], rounding.centre[j] - outer.support(alongVariables[j], -1));
            double upper = Math.min(box.upper[j], rounding.centre[j] + outer.support(alongVariables[j], 1));
            if (upper > lower && (upper - lower) * LOOSEST_BOUNDS < box.width(j)) {
                box.lower[j] = lower;
                box.upper[j] = upper;
            }
        }
        UnitBoxMap axisAligned = new UnitBoxMap(set, origin, box, null, origin);
        double thickness = axisAligned.shortestChord(rounding.centre);
        if (thickness >= THIN / n) {
            return axisAligned;
        }
        double[][] units = Dense.diagonal(Dense.filled(n, 1));
        Bounds roundedBox = new Bounds(
                Arrays.stream(units)
                        .mapToDouble(unit -> -outer.support(unit, -1))
                        .toArray(),
                Arrays.stream(units).mapToDouble(unit -> outer.support(unit, 1)).toArray());
        if (!Arrays.stream(roundedBox.widths()).allMatch(width -> width > 0 && Double.isFinite(width))) {
            return axisAligned;
        }
        double[] originInBox = solver(rounding.axes).apply(Vectors.minus(origin, rounding.centre));
        UnitBoxMap rounded = new UnitBoxMap(set, origin, roundedBox, rounding.axes, originInBox);
        return rounded.shortestChord(rounding.centre) > 4 * thickness ? rounded : axisAligned;
    }

    /** Finds the multiples of the axes that make up a step. */
    private static UnaryOperator<double[]> solver(double[][] axes) {
        double[][] rows = Matrices.transpose(axes, 0, axes.length);
        double[] sizes = Arrays.stream(rows).mapToDouble(Vectors::norm).toArray();
        for (int j = 0; j < rows.length; j++) {
            Vectors.scale(rows[j], 1 / sizes[j]);
        }
        DecompositionSolver factors = new QRDecomposition(MatrixUtils.createRealMatrix(rows), -1).getSolver();
        return step -> factors.solve(new ArrayRealVector(step).ebeDivide(new ArrayRealVector(sizes)))
                .toArray();
    }

    /** The shortest chord through a point along a coordinate, as a share of the box. */
    double shortestChord(double[] z) {
        return Arrays.stream(edges())
                .mapToDouble(edge -> set.chord(z, edge))
                .min()
                .orElse(1);
    }

    boolean isRounded() {
        return axes != null;
    }

    /** The change in the free variables along each edge of the unit box. */
    double[][] edges() {
        double[][] edges = Dense.diagonal(box.widths());
        double[][] rounded = axes;
        if (rounded != null) {
            Arrays.setAll(edges, k -> Matrices.combine(edges[k], rounded));
        }
        return edges;
    }

    /** The free variables at a point of the unit box. */
    double[] toFree(double[] x) {
        double[] step = new double[origin.length];
        Arrays.setAll(step, k -> (x[k] - start[k]) * box.width(k));
        return axes == null
                ? box.clip(Dense.plus(origin, 1, step))
                : Dense.plus(origin, 1, Matrices.combine(step, axes));
    }

    /** The way back, from the free variables to the unit box or beyond it. */
    UnaryOperator<double[]> inverse() {
        if (axes == null) {
            return z -> IntStream.range(0, z.length)
                    .mapToDouble(k -> (z[k] - box.lower[k]) / box.width(k))
                    .toArray();
        }
        UnaryOperator<double[]> solver = solver(edges());
        return z -> Dense.plus(start, 1, solver.apply(Vectors.minus(z, origin)));
    }
}
