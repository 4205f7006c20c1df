package dev.inbounds.core.internal.region;

import dev.inbounds.core.internal.algebra.Cholesky;
import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.geometry.Vectors;
import java.util.Arrays;
import java.util.Optional;

/**
 * An affine map z = c + Σ yₖ aₖ under which the set is about as wide one way as another, with y = 0 well inside. This
 * is rounding in the sense of Lovász (1986), done heuristically.
 *
 * <p>Each sweep moves c to the middle of the chord along each aₖ, and scales aₖ to half that chord. If the set is still
 * elongated, the axes become those of Dikin's (1967) ellipsoid yᵀ(Σ gᵢgᵢᵀ / sᵢ²)y ≤ 2, over the rows that the chords
 * end on, with normals gᵢ and slacks sᵢ.
 */
final class RoundingTransform {
    private static final int MOST_SWEEPS = 40;

    /** Caps the stretch of one sweep at 1,000 times, which rough slopes can still support. */
    private static final double RIDGE = 1e-6;

    /** A set that is more than this many times longer than its chords gets new axes. */
    private static final double ROUND_ENOUGH = 4;

    static final double DIFFERENCE_STEP = 1e-4;

    final double[][] axes;
    double[] centre;
    private final ReducedSet set;

    /** Moves to the middle of one chord after another, and reshapes the axes by the rows that the chords end on. */
    RoundingTransform(ReducedSet set, double[] inside) {
        this.set = set;
        centre = inside;
        axes = Dense.diagonal(set.box().widths());
        for (int sweep = 0; sweep < MOST_SWEEPS && axes.length > 0; sweep++) {
            double moved = 0;
            for (double[] axis : axes) {
                moved = Math.max(moved, centreAlong(axis));
            }
            // Reshaping is costly, and a point near a corner looks thin only until it has moved out.
            boolean settled = moved < 0.5;
            if ((settled || sweep % 4 == 3) && (sweep == MOST_SWEEPS - 1 || !reshape()) && settled) {
                break;
            }
        }
    }

    /** The point with these coordinates. */
    double[] point(double[] coordinates) {
        return Dense.plus(centre, 1, Matrices.combine(coordinates, axes));
    }

    /** Returns the move, as a share of half the chord. */
    private double centreAlong(double[] axis) {
        double ahead = set.exit(centre, 1, axis).length();
        double behind = set.exit(centre, -1, axis).length();
        for (int holes = 0; holes < 8 && ahead + behind > 0; holes++) {
            double shift = (ahead - behind) / 2;
            double[] middle = Dense.plus(centre, shift, axis);
            if (set.contains(middle)) {
                centre = middle;
                Vectors.scale(axis, (ahead + behind) / 2);
                return Math.abs(ahead - behind) / (ahead + behind);
            }
            // The chord has jumped a hole, so it ends before that.
            double length = Math.abs(shift)
                    * set.exit(centre, 1, Vectors.minus(middle, centre)).length();
            ahead = shift > 0 ? length : ahead;
            behind = shift > 0 ? behind : length;
        }
        return 0;
    }

    /** Takes the axes of Dikin's ellipsoid, unless the present ones will do. */
    private boolean reshape() {
        int n = axes.length;
        double[][] normals = new double[2 * n][];
        Arrays.setAll(normals, w -> scaledNormal(w / 2, w % 2 == 0 ? 1 : -1));
        Optional<Cholesky> factor =
                Cholesky.of(Matrices.gram(normals, Dense.filled(2 * n, 0.5)), Dense.filled(n, RIDGE));
        if (factor.isEmpty()) {
            return false;
        }
        double[][] reshaped = Dense.diagonal(Dense.filled(n, 1));
        Arrays.setAll(reshaped, k -> factor.get().colour(reshaped[k]));
        // The facets that were met may leave a direction open that others close, so its length is measured.
        boolean elongated = Arrays.stream(reshaped)
                .filter(axis -> Vectors.norm(axis) > ROUND_ENOUGH)
                .anyMatch(axis ->
                        set.chord(centre, Matrices.combine(axis, axes)) * Vectors.norm(axis) > 2 * ROUND_ENOUGH);
        if (elongated) {
            Arrays.setAll(reshaped, k -> Matrices.combine(reshaped[k], axes));
            System.arraycopy(reshaped, 0, axes, 0, n);
        }
        return elongated;
    }

    /** g / s for the row that this axis meets: its normal over its slack. */
    private double[] scaledNormal(int k, int sign) {
        ReducedSet.Exit exit = set.exit(centre, sign, axes[k]);
        double[] edge = Dense.plus(centre, sign * exit.length(), axes[k]);
        double[] normal = exit.row()
                .map(row -> set.slopes(row, edge, axes, DIFFERENCE_STEP))
                .orElseGet(() -> new double[axes.length]);
        Vectors.scale(normal, 1 / (normal[k] * exit.length()));
        if (!Double.isFinite(Vectors.norm(normal))) {
            Arrays.setAll(normal, j -> j == k ? 1 : 0);
        }
        return normal;
    }
}
