package dev.inbounds.reports.internal.folder;

/**
 * A run's answer at a checkpoint. Checkpoints are log-spaced, and the same for all runs with one budget.
 *
 * @param stationarity the paper's u(x), which is at most 0; NaN where it is not known
 */
public record ProgressRow(RunKey key, long observations, double gap, double stationarity) {
    static final Table<ProgressRow> TABLE = RunKey.columns("progress.csv", ProgressRow::key)
            .count("observations", ProgressRow::observations)
            .number("gap", ProgressRow::gap)
            .number("stationarity", ProgressRow::stationarity)
            .readBy(row -> new ProgressRow(
                    RunKey.read(row), row.count("observations"), row.number("gap"), row.number("stationarity")));
}
