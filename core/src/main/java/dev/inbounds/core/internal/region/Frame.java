package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.algebra.Cholesky;
import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import java.util.Arrays;
import java.util.Optional;

/** A point well inside a body, and axes along which the body looks round from there: each is half a chord. */
final class Frame {
    private static final int MOST_SWEEPS = 40;

    /** Caps the stretch of one sweep at 1,000 times, which rough slopes can still support. */
    private static final double RIDGE = 1e-6;

    /** A body that is more than this many times longer than its chords gets new axes. */
    private static final double ROUND_ENOUGH = 4;

    static final double DIFFERENCE_STEP = 1e-4;

    final double[][] axes;
    double[] centre;
    private final Body body;

    /** Moves to the middle of one chord after another, and turns the axes by the walls that the chords meet. */
    Frame(Body body, double[] inside) {
        this.body = body;
        centre = inside;
        axes = diagonal(body.box().widths());
        for (int sweep = 0; sweep < MOST_SWEEPS && axes.length > 0; sweep++) {
            double moved = 0;
            for (double[] axis : axes) {
                moved = Math.max(moved, centreAlong(axis));
            }
            // Turning is dear, and a point near a corner looks thin only until it has moved out.
            boolean settled = moved < 0.5;
            if ((settled || sweep % 4 == 3) && (sweep == MOST_SWEEPS - 1 || !turn()) && settled) {
                break;
            }
        }
    }

    static double[][] diagonal(double[] lengths) {
        double[][] axes = new double[lengths.length][lengths.length];
        for (int k = 0; k < lengths.length; k++) {
            axes[k][k] = lengths[k];
        }
        return axes;
    }

    static double[] filled(int size, double value) {
        double[] vector = new double[size];
        Arrays.fill(vector, value);
        return vector;
    }

    /** The point with these coordinates. */
    double[] point(double[] coordinates) {
        return Body.moved(centre, 1, Matrices.combine(coordinates, axes));
    }

    /** Returns the move, as a share of half the chord. */
    private double centreAlong(double[] axis) {
        double ahead = body.exit(centre, 1, axis).length();
        double behind = body.exit(centre, -1, axis).length();
        for (int holes = 0; holes < 8 && ahead + behind > 0; holes++) {
            double shift = (ahead - behind) / 2;
            double[] middle = Body.moved(centre, shift, axis);
            if (body.contains(middle)) {
                centre = middle;
                Vectors.scale(axis, (ahead + behind) / 2);
                return Math.abs(ahead - behind) / (ahead + behind);
            }
            // The chord has jumped a hole, so it ends before that.
            double length = Math.abs(shift)
                    * body.exit(centre, 1, Vectors.minus(middle, centre)).length();
            ahead = shift > 0 ? length : ahead;
            behind = shift > 0 ? behind : length;
        }
        return 0;
    }

    /** Takes the axes of the ellipsoid that the walls suggest (Dikin's), unless the present ones will do. */
    private boolean turn() {
        int n = axes.length;
        double[][] walls = new double[2 * n][];
        Arrays.setAll(walls, w -> wall(w / 2, w % 2 == 0 ? 1 : -1));
        Optional<Cholesky> factor = Cholesky.of(Matrices.gram(walls, filled(2 * n, 0.5)), filled(n, RIDGE));
        if (factor.isEmpty()) {
            return false;
        }
        double[][] turned = diagonal(filled(n, 1));
        Arrays.setAll(turned, k -> factor.get().colour(turned[k]));
        // The walls that were met may leave a direction open that others close, so its length is measured.
        boolean elongated = Arrays.stream(turned)
                .filter(axis -> Vectors.norm(axis) > ROUND_ENOUGH)
                .anyMatch(axis ->
                        body.chord(centre, Matrices.combine(axis, axes)) * Vectors.norm(axis) > 2 * ROUND_ENOUGH);
        if (elongated) {
            Arrays.setAll(turned, k -> Matrices.combine(turned[k], axes));
            System.arraycopy(turned, 0, axes, 0, n);
        }
        return elongated;
    }

    /** The normal of the wall that an axis meets, divided by its distance. */
    private double[] wall(int k, int sign) {
        Body.Exit exit = body.exit(centre, sign, axes[k]);
        double[] edge = Body.moved(centre, sign * exit.length(), axes[k]);
        double[] normal = exit.limit()
                .map(limit -> body.slopes(limit, edge, axes, DIFFERENCE_STEP))
                .orElseGet(() -> new double[axes.length]);
        Vectors.scale(normal, 1 / (normal[k] * exit.length()));
        if (!Double.isFinite(Vectors.norm(normal))) {
            Arrays.setAll(normal, j -> j == k ? 1 : 0);
        }
        return normal;
    }
}
