package dev.inbounds.reports.internal.sections.problems;

import dev.inbounds.reports.internal.folder.ProblemRow;
import dev.inbounds.reports.internal.folder.RunKey;
import dev.inbounds.reports.internal.folder.RunRow;
import dev.inbounds.reports.internal.page.Cell;
import dev.inbounds.reports.internal.page.Figure;
import dev.inbounds.reports.internal.page.Grid;
import dev.inbounds.reports.internal.page.Section;
import dev.inbounds.reports.internal.sections.parts.Cells;
import dev.inbounds.reports.internal.sections.parts.Palette;
import dev.inbounds.reports.internal.sections.parts.Topic;
import dev.inbounds.reports.internal.sections.solvers.Ranking;
import dev.inbounds.reports.internal.stats.Quantiles;
import dev.inbounds.reports.internal.study.Contest;
import dev.inbounds.reports.internal.study.Entry;
import dev.inbounds.reports.internal.study.Study;
import dev.inbounds.reports.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A subsection for each problem, with the charts that its shape allows. */
public record Problems(Study study, Palette palette) implements Topic {
    @Override
    public boolean hasData() {
        return !study.contests().isEmpty();
    }

    @Override
    public List<String> findings() {
        List<String> rates = new ArrayList<>();
        for (String solver : new Ranking(study).solvers()) {
            double[] fitted = study.contests().stream()
                    .flatMap(contest -> contest.entry(solver).stream())
                    .mapToDouble(entry -> entry.rate().value())
                    .filter(Double::isFinite)
                    .toArray();
            if (fitted.length > 0) {
                int problems = study.contests().size();
                rates.add(Words.decimals(Quantiles.median(fitted)) + " for " + solver
                        + (fitted.length < problems ? " (fitted on " + fitted.length + " of " + problems + ")" : ""));
            }
        }
        return rates.isEmpty()
                ? List.of()
                : List.of("The fitted rate of convergence"
                        + (study.contests().size() > 1 ? ", as a median over the problems," : "") + " is "
                        + Words.list(rates)
                        + ". A rate steeper than −1 cannot last: it is the early approach, or chance.");
    }

    @Override
    public Section section() {
        return new Section(
                "problems",
                "Problems",
                "The rate is the slope of the median gap on log-log axes, over the last two decades of observations, once it has left the start. At −1, ten times the observations leave a tenth of the gap; at 0 they gain nothing.",
                List.of(),
                List.of(),
                study.contests().stream().map(this::part).toList());
    }

    private Section part(Contest contest) {
        List<Figure> figures = Stream.of(
                        ProgressCharts.convergence(contest, palette),
                        ProgressCharts.violation(contest, palette),
                        ProgressCharts.stationarity(contest, palette),
                        PathChart.of(contest, palette),
                        AnswerChart.of(contest, palette))
                .flatMap(Optional::stream)
                .toList();
        Grid table = new Grid(
                Grid.headings(
                        "Solver",
                        "Final gap",
                        "Rate",
                        "Area under the curve",
                        "Time per run",
                        "LP solves per run",
                        "Why it stopped"),
                contest.leading().stream().map(this::row).toList(),
                "Medians, with 95% bootstrap intervals; LP solves are a mean. The area is the gap averaged over the budget. Times come from a busy campaign, and are only a guide.",
                "runs.csv");
        return new Section(
                contest.anchor(), contest.title(), describe(contest.problem()), figures, List.of(table), List.of());
    }

    private List<Cell> row(Entry entry) {
        Cell solves = Cell.of(Words.number(
                (double) entry.total(RunRow.Counts::lpSolves)
                        / entry.replicates().size(),
                3));
        long failures = entry.total(RunRow.Counts::lpFailures);
        List<String> statuses = new ArrayList<>();
        entry.replicates().stream()
                .collect(Collectors.groupingBy(
                        replicate -> replicate.run().status(), TreeMap::new, Collectors.counting()))
                .forEach((status, count) -> statuses.add(count + " " + status));
        return List.of(
                Cell.of(entry.solver(), entry.backend().equals(RunKey.NO_BACKEND) ? "" : entry.backend())
                        .keyed(palette.pen(entry.solver())),
                Cells.gap(entry),
                Cells.interval(entry.rate(), Words::decimals),
                Cells.interval(entry.area(), area -> Cells.gap(area, List.of(entry))),
                Cell.of(Cells.runTime(entry), timeApart(entry))
                        .backedBy("in seconds", entry.seconds())
                        .backedBy("in the solver", entry.solverSeconds())
                        .backedBy("in the objective", entry.objectiveSeconds()),
                failures == 0 ? solves : solves.alerting(Words.count(failures) + " failed in all"),
                Cell.of(String.join(", ", statuses)));
    }

    private static String timeApart(Entry entry) {
        return Double.isFinite(entry.solverSeconds())
                ? "solver " + Words.duration(1e9 * entry.solverSeconds()) + ", objective "
                        + Words.duration(1e9 * entry.objectiveSeconds())
                : "";
    }

    private static String describe(ProblemRow problem) {
        String description = problem.description().strip();
        StringBuilder text =
                new StringBuilder(description.isEmpty() || description.endsWith(".") ? description : description + ".");
        if (!problem.variables().isEmpty()) {
            text.append(problem.maximize() ? " Maximised over " : " Minimised over ")
                    .append(Words.count(problem.variables().size(), "variable"));
            if (Double.isFinite(problem.startValue()) && Double.isFinite(problem.optimum())) {
                text.append(", from ")
                        .append(Words.number(problem.startValue(), 5))
                        .append(" at the start to ")
                        .append(Words.number(problem.optimum(), 5))
                        .append(" at the optimum");
            }
            text.append('.');
        }
        if (problem.meanIsEstimate()) {
            text.append(
                    " Its mean has no closed form, so every gap here is an estimate from simulation, and small gaps are uncertain.");
        }
        return text.toString().strip();
    }
}
