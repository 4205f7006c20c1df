package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.lp.GeneralSimplex;
import dev.inbounds.core.internal.random.SeededStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Upper bounds on the support function h(d) = max {d·y : y in S}, in a rounding transform's coordinates y. Each is an
 * LP over the linear rows and tangents of the convex ones, refined by Veinott's (1967) supporting hyperplane method:
 * cut where the ray from the centre to the LP's vertex leaves S. Rows that are not convex are left out, since their
 * tangents could cut off part of S.
 */
final class OuterApproximation {
    /** A bound within this factor of a point of the set is close enough. */
    private static final double CLOSE_ENOUGH = 1.2;

    /** Room for tangents that are only as good as their differences. */
    private static final double PADDING = 0.02;

    private static final int CUTS_PER_DIRECTION = 25;
    private static final int CONVEXITY_PROBES = 40;

    /** A few seconds of pivots. Tangents are added during the first third only, so that the rest can use them. */
    private static final long MOST_WORK = 1_500_000_000L;

    private static final int LARGE_TABLEAU = 200_000;

    /** A smaller share of a tangent's slope is dropped: the padding covers it, and the programs stay sparse. */
    private static final double NEGLIGIBLE_SLOPE = 2e-5;

    private final RoundingTransform rounding;
    private final ReducedSet relaxed;
    private final GeneralSimplex program;
    private final long mostWork;

    OuterApproximation(ReducedSet set, RoundingTransform rounding) {
        this.rounding = rounding;
        // With a tableau so large, the full allowance would not finish the programs either.
        mostWork = (long) set.rows.size() * set.dimension() > LARGE_TABLEAU ? MOST_WORK / 10 : MOST_WORK;
        int n = set.dimension();
        relaxed = new ReducedSet(set.hull, set.bounds, seeminglyConvex(set, rounding));
        program = GeneralSimplex.free(Dense.filled(n, 1));
        relaxed.rows.stream().filter(row -> row.linear.isPresent()).forEach(row -> cut(row, new double[n]));
        for (double[] axis : Dense.diagonal(Dense.filled(n, 1))) {
            cutToward(axis);
            Vectors.scale(axis, -1);
            cutToward(axis);
        }
    }

    /** Tests chords on every scale from the bounds' down to the set's. This is evidence, not proof. */
    private static List<Row> seeminglyConvex(ReducedSet set, RoundingTransform rounding) {
        List<Row> kept = new ArrayList<>(set.rows);
        if (kept.stream().allMatch(row -> row.linear.isPresent())) {
            return kept;
        }
        RandomGenerator random = new SeededStream(1);
        double[] centre = set.hull.point(rounding.centre);
        double[] widths = set.box().widths();
        double finest = 1;
        for (int j = 0; j < widths.length; j++) {
            finest = Math.min(finest, Math.abs(rounding.axes[j][j]) / widths[j]);
        }
        for (double share = 1; share > Math.max(1e-30, finest / 8); share /= 3) {
            for (int k = 0; k < CONVEXITY_PROBES; k++) {
                double[] one = k % 2 == 0 ? centre : set.bounds.sample(centre, share, random);
                double[] other = set.bounds.sample(centre, share, random);
                if (k % 4 > 1) {
                    // Bounds may be too wide for some variables only, so half the chords take the set's own shape.
                    double[] coordinates = new double[widths.length];
                    double size = share / finest;
                    Arrays.setAll(coordinates, j -> size * (2 * random.nextDouble() - 1));
                    other = set.bounds.clip(set.hull.point(rounding.point(coordinates)));
                }
                dropNonconvex(kept, one, set.bounds.clip(Vectors.between(one, 0.5, other)), other);
            }
        }
        return kept;
    }

    /** Drops the rows that rise above this chord in its middle, or are undefined only there. */
    private static void dropNonconvex(List<Row> rows, double[] one, double[] halfway, double[] other) {
        rows.removeIf(row -> {
            if (row.linear.isPresent()) {
                return false;
            }
            double first = row.constraint.value(one);
            double last = row.constraint.value(other);
            double middle = row.constraint.value(halfway);
            return middle > (first + last) / 2 + 1e-9 * (Math.abs(first) + Math.abs(last))
                    || (Double.isNaN(middle) && Double.isFinite(first + last));
        });
    }

    /** A bound on sign × slope·y over the set, for rounded coordinates y; infinite if none was found. */
    double support(double[] slope, int sign) {
        GeneralSimplex.Quantity objective = program.add(slope, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
        double attained = 0;
        double support = Double.POSITIVE_INFINITY;
        for (int k = 0;
                k < CUTS_PER_DIRECTION
                        && program.work() < mostWork
                        && program.makeFeasible().isEmpty()
                        && program.optimise(objective, sign);
                k++) {
            support = sign * objective.value();
            if (program.work() > mostWork / 3 || support <= CLOSE_ENOUGH * attained) {
                break;
            }
            double[] vertex = program.point();
            attained = Math.max(
                    attained,
                    support
                            * relaxed.exit(rounding.centre, 1, Matrices.combine(vertex, rounding.axes))
                                    .length());
            if (support <= CLOSE_ENOUGH * attained) {
                break;
            }
            cutToward(vertex);
        }
        program.remove(objective);
        return support >= attained ? support * (1 + PADDING) : Double.POSITIVE_INFINITY;
    }

    private void cutToward(double[] coordinates) {
        ReducedSet.Exit exit = relaxed.exit(rounding.centre, 1, Matrices.combine(coordinates, rounding.axes));
        double[] edge = coordinates.clone();
        Vectors.scale(edge, exit.length());
        exit.row().filter(row -> row.linear.isEmpty()).ifPresent(row -> cut(row, edge));
    }

    private void cut(Row row, double[] coordinates) {
        double[] z = rounding.point(coordinates);
        double[] slopes = row.linear.isPresent()
                ? relaxed.slopes(row, z, rounding.axes, RoundingTransform.DIFFERENCE_STEP)
                : relaxed.differences(row, z, rounding.axes, RoundingTransform.DIFFERENCE_STEP);
        double negligible = row.linear.isPresent() ? 0 : NEGLIGIBLE_SLOPE * Vectors.norm(slopes);
        Arrays.setAll(slopes, k -> Math.abs(slopes[k]) < negligible ? 0 : slopes[k]);
        double most = Vectors.dot(slopes, coordinates) - relaxed.value(row, z);
        if (most >= 0 && Double.isFinite(most + Vectors.norm(slopes))) {
            program.add(slopes, Double.NEGATIVE_INFINITY, most, 0);
        }
    }
}
