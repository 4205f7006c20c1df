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

/** The affine map from the unit box to the user's variables. The start maps to the user's start exactly. */
final class Chart {
    /** Bounds up to this many times the body's extent are kept: a box that the user chose is easier to follow. */
    private static final double LOOSEST_BOUNDS = 5;

    /** A simplex's chords are 2/n of its box. A body is thin if they are below this over n. */
    private static final double THIN = 0.1;

    final Body body;
    final double[] start;

    /** The coordinates' ranges: the free variables' own, or if turned, in multiples of the axes. */
    final Bounds box;

    private final double[] origin;
    private final double @Nullable [][] axes;

    private Chart(Body body, double[] origin, Bounds box, double @Nullable [][] axes, double[] place) {
        this.body = body;
        this.origin = origin;
        this.axes = axes;
        this.box = box;
        start = new double[origin.length];
        for (int k = 0; k < start.length; k++) {
            box.lower[k] = Math.min(box.lower[k], place[k]);
            box.upper[k] = Math.max(box.upper[k], place[k]);
            start[k] = (place[k] - box.lower[k]) / box.width(k);
        }
    }

    /** The free variables between their own bounds. */
    static Chart plain(Body body, double[] origin) {
        return new Chart(body, origin, body.box(), null, origin);
    }

    /** Whether the chords through a point already show that the bounds are not too wide. */
    static boolean fillsBounds(Body body, double[] z) {
        return plain(body, z).shortestChord(z) >= 1 / LOOSEST_BOUNDS;
    }

    /** A box that fits the body, along the variables unless the body is thin across them. */
    static Chart fitted(Body body, double[] origin, Frame frame) {
        int n = origin.length;
        Extent extent = new Extent(body, frame);
        Bounds box = body.box();
        double[][] alongVariables = Matrices.transpose(frame.axes, 0, n);
        for (int j = 0; j < n; j++) {
            double lower = Math.max(box.lower[j], frame.centre[j] - extent.reach(alongVariables[j], -1));
            double upper = Math.min(box.upper[j], frame.centre[j] + extent.reach(alongVariables[j], 1));
            if (upper > lower && (upper - lower) * LOOSEST_BOUNDS < box.width(j)) {
                box.lower[j] = lower;
                box.upper[j] = upper;
            }
        }
        Chart upright = new Chart(body, origin, box, null, origin);
        double thickness = upright.shortestChord(frame.centre);
        if (thickness >= THIN / n) {
            return upright;
        }
        double[][] units = Frame.diagonal(Frame.filled(n, 1));
        Bounds turnedBox = new Bounds(
                Arrays.stream(units)
                        .mapToDouble(unit -> -extent.reach(unit, -1))
                        .toArray(),
                Arrays.stream(units).mapToDouble(unit -> extent.reach(unit, 1)).toArray());
        if (!Arrays.stream(turnedBox.widths()).allMatch(width -> width > 0 && Double.isFinite(width))) {
            return upright;
        }
        double[] place = solver(frame.axes).apply(Vectors.minus(origin, frame.centre));
        Chart turned = new Chart(body, origin, turnedBox, frame.axes, place);
        return turned.shortestChord(frame.centre) > 4 * thickness ? turned : upright;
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
                .mapToDouble(edge -> body.chord(z, edge))
                .min()
                .orElse(1);
    }

    boolean isTurned() {
        return axes != null;
    }

    /** The change in the free variables along each edge of the unit box. */
    double[][] edges() {
        double[][] edges = Frame.diagonal(box.widths());
        double[][] turned = axes;
        if (turned != null) {
            Arrays.setAll(edges, k -> Matrices.combine(edges[k], turned));
        }
        return edges;
    }

    /** The free variables at a point of the unit box. */
    double[] toFree(double[] x) {
        double[] step = new double[origin.length];
        Arrays.setAll(step, k -> (x[k] - start[k]) * box.width(k));
        return axes == null
                ? box.clip(Body.moved(origin, 1, step))
                : Body.moved(origin, 1, Matrices.combine(step, axes));
    }

    /** The way back, from the free variables to the unit box or beyond it. */
    UnaryOperator<double[]> inverse() {
        if (axes == null) {
            return z -> IntStream.range(0, z.length)
                    .mapToDouble(k -> (z[k] - box.lower[k]) / box.width(k))
                    .toArray();
        }
        UnaryOperator<double[]> solver = solver(edges());
        return z -> Body.moved(start, 1, solver.apply(Vectors.minus(z, origin)));
    }
}
