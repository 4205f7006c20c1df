package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.random.SeededStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * How far a body reaches, from outside: linear programs over its linear limits and tangents of its convex ones. Any other
 * limit is left out, since its tangents could cut off part of the body. It works in a frame's coordinates.
 */
final class Extent {
    /** A reach within this factor of a point of the body is close enough. */
    private static final double CLOSE_ENOUGH = 1.2;

    /** Room for tangents that are only as good as their differences. */
    private static final double PADDING = 0.02;

    private static final int CUTS_PER_DIRECTION = 25;
    private static final int CONVEXITY_PROBES = 40;

    /** A few seconds of pivots. Tangents are added during the first third only, so that the rest can use them. */
    private static final long MOST_WORK = 1_500_000_000L;

    private static final int LARGE_TABLEAU = 200_000;

    /** A smaller share of a tangent's slope is dropped: the padding covers it, and the programs stay sparse. */
    private static final double NEGLIGIBLE_TILT = 2e-5;

    private final Frame frame;
    private final Body relaxed;
    private final Simplex program;
    private final long mostWork;

    Extent(Body body, Frame frame) {
        this.frame = frame;
        // With a tableau so large, the full allowance would not finish the programs either.
        mostWork = (long) body.limits.size() * body.dimension() > LARGE_TABLEAU ? MOST_WORK / 10 : MOST_WORK;
        int n = body.dimension();
        relaxed = new Body(body.hull, body.bounds, seeminglyConvex(body, frame));
        Bounds everywhere =
                new Bounds(Frame.filled(n, Double.NEGATIVE_INFINITY), Frame.filled(n, Double.POSITIVE_INFINITY));
        program = new Simplex(everywhere, Frame.filled(n, 1), new double[n]);
        relaxed.limits.stream().filter(limit -> limit.linear.isPresent()).forEach(limit -> cut(limit, new double[n]));
        for (double[] axis : Frame.diagonal(Frame.filled(n, 1))) {
            cutToward(axis);
            Vectors.scale(axis, -1);
            cutToward(axis);
        }
    }

    /** Tests chords on every scale from the bounds' down to the body's. This is evidence, not proof. */
    private static List<Limit> seeminglyConvex(Body body, Frame frame) {
        List<Limit> kept = new ArrayList<>(body.limits);
        if (kept.stream().allMatch(limit -> limit.linear.isPresent())) {
            return kept;
        }
        RandomGenerator random = new SeededStream(1);
        double[] centre = body.hull.point(frame.centre);
        double[] widths = body.box().widths();
        double finest = 1;
        for (int j = 0; j < widths.length; j++) {
            finest = Math.min(finest, Math.abs(frame.axes[j][j]) / widths[j]);
        }
        for (double share = 1; share > Math.max(1e-30, finest / 8); share /= 3) {
            for (int k = 0; k < CONVEXITY_PROBES; k++) {
                double[] one = k % 2 == 0 ? centre : body.bounds.sample(centre, share, random);
                double[] other = body.bounds.sample(centre, share, random);
                if (k % 4 > 1) {
                    // Bounds may be too wide for some variables only, so half the chords take the body's own shape.
                    double[] coordinates = new double[widths.length];
                    double size = share / finest;
                    Arrays.setAll(coordinates, j -> size * (2 * random.nextDouble() - 1));
                    other = body.bounds.clip(body.hull.point(frame.point(coordinates)));
                }
                dropBulging(kept, one, body.bounds.clip(Vectors.between(one, 0.5, other)), other);
            }
        }
        return kept;
    }

    /** Drops the limits that rise above this chord in its middle, or are undefined only there. */
    private static void dropBulging(List<Limit> limits, double[] one, double[] halfway, double[] other) {
        limits.removeIf(limit -> {
            if (limit.linear.isPresent()) {
                return false;
            }
            double first = limit.constraint.value(one);
            double last = limit.constraint.value(other);
            double middle = limit.constraint.value(halfway);
            return middle > (first + last) / 2 + 1e-9 * (Math.abs(first) + Math.abs(last))
                    || (Double.isNaN(middle) && Double.isFinite(first + last));
        });
    }

    /** A bound on sign × slope·y over the body, for frame coordinates y; infinite if none was found. */
    double reach(double[] slope, int sign) {
        Simplex.Quantity goal = program.add(slope, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
        double attained = 0;
        double reach = Double.POSITIVE_INFINITY;
        for (int k = 0;
                k < CUTS_PER_DIRECTION
                        && program.work() < mostWork
                        && program.repair().isEmpty()
                        && program.push(goal, sign);
                k++) {
            reach = sign * goal.value();
            if (program.work() > mostWork / 3 || reach <= CLOSE_ENOUGH * attained) {
                break;
            }
            double[] vertex = program.point();
            attained = Math.max(
                    attained,
                    reach
                            * relaxed.exit(frame.centre, 1, Matrices.combine(vertex, frame.axes))
                                    .length());
            if (reach <= CLOSE_ENOUGH * attained) {
                break;
            }
            cutToward(vertex);
        }
        program.forget(goal);
        return reach >= attained ? reach * (1 + PADDING) : Double.POSITIVE_INFINITY;
    }

    private void cutToward(double[] coordinates) {
        Body.Exit exit = relaxed.exit(frame.centre, 1, Matrices.combine(coordinates, frame.axes));
        double[] edge = coordinates.clone();
        Vectors.scale(edge, exit.length());
        exit.limit().filter(limit -> limit.linear.isEmpty()).ifPresent(limit -> cut(limit, edge));
    }

    private void cut(Limit limit, double[] coordinates) {
        double[] z = frame.point(coordinates);
        double[] slopes = limit.linear.isPresent()
                ? relaxed.slopes(limit, z, frame.axes, Frame.DIFFERENCE_STEP)
                : relaxed.differences(limit, z, frame.axes, Frame.DIFFERENCE_STEP);
        double negligible = limit.linear.isPresent() ? 0 : NEGLIGIBLE_TILT * Vectors.norm(slopes);
        Arrays.setAll(slopes, k -> Math.abs(slopes[k]) < negligible ? 0 : slopes[k]);
        double most = Vectors.dot(slopes, coordinates) - relaxed.value(limit, z);
        if (most >= 0 && Double.isFinite(most + Vectors.norm(slopes))) {
            program.add(slopes, Double.NEGATIVE_INFINITY, most, 0);
        }
    }
}
