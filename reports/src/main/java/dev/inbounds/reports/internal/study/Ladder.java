package dev.inbounds.reports.internal.study;

import dev.inbounds.reports.internal.stats.Curves;
import dev.inbounds.reports.internal.stats.Interval;
import dev.inbounds.reports.internal.stats.Slope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The final answers of one solver with one backend on one problem, from separate runs at each budget.
 *
 * @param rungs by increasing budget; never empty
 */
public record Ladder(String problem, String solver, String backend, List<Entry> rungs, Rate rate) {
    /**
     * The least-squares slope of log median final gap against log budget, over the budgets in a range.
     *
     * @param slope with its bootstrap interval, or unknown
     * @param whyNone a few words if the slope is unknown, otherwise empty
     */
    public record Rate(long fromBudget, long toBudget, Interval slope, String whyNone) {
        public boolean isKnown() {
            return whyNone.isEmpty();
        }
    }

    /** Takes the contests of one problem, by increasing budget. */
    static List<Ladder> of(List<Contest> contests) {
        Map<List<String>, List<Entry>> rungs = new LinkedHashMap<>();
        contests.stream()
                .flatMap(contest -> contest.entries().stream())
                .forEach(entry -> rungs.computeIfAbsent(
                                List.of(entry.solver(), entry.backend()), key -> new ArrayList<>())
                        .add(entry));
        return rungs.values().stream()
                .map(entries -> new Ladder(
                        contests.get(0).problem().problem(),
                        entries.get(0).solver(),
                        entries.get(0).backend(),
                        List.copyOf(entries),
                        fit(entries, contests.get(0).standIn())))
                .toList();
    }

    public double[] budgets() {
        return budgets(rungs);
    }

    /** The final gaps as {@code [budget][run]}, infinite for a failed run or an infeasible answer. */
    public Curves gaps() {
        return new Curves(budgets(), gaps(rungs));
    }

    /** The runs at the largest budget. */
    public Entry top() {
        return rungs.get(rungs.size() - 1);
    }

    private static Rate fit(List<Entry> rungs, boolean standIn) {
        String whyNone = whyNone(rungs, standIn);
        return new Rate(
                rungs.get(0).budget(),
                rungs.get(rungs.size() - 1).budget(),
                whyNone.isEmpty() ? Slope.ofMedians(budgets(rungs), gaps(rungs)) : Interval.UNKNOWN,
                whyNone);
    }

    private static String whyNone(List<Entry> rungs, boolean standIn) {
        double[] medians =
                rungs.stream().mapToDouble(rung -> rung.gap().value()).toArray();
        if (rungs.size() < 2) {
            return "one budget";
        }
        // Gaps to the campaign's own best answer fall to 0 whatever the true rate is.
        if (standIn || Arrays.stream(medians).anyMatch(Double::isNaN)) {
            return "no known optimum";
        }
        List<Entry> infinite = rungs.stream()
                .filter(rung -> rung.gap().value() == Double.POSITIVE_INFINITY)
                .toList();
        if (!infinite.isEmpty()) {
            return NoGap.among(infinite.stream()
                    .map(rung -> rung.replicates().stream().map(Replicate::run).toList()));
        }
        return Arrays.stream(medians).anyMatch(median -> median < Curves.FLOOR) ? "gap under 10⁻⁸" : "";
    }

    private static double[] budgets(List<Entry> rungs) {
        return rungs.stream().mapToDouble(Entry::budget).toArray();
    }

    private static double[][] gaps(List<Entry> rungs) {
        return rungs.stream().map(Entry::gaps).toArray(double[][]::new);
    }
}
