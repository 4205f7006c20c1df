package dev.inbounds.reports.internal.study;

import dev.inbounds.io.internal.results.RunKey;
import dev.inbounds.io.internal.results.RunRow;
import dev.inbounds.reports.internal.stats.Bootstrap;
import dev.inbounds.reports.internal.stats.Interval;
import dev.inbounds.reports.internal.stats.Median;
import dev.inbounds.reports.internal.stats.Quantiles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/**
 * The runs of one solver with one backend on one problem. They differ by seed alone, so they are independent.
 *
 * @param gap the median final gap
 * @param area the median area under the progress curve
 */
public record Entry(String solver, String backend, List<Replicate> replicates, Interval gap, Interval area) {
    static Entry of(List<Replicate> replicates) {
        RunKey key = replicates.get(0).run().key();
        return new Entry(
                key.solver(),
                key.backend(),
                replicates,
                Median.of(replicates.stream().mapToDouble(Replicate::gap).toArray()),
                Median.of(replicates.stream()
                        .mapToDouble(replicate -> replicate.trace().area(key.budget()))
                        .toArray()));
    }

    public long budget() {
        return replicates.get(0).run().key().budget();
    }

    /** The final gap of each run. */
    public double[] gaps() {
        return replicates.stream().mapToDouble(Replicate::gap).toArray();
    }

    public long failures() {
        return replicates.stream()
                .filter(replicate -> replicate.run().hasFailed())
                .count();
    }

    /** Whether its answers were checked against the exact means of noisy constraints. */
    public boolean hasNoisyConstraints() {
        return replicates.stream()
                .anyMatch(replicate -> !Double.isNaN(replicate.run().violation()));
    }

    public long infeasibleAnswers() {
        return replicates.stream()
                .filter(replicate -> replicate.run().violates())
                .count();
    }

    public long feasibleAnswers() {
        return replicates.size() - failures() - infeasibleAnswers();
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
        return medianTime(RunRow::seconds);
    }

    /** The median time of a run outside the objective, or NaN if it was not recorded. */
    public double solverSeconds() {
        return medianTime(RunRow::solverSeconds);
    }

    public double objectiveSeconds() {
        return medianTime(run -> run.seconds() - run.solverSeconds());
    }

    /** Divides a run's time by the median observations of the runs that ended. */
    public double perObservation(double seconds) {
        double observations = Quantiles.median(replicates.stream()
                .map(Replicate::run)
                .filter(run -> !run.hasFailed())
                .mapToDouble(run -> Math.max(1, run.counts().observations()))
                .toArray());
        return Double.isInfinite(seconds) ? seconds : seconds / observations;
    }

    /** The runs as rank tests see them. */
    double[] orders() {
        return replicates.stream().mapToDouble(Replicate::order).toArray();
    }

    private double medianTime(ToDoubleFunction<RunRow> time) {
        return Quantiles.median(replicates.stream()
                .map(Replicate::run)
                .mapToDouble(run -> run.hasFailed() ? Double.POSITIVE_INFINITY : time.applyAsDouble(run))
                .toArray());
    }

    /** The eligible run with the middle final gap, or the worse of the two in the middle. Empty if it failed. */
    public Optional<Replicate> typical(Predicate<Replicate> eligible) {
        List<Replicate> ranked = replicates.stream()
                .filter(eligible.or(replicate -> replicate.run().hasFailed()))
                .sorted(Comparator.comparing(
                                (Replicate replicate) -> replicate.run().hasFailed())
                        .thenComparingDouble(Replicate::order)
                        .thenComparingDouble(Replicate::gap))
                .toList();
        return ranked.stream()
                .skip(ranked.size() / 2)
                .findFirst()
                .filter(replicate -> !replicate.run().hasFailed());
    }
}
