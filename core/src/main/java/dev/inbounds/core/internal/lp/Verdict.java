package dev.inbounds.core.internal.lp;

import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpSolver;
import java.util.Arrays;
import java.util.Locale;

/** How good a backend's direction is, worst first. Only h is judged, never the value or status a library claims. */
public enum Verdict {
    /** The backend threw, or gave no finite answer. */
    FAILED,
    /** The direction leaves the box, or its value is above the optimum by more than rounding explains. */
    WRONG,
    /** The value is close to the optimum, but over a tenth of a small descent was lost. */
    WEAK,
    /** None of the above. */
    EXACT;

    /** How far outside [-1, 1] an element of h may be, as rounding. */
    public static final double BOX_TOLERANCE = 1e-9;

    /** How far above the optimum a value may be, relative to the largest element of any gradient. */
    private static final double VALUE_TOLERANCE = 1e-7;

    private static final double LEAST_DESCENT = 1e-10;
    private static final double SHARE_TO_KEEP = 0.9;

    /** Judges the direction {@code h} against the LP's optimum, or a certified lower bound on it. */
    public static Verdict of(DirectionLp lp, double[] h, double optimum) {
        if (!Double.isFinite(optimum)) {
            throw new IllegalArgumentException("A verdict needs a finite optimum, not " + optimum + ".");
        }
        if (h.length != lp.variables() || !Arrays.stream(h).allMatch(Double::isFinite)) {
            return FAILED;
        }
        double value = lp.valueAt(h);
        boolean inBox = Arrays.stream(h).allMatch(element -> Math.abs(element) <= 1 + BOX_TOLERANCE);
        if (!inBox || !(value - optimum <= VALUE_TOLERANCE * largestSlope(lp))) {
            return WRONG;
        }
        return optimum < -LEAST_DESCENT && value > SHARE_TO_KEEP * optimum ? WEAK : EXACT;
    }

    /** Solves the LP into {@code h} and judges the answer. What the solver does not write is left as NaN. */
    public static Verdict ofSolving(LpSolver solver, DirectionLp lp, double[] h, double optimum) {
        Arrays.fill(h, Double.NaN);
        try {
            solver.solve(lp, h);
        } catch (RuntimeException e) {
            return FAILED;
        }
        return of(lp, h, optimum);
    }

    private static double largestSlope(DirectionLp lp) {
        double largest = 0;
        for (int i = 0; i < lp.rows(); i++) {
            for (int j = 0; j < lp.variables(); j++) {
                largest = Math.max(largest, Math.abs(lp.gradient(i, j)));
            }
        }
        return largest;
    }

    /** The form in files, such as {@code exact}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
