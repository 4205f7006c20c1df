package dev.inbounds.reports.internal.sections.solvers;

import dev.inbounds.reports.internal.folder.RunKey;
import dev.inbounds.reports.internal.page.Cell;
import dev.inbounds.reports.internal.page.Grid;
import dev.inbounds.reports.internal.page.Section;
import dev.inbounds.reports.internal.sections.parts.Cells;
import dev.inbounds.reports.internal.sections.parts.Palette;
import dev.inbounds.reports.internal.sections.parts.Topic;
import dev.inbounds.reports.internal.sections.validity.Mishaps;
import dev.inbounds.reports.internal.study.Contest;
import dev.inbounds.reports.internal.study.Entry;
import dev.inbounds.reports.internal.study.Study;
import dev.inbounds.reports.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The table of solvers by problems. */
public record Standings(Study study, Mishaps mishaps, Palette palette) implements Topic {
    @Override
    public boolean hasData() {
        return !study.contests().isEmpty();
    }

    @Override
    public List<String> findings() {
        return new Ranking(study).sentences();
    }

    @Override
    public List<String> headlines() {
        return findings();
    }

    @Override
    public Section section() {
        Ranking ranking = new Ranking(study);
        List<String> solvers = Stream.concat(ranking.solvers().stream(), mishaps.skippedSolvers())
                .distinct()
                .toList();
        List<List<Cell>> rows = new ArrayList<>();
        for (Contest contest : study.contests()) {
            List<Entry> best = contest.best();
            rows.add(row(heading(contest), solvers, solver -> cell(contest, solver, best)));
        }
        if (rows.size() > 1) {
            rows.add(row(
                    Cell.of("Geometric mean"),
                    solvers,
                    solver -> mean(study.overallGap(solver), ranking.entries(solver))));
            List<Contest> shared = ranking.shared();
            if (!shared.isEmpty() && shared.size() < ranking.scored().size()) {
                rows.add(row(
                        Cell.of("Geometric mean", "of the " + Words.count(shared.size(), "row") + " in common"),
                        solvers,
                        solver -> mean(Ranking.meanGap(solver, shared), Ranking.entries(solver, shared))));
            }
            rows.add(row(Cell.of("Observations", "outside the feasible set"), solvers, solver -> {
                double share = Cells.outside(ranking.entries(solver));
                return Cell.of(Double.isNaN(share) ? Words.NONE : Words.percent(share))
                        .backedBy("", Double.NaN)
                        .backedBy("share outside", share);
            }));
        }
        List<Cell> header = row(Cell.of("Problem"), solvers, solver -> solverHeading(solver, ranking.entries(solver)));
        return new Section(
                "solvers",
                "Solvers",
                "How close does each solver get? The gap is the share of the distance in value from the start to the optimum that is left: 1 at the start, 0 at the optimum.",
                List.of(),
                List.of(new Grid(header, rows, note(), "runs.csv")),
                List.of());
    }

    private String note() {
        boolean estimates =
                study.contests().stream().anyMatch(contest -> contest.problem().meanIsEstimate());
        return "Median final gap over the seeds, with its 95% bootstrap interval, and the share of observations outside the feasible set if there were any. "
                + "A solver is best where it alone loses no rank test, and tied where several lose none and their intervals overlap. It leads where its interval alone is the lowest, but the tests cannot confirm that. "
                + (study.contests().stream().anyMatch(Contest::hasNoisyConstraints)
                        ? "An answer that truly violates a noisy constraint counts as an infinite gap. Observations can violate one, and are not counted as outside. "
                        : "")
                + (estimates
                        ? "A gap with ≈ is scored by an estimate of the mean, whose error the interval leaves out. "
                        : "")
                + "Backends share seeds, so their runs are never pooled: a column uses the backend named under it.";
    }

    private static Cell heading(Contest contest) {
        Cell name = Cell.of(contest.problem().problem(), "budget " + Words.count(contest.budget()))
                .backedBy("budget", (double) contest.budget())
                .linkedTo(contest.anchor());
        return contest.problem().meanIsEstimate() ? name.alerting("estimated gaps") : name;
    }

    private Cell solverHeading(String solver, List<Entry> entries) {
        String backends = Words.list(entries.stream()
                .map(Entry::backend)
                .filter(backend -> !backend.equals(RunKey.NO_BACKEND))
                .distinct()
                .toList());
        return entries.isEmpty() ? Cell.of(solver) : Cell.of(solver, backends).keyed(palette.pen(solver));
    }

    /** One lucky seed saves a poor solver from losing a test, so a tie is shown only where the intervals agree. */
    private static String mark(Entry entry, List<Entry> best) {
        List<Entry> close = best.stream()
                .filter(one -> best.stream().noneMatch(rival -> Contest.clearlyBeats(rival, one)))
                .toList();
        if (!close.contains(entry)) {
            return "";
        }
        return best.size() == 1 ? "best" : close.size() == 1 ? "leads" : "tied";
    }

    private Cell cell(Contest contest, String solver, List<Entry> best) {
        return contest.entry(solver)
                .map(entry -> {
                    Cell gap = Cells.gap(entry).marked(mark(entry, best));
                    return contest.problem().meanIsEstimate()
                                    && Double.isFinite(entry.gap().value())
                            ? gap.approximate()
                            : gap;
                })
                .orElseGet(() -> mishaps.wasSkipped(solver, contest)
                        ? Cell.of("skipped").linkedTo(Mishaps.SKIPPED)
                        : Cell.of("not run"));
    }

    private static Cell mean(double gap, List<Entry> entries) {
        return Cell.of(Cells.gap(gap, entries)).backedBy("", gap);
    }

    private static List<Cell> row(Cell heading, List<String> solvers, Function<String, Cell> cell) {
        return Stream.concat(Stream.of(heading), solvers.stream().map(cell)).toList();
    }
}
