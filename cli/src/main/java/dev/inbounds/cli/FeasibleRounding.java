package dev.inbounds.cli;

import dev.inbounds.bench.internal.scoring.Feasibility;
import dev.inbounds.core.internal.region.UnitSet;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Variable;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Shortens an answer for print. Answers often lie on a constraint, where the nearest short number is as likely as not
 * outside, and people type in what they read.
 */
final class FeasibleRounding {
    private static final int FEWEST_DIGITS = 4;
    private static final int MOST_DIGITS = 16;

    /** A value below this share of its range is rounded as if it were that large, so that 1e-17 prints as 0. */
    private static final double NEGLIGIBLE_SHARE = 1e-6;

    private FeasibleRounding() {}

    /** A feasible point with few digits beside the feasible point {@code x}, or else {@code x} itself. */
    static double[] shorten(Problem problem, double[] x) {
        Feasibility feasibility = new Feasibility(problem);
        double[] magnitudes = UnitSet.of(problem).magnitudes();
        for (int digits = FEWEST_DIGITS; digits <= MOST_DIGITS; digits++) {
            double[] point = new double[x.length];
            double[] otherWay = new double[x.length];
            for (int j = 0; j < x.length; j++) {
                Variable variable = problem.variables().get(j);
                point[j] = round(x[j], variable, magnitudes[j], digits, RoundingMode.HALF_EVEN);
                otherWay[j] = round(
                        x[j],
                        variable,
                        magnitudes[j],
                        digits,
                        point[j] > x[j] ? RoundingMode.FLOOR : RoundingMode.CEILING);
            }
            if (repair(point, otherWay, feasibility)) {
                return point;
            }
        }
        return x;
    }

    /** Rounds one coordinate after another the other way, wherever that helps, until the point is feasible. */
    private static boolean repair(double[] point, double[] otherWay, Feasibility feasibility) {
        double violation = feasibility.violation(point);
        for (int j = 0; j < point.length && violation > 0; j++) {
            double nearest = point[j];
            point[j] = otherWay[j];
            double changed = feasibility.violation(point);
            if (changed < violation) {
                violation = changed;
            } else {
                point[j] = nearest;
            }
        }
        return violation == 0;
    }

    /** Digits count from the value or the range, whichever is smaller: a narrow range far from 0 needs more. */
    private static double round(double value, Variable variable, double magnitude, int digits, RoundingMode mode) {
        // Bounds may be far wider than the constraints allow.
        double range = Math.min(magnitude, variable.upper() - variable.lower());
        double size = Math.min(range, Math.max(Math.abs(value), NEGLIGIBLE_SHARE * range));
        if (size == 0) {
            return value;
        }
        int decimals = digits - 1 - (int) Math.floor(Math.log10(size));
        double rounded = BigDecimal.valueOf(value).setScale(decimals, mode).doubleValue();
        return Math.max(variable.lower(), Math.min(variable.upper(), rounded));
    }
}
