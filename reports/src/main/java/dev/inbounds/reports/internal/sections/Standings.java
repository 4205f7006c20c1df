package dev.inbounds.reports.internal.sections;

import dev.inbounds.reports.internal.folder.RunKey;
import dev.inbounds.reports.internal.folder.RunRow;
import dev.inbounds.reports.internal.page.Cell;
import dev.inbounds.reports.internal.page.Grid;
import dev.inbounds.reports.internal.page.Section;
import dev.inbounds.reports.internal.study.Contest;
import dev.inbounds.reports.internal.study.Entry;
import dev.inbounds.reports.internal.study.Study;
import dev.inbounds.reports.internal.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The table of solvers by problems. */
record Standings(Study study, Palette palette) implements Topic {
    @Override
    public boolean hasData() {
        return !study.runs().isEmpty();
    }

    @Override
    public List<String> findings() {
        List<String> findings = new ArrayList<>();
        List<Contest> scored =
                study.contests().stream().filter(Contest::isScored).toList();
        List<String> gaps = ranked().stream()
                .filter(solver -> Double.isFinite(study.overallGap(solver)))
                .map(solver -> Cells.gap(study.overallGap(solver)) + " for " + solver)
                .toList();
        if (!gaps.isEmpty()) {
            String where = scored.size() == 1
                    ? " on " + scored.get(0).title()
                    : ", as a geometric mean over " + scored.size() + " problems,";
            findings.add("The median share of the starting gap that is left" + where + " is " + Words.list(gaps) + ".");
        }
        List<Contest> ranked =
                scored.stream().filter(contest -> !contest.best().isEmpty()).toList();
        if (!ranked.isEmpty()) {
            findings.add(winners(ranked));
        }
        List<RunRow.Counts> counts = study.runs().stream().map(RunRow::counts).toList();
        long observations =
                counts.stream().mapToLong(RunRow.Counts::observations).sum();
        if (observations > 0 && counts.stream().allMatch(count -> count.infeasibleObservations() == 0)) {
            findings.add("None of the " + Words.count(observations, "observation") + " fell outside the feasible set.");
        }
        return findings;
    }

    private String winners(List<Contest> contests) {
        List<String> clauses = new ArrayList<>();
        for (String solver : ranked()) {
            List<String> won = contests.stream()
                    .filter(contest -> contest.best().size() == 1
                            && contest.best().get(0).solver().equals(solver))
                    .map(Contest::title)
                    .toList();
            if (!won.isEmpty()) {
                clauses.add(solver + " is clearly best on " + Words.list(won));
            }
        }
        List<String> tied = contests.stream()
                .filter(contest -> contest.best().size() > 1)
                .map(Contest::title)
                .toList();
        if (!tied.isEmpty()) {
            clauses.add("the leaders are tied on " + Words.list(tied));
        }
        return "Allowing for the spread between seeds, " + String.join("; ", clauses) + ".";
    }

    @Override
    public Section section() {
        List<String> solvers = ranked();
        List<List<Cell>> rows = new ArrayList<>();
        for (Contest contest : study.contests()) {
            Cell name = Cell.of(contest.title(), "budget " + Words.count(contest.budget()))
                    .linkedTo(contest.anchor());
            rows.add(row(
                    name,
                    solvers,
                    solver -> contest.entry(solver)
                            .map(entry -> cell(contest, entry))
                            .orElse(Cell.of("not run"))));
        }
        if (rows.size() > 1) {
            rows.add(row(Cell.of("Geometric mean"), solvers, solver -> Cell.of(Cells.gap(study.overallGap(solver)))));
        }
        Grid table = new Grid(
                row(
                        Cell.of("Problem"),
                        solvers,
                        solver -> Cell.of(solver, backends(solver)).keyed(palette.pen(solver))),
                rows,
                "Median final gap over the seeds, with its 95% bootstrap interval. A solver is best where its interval lies below every other, and tied where none lies below it. "
                        + "Backends share seeds, so their runs are never pooled: each column uses the backend named under it.",
                "runs.csv");
        return new Section(
                "solvers",
                "Solvers",
                "How close does each solver get? The gap is the share of the distance in value from the start to the optimum that is left: 1 at the start, 0 at the optimum.",
                List.of(),
                List.of(table),
                List.of());
    }

    private List<String> ranked() {
        return study.solvers().stream()
                .sorted(Comparator.comparingDouble(study::overallGap))
                .toList();
    }

    private String backends(String solver) {
        return Words.list(study.contests().stream()
                .flatMap(contest -> contest.entry(solver).stream())
                .map(entry -> entry.backend().equals(RunKey.NO_BACKEND) ? "no LP" : entry.backend())
                .distinct()
                .toList());
    }

    private static Cell cell(Contest contest, Entry entry) {
        List<Entry> best = contest.best();
        return Cells.gap(entry).marked(!best.contains(entry) ? "" : best.size() == 1 ? "best" : "tied");
    }

    private static List<Cell> row(Cell heading, List<String> solvers, Function<String, Cell> cell) {
        return Stream.concat(Stream.of(heading), solvers.stream().map(cell)).toList();
    }
}
