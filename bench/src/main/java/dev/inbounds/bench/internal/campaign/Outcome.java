package dev.inbounds.bench.internal.campaign;

import dev.inbounds.bench.internal.scoring.Gap;
import dev.inbounds.io.internal.results.CampaignWriter;
import dev.inbounds.io.internal.results.PathRow;
import dev.inbounds.io.internal.results.ProgressRow;
import dev.inbounds.io.internal.results.RunRow;
import java.util.List;

/**
 * What one run gave, as plain data. It holds exact means and no gaps, since the best value may be known only later.
 *
 * @param run the run's row, with an empty gap
 * @param points the checkpoints
 * @param path the answers on the way, for a problem with two variables
 */
record Outcome(RunRow run, List<Point> points, List<PathRow> path) {
    record Point(long observations, double mean, double violation, double stationarity) {}

    /** A run with no answer. */
    static Outcome of(RunRow run) {
        return new Outcome(run, List.of(), List.of());
    }

    void write(CampaignWriter writer, Gap gap) {
        List<ProgressRow> progress = points.stream()
                .map(point -> new ProgressRow(
                        run.key(), point.observations(), gap.of(point.mean()), point.violation(), point.stationarity()))
                .toList();
        writer.run(run.withGap(gap.of(run.mean())), progress, path);
    }
}
