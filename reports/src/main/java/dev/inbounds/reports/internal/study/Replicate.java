package dev.inbounds.reports.internal.study;

import dev.inbounds.reports.internal.folder.PathRow;
import dev.inbounds.reports.internal.folder.ProgressRow;
import dev.inbounds.reports.internal.folder.RunRow;
import dev.inbounds.reports.internal.stats.Trace;
import java.util.List;

/**
 * One run, with its checkpoints and iterates in order.
 *
 * @param gap positive infinity if the run failed, and NaN if the problem cannot be scored
 */
public record Replicate(RunRow run, double gap, List<ProgressRow> progress, List<PathRow> path, Trace trace) {
    static Replicate of(RunRow run, double gap, List<ProgressRow> progress, List<PathRow> path) {
        Trace trace = run.hasFailed()
                ? Trace.FAILED
                : new Trace(
                        progress.stream().mapToDouble(ProgressRow::observations).toArray(),
                        progress.stream().mapToDouble(ProgressRow::gap).toArray());
        return new Replicate(run, gap, progress, path, trace);
    }

    /** Whether it is known which targets the run reached. */
    boolean isTraced() {
        return run.hasFailed() || progress.stream().anyMatch(row -> !Double.isNaN(row.gap()));
    }
}
