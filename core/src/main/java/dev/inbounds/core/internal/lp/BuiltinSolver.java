package dev.inbounds.core.internal.lp;

import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpSolver;
import org.jspecify.annotations.Nullable;

/**
 * Solves direction LPs with no allocation once its buffers have grown, and checks each answer against a dual bound.
 *
 * <p>Let &phi;(t) be the optimum over the dense rows when the one-variable rows are held to the level t. It is convex,
 * piecewise linear and falling, and the LP's optimum is the least t with &phi;(t) &le; t. Newton's method from below finds
 * that in a few steps, each of which the dual simplex method starts from the last.
 */
final class BuiltinSolver implements LpSolver {
    /** Rounding, relative to the size of the terms in a row. */
    private static final double ROUNDING = 1e-15;

    /** The duality gap to reach, relative to the steepest row: far below what {@link Verdict} calls wrong. */
    private static final double GAP = 1e-11;

    /** An optimum nearer to zero than this offers no descent to lose. */
    private static final double LEAST_DESCENT = 1e-11;

    private static final double SHARE_TO_KEEP = 0.99;
    /** Newton steps on a smaller excess would only chase rounding. */
    private static final int LEVEL_ROUNDINGS = 16;

    /** With fewer, Newton's steps cost more than the rows that they keep out of the tableau. */
    private static final int FEWEST_VARIABLES_FOR_BOX = 16;

    private static final int MOST_LEVELS = 200;
    private static final int REFINEMENTS = 2;

    private final SortedRows rows = new SortedRows();
    private final LevelProgram program = new LevelProgram(rows);
    private final DualSimplex simplex = new DualSimplex();
    private final DualBound bound = new DualBound(rows, program);
    private @Nullable PreciseSimplex lastResort;

    @Override
    public void solve(DirectionLp lp, double[] h) {
        lastResort = null;
        boolean useBox = lp.variables() >= FEWEST_VARIABLES_FOR_BOX;
        // The second way differs in its pivots and its rounding, so it seldom stumbles at the same place.
        if (!attempt(lp, h, useBox, ROUNDING) && !attempt(lp, h, !useBox, 100 * ROUNDING)) {
            lastResort = new PreciseSimplex(lp, rows.largestNorm);
            lastResort.readDirection(h);
        }
    }

    /** Weights on the rows of the LP just solved, which prove its optimum. */
    double[] weights(DirectionLp lp) {
        return lastResort == null ? bound.weights(lp) : lastResort.weights();
    }

    private boolean attempt(DirectionLp lp, double[] h, boolean useBox, double costTolerance) {
        rows.sort(lp, useBox);
        if (rows.denseCount == 0) {
            for (int j = 0; j < h.length; j++) {
                h[j] = Math.max(-rows.extent(j, -1, rows.floor), Math.min(0, rows.extent(j, 1, rows.floor)));
            }
            return true;
        }
        program.load(lp);
        for (int pass = 0; ; pass++) {
            findLevel(costTolerance * rows.norms[rows.dense[0]]);
            program.readDirection(h);
            if (isCertified(lp, h)) {
                return true;
            }
            if (pass == REFINEMENTS) {
                return false;
            }
            program.refine(lp, h);
        }
    }

    private void findLevel(double costTolerance) {
        for (int k = 0; simplex.run(program.tableau, costTolerance) && rows.boxed && k < MOST_LEVELS; k++) {
            double excess = program.tableau.values[0] - program.level;
            double fall =
                    excess > LEVEL_ROUNDINGS * (costTolerance + Math.ulp(program.level)) ? program.fallPerLevel() : 0;
            if (fall == 0) {
                return;
            }
            program.raiseTo(Math.max(program.level + excess / (1 + fall), Math.nextUp(program.level)));
        }
    }

    private boolean isCertified(DirectionLp lp, double[] h) {
        // The box keeps its own rows at or below the level.
        double value = program.level;
        for (int k = 0; k < rows.denseCount; k++) {
            value = Math.max(value, lp.rowValue(rows.dense[k], h));
        }
        double lower = bound.evaluate(lp);
        double gap = value - lower - ROUNDING * Math.abs(lower);
        return gap <= GAP * rows.largestNorm && (lower > -LEAST_DESCENT || value <= SHARE_TO_KEEP * lower);
    }
}
