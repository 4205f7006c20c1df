package dev.inbounds.reports.internal.study;

import dev.inbounds.reports.internal.folder.ProblemRow;
import dev.inbounds.reports.internal.folder.RunRow;
import java.util.List;

/**
 * The final gap by which a run is ranked.
 *
 * @param best the best mean in the campaign if it has to stand in for the optimum, otherwise NaN
 */
record Scoring(double start, double best) {
    static Scoring of(ProblemRow problem, List<RunRow> runs) {
        double sign = problem.maximize() ? -1 : 1;
        double best = runs.stream()
                .mapToDouble(run -> sign * run.mean())
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
        boolean needed = Double.isNaN(problem.optimum());
        return new Scoring(
                problem.startValue(), needed && best < sign * problem.startValue() ? sign * best : Double.NaN);
    }

    boolean standsIn() {
        return !Double.isNaN(best);
    }

    double gap(RunRow run) {
        if (run.hasFailed()) {
            return Double.POSITIVE_INFINITY;
        }
        return standsIn() ? (run.mean() - best) / (start - best) : run.gap();
    }
}
