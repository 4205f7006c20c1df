package dev.inbounds.reports.internal.study;

import dev.inbounds.io.internal.results.ProblemRow;
import dev.inbounds.io.internal.results.RunRow;
import dev.inbounds.reports.internal.stats.Curves;
import java.util.List;

/**
 * The final gap by which a run is ranked.
 *
 * @param sign 1 if less is better, otherwise -1
 * @param best the best mean of a feasible answer in the campaign if it has to stand in for the optimum, otherwise NaN
 */
record Scoring(double sign, double start, double best) {
    private static final double BEYOND_ANY_GAP = 1e300;

    static Scoring of(ProblemRow problem, List<RunRow> runs) {
        double sign = problem.maximize() ? -1 : 1;
        double best = runs.stream()
                .filter(run -> !run.violates())
                .mapToDouble(run -> sign * run.mean())
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
        boolean needed = Double.isNaN(problem.optimum());
        double start = sign * problem.startValue();
        // An answer that is worse than the start has a gap of 0 only if the start breaks a noisy constraint.
        boolean startViolates =
                runs.stream().anyMatch(run -> !run.violates() && run.gap() == 0 && sign * run.mean() > start);
        boolean hasScale = best < start || (startViolates && best > start);
        return new Scoring(sign, problem.startValue(), needed && hasScale ? sign * best : Double.NaN);
    }

    boolean standsIn() {
        return !Double.isNaN(best);
    }

    /** Infinite if the run failed, or if its answer is infeasible. */
    double gap(RunRow run) {
        return run.hasFailed() || run.violates() ? Double.POSITIVE_INFINITY : signedGap(run);
    }

    /**
     * For rank tests, which heed only the order: feasible answers by gap, then infeasible ones by violation, then failures.
     * Gaps under the floor are all zero, whatever rounding makes of them.
     */
    static double order(RunRow run, double gap) {
        if (run.hasFailed()) {
            return Double.POSITIVE_INFINITY;
        }
        return run.violates()
                ? BEYOND_ANY_GAP * (2 + Math.log1p(Math.min(BEYOND_ANY_GAP, run.violation())))
                : Math.max(Curves.FLOOR, Math.min(BEYOND_ANY_GAP, gap));
    }

    /** By the objective alone, so negative where an infeasible answer is better than the optimum. */
    double signedGap(RunRow run) {
        return standsIn() ? sign * (run.mean() - best) / Math.abs(start - best) + 0.0 : run.gap();
    }
}
