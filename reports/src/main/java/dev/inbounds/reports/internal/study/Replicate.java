package dev.inbounds.reports.internal.study;

import dev.inbounds.reports.internal.folder.PathRow;
import dev.inbounds.reports.internal.folder.ProgressRow;
import dev.inbounds.reports.internal.folder.RunRow;
import java.util.List;

/**
 * One run, with its checkpoints and iterates in order.
 *
 * @param gap positive infinity if the run failed, and NaN if the problem cannot be scored
 */
public record Replicate(RunRow run, double gap, List<ProgressRow> progress, List<PathRow> path) {}
