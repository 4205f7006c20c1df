package dev.inbounds.reports.internal.study;

import dev.inbounds.reports.internal.folder.ContourRow;
import dev.inbounds.reports.internal.folder.ProblemRow;
import dev.inbounds.reports.internal.stats.Curves;
import java.util.List;
import java.util.Optional;

/**
 * One problem at one budget: the only setting in which solvers can be compared.
 *
 * @param title the problem's name, with the budget if the campaign has several
 * @param entries every solver with every backend
 * @param leading one entry for each solver, on the backend that stands for it throughout the report
 * @param standIn whether the best value in the campaign stands in for an unknown optimum
 */
public record Contest(
        String anchor,
        String title,
        long budget,
        ProblemRow problem,
        List<ContourRow> grid,
        List<Entry> entries,
        List<Entry> leading,
        boolean standIn) {
    public Optional<Entry> entry(String solver) {
        return leading.stream().filter(entry -> entry.solver().equals(solver)).findFirst();
    }

    public boolean isScored() {
        return entries.stream()
                .flatMap(entry -> entry.replicates().stream())
                .anyMatch(replicate -> Double.isFinite(replicate.gap()));
    }

    /** Whether there are rivals, and enough runs of each to tell them apart. */
    public boolean isRanked() {
        return isScored() && leading.size() > 1 && leading.stream().allMatch(Entry::hasEnoughRuns);
    }

    /** The entries that no other clearly beats. More than one is a tie. */
    public List<Entry> best() {
        if (!isRanked()) {
            return List.of();
        }
        return leading.stream()
                .filter(entry -> Double.isFinite(entry.gap().value()))
                .filter(entry -> leading.stream().noneMatch(rival -> clearlyBeats(rival, entry)))
                .toList();
    }

    /** Gaps under the floor are all zero, whatever rounding makes of them. */
    public static boolean clearlyBeats(Entry rival, Entry entry) {
        return rival.gap().clearlyBelow(entry.gap()) && entry.gap().low() > Curves.FLOOR;
    }
}
