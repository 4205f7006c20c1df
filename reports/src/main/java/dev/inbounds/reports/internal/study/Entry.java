package dev.inbounds.reports.internal.study;

import dev.inbounds.reports.internal.folder.ProgressRow;
import dev.inbounds.reports.internal.folder.RunKey;
import dev.inbounds.reports.internal.folder.RunRow;
import dev.inbounds.reports.internal.stats.Bootstrap;
import dev.inbounds.reports.internal.stats.Interval;
import dev.inbounds.reports.internal.stats.Quantiles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * The runs of one solver with one backend on one problem. They differ by seed alone, so they are independent.
 *
 * @param gap the median final gap
 */
public record Entry(String solver, String backend, List<Replicate> replicates, Interval gap, Interval rate) {
    static Entry of(List<Replicate> replicates) {
        RunKey key = replicates.get(0).run().key();
        return new Entry(
                key.solver(),
                key.backend(),
                replicates,
                Bootstrap.median(replicates.stream().mapToDouble(Replicate::gap).toArray()),
                Checkpoints.align(replicates, ProgressRow::gap).rate());
    }

    public long failures() {
        return replicates.stream()
                .filter(replicate -> replicate.run().hasFailed())
                .count();
    }

    public long total(ToLongFunction<RunRow.Counts> count) {
        return replicates.stream()
                .map(replicate -> replicate.run().counts())
                .mapToLong(count)
                .sum();
    }

    public boolean hasEnoughRuns() {
        return replicates.size() >= Bootstrap.ENOUGH_RUNS;
    }

    /** The median time of a run. One that failed early does not count as fast. */
    public double seconds() {
        return Quantiles.median(replicates.stream()
                .map(Replicate::run)
                .mapToDouble(run -> run.hasFailed() ? Double.POSITIVE_INFINITY : run.seconds())
                .toArray());
    }

    /** The eligible run with the middle final gap, or the worse of the two in the middle. Empty if it failed. */
    public Optional<Replicate> typical(Predicate<Replicate> eligible) {
        List<Replicate> ranked = replicates.stream()
                .filter(eligible.or(replicate -> replicate.run().hasFailed()))
                .sorted(Comparator.comparing(
                                (Replicate replicate) -> replicate.run().hasFailed())
                        .thenComparingDouble(Replicate::gap))
                .toList();
        return ranked.stream()
                .skip(ranked.size() / 2)
                .findFirst()
                .filter(replicate -> !replicate.run().hasFailed());
    }
}
