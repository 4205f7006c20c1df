package dev.inbounds.reports.internal.study;

import dev.inbounds.io.internal.results.ContourRow;
import dev.inbounds.io.internal.results.ProblemRow;
import dev.inbounds.reports.internal.stats.Bootstrap;
import dev.inbounds.reports.internal.stats.Curves;
import dev.inbounds.reports.internal.stats.Holm;
import java.util.List;
import java.util.Optional;

/**
 * One problem at one budget: the only setting in which solvers can be compared.
 *
 * @param title the problem's name, with the budget if the campaign has several
 * @param entries every solver with every backend
 * @param leading one entry for each solver, on the backend that stands for it throughout the report
 * @param standIn whether the best value in the campaign stands in for an unknown optimum
 * @param pairwise the rank tests between the leading entries
 */
public record Scenario(
        String anchor,
        String title,
        long budget,
        ProblemRow problem,
        List<ContourRow> grid,
        List<Entry> entries,
        List<Entry> leading,
        boolean standIn,
        PairwiseTests pairwise) {
    public Optional<Entry> entry(String solver) {
        return leading.stream().filter(entry -> entry.solver().equals(solver)).findFirst();
    }

    public boolean isScored() {
        return entries.stream()
                .flatMap(entry -> entry.replicates().stream())
                .anyMatch(replicate ->
                        Double.isFinite(replicate.gap()) || replicate.run().violates());
    }

    public boolean hasNoisyConstraints() {
        return entries.stream().anyMatch(Entry::hasNoisyConstraints);
    }

    /** Whether there are rivals, and enough runs of each to tell them apart. */
    public boolean isRanked() {
        return isScored()
                && leading.size() > 1
                && leading.stream().allMatch(entry -> entry.replicates().size() >= seedsNeeded());
    }

    /** With fewer seeds, even a solver whose every run beats every other's could not pass the corrected test. */
    public int seedsNeeded() {
        return Math.max(Bootstrap.ENOUGH_RUNS, Holm.runsNeeded(leading.size() * (leading.size() - 1)));
    }

    /** The entries that lose no rank test, unless their median run failed or is infeasible. More than one is a tie. */
    public List<Entry> best() {
        if (!isRanked()) {
            return List.of();
        }
        return leading.stream()
                .filter(entry -> Double.isFinite(entry.gap().value()))
                .filter(entry -> leading.stream()
                        .noneMatch(rival -> pairwise.of(entry.solver(), rival.solver())
                                .filter(PairwiseTests.PairwiseTest::isWorse)
                                .isPresent()))
                .toList();
    }

    /** By intervals alone, for backends: they share their seeds, which a rank test does not allow. */
    public static boolean clearlyBeats(Entry rival, Entry entry) {
        return rival.gap().clearlyBelow(entry.gap()) && entry.gap().low() > Curves.FLOOR;
    }
}
