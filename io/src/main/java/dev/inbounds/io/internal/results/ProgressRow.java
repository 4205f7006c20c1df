package dev.inbounds.io.internal.results;

/**
 * A run's answer at a checkpoint. Checkpoints are log-spaced, and the same for all runs with one budget.
 *
 * @param violation as in {@link RunRow}
 * @param stationarity the paper's u(x), which is at most 0; NaN where it is not known
 */
public record ProgressRow(RunKey key, long observations, double gap, double violation, double stationarity) {
    static final Table<ProgressRow> TABLE = RunKey.columns("progress.csv", ProgressRow::key)
            .count("observations", ProgressRow::observations)
            .number("gap", ProgressRow::gap)
            .number("violation", ProgressRow::violation)
            .optional()
            .number("stationarity", ProgressRow::stationarity)
            .readBy(row -> new ProgressRow(
                    RunKey.read(row),
                    row.count("observations"),
                    row.number("gap"),
                    row.number("violation"),
                    row.number("stationarity")));

    /** Infinite for an infeasible answer, which can be better than the optimum and must gain nothing by it. */
    public double gapIfFeasible() {
        return violation > 0 ? Double.POSITIVE_INFINITY : gap;
    }
}
