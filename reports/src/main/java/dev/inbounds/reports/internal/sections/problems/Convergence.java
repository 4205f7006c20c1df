package dev.inbounds.reports.internal.sections.problems;

import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.page.Cell;
import dev.inbounds.reports.internal.page.Grid;
import dev.inbounds.reports.internal.page.Section;
import dev.inbounds.reports.internal.sections.parts.Cells;
import dev.inbounds.reports.internal.sections.parts.NarrowTables;
import dev.inbounds.reports.internal.sections.parts.Palette;
import dev.inbounds.reports.internal.sections.parts.Topic;
import dev.inbounds.reports.internal.sections.solvers.Ranking;
import dev.inbounds.reports.internal.study.BudgetSweep;
import dev.inbounds.reports.internal.study.Entry;
import dev.inbounds.reports.internal.study.Scenario;
import dev.inbounds.reports.internal.study.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How the final gap falls with the budget: over the problems together, and as a table of rates. */
public final class Convergence implements Topic {
    private final Study study;
    private final Palette palette;

    /** The problems that are averaged: those with a rate for the most solvers, over the same budgets. */
    private final List<String> averaged;

    /** The steepest first. */
    private final List<Trend> trends;

    /** Problems can be averaged if they agree in this. */
    private record Coverage(String solver, List<Long> budgets) {}

    public Convergence(Study study, Palette palette) {
        this.study = study;
        this.palette = palette;
        averaged = study.finals().stream()
                .map(scenario -> scenario.problem().problem())
                .collect(Collectors.groupingBy(this::coverage, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .filter(group -> !group.getKey().isEmpty())
                .max(Comparator.comparingInt((Map.Entry<List<Coverage>, List<String>> group) ->
                                group.getKey().size())
                        .thenComparingInt(group -> group.getValue().size()))
                .map(Map.Entry::getValue)
                .orElse(List.of());
        trends = averaged.stream()
                .flatMap(this::rated)
                .collect(Collectors.groupingBy(BudgetSweep::solver, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Trend::of)
                .sorted(Comparator.comparingDouble(trend -> trend.rate().value()))
                .toList();
    }

    @Override
    public boolean hasData() {
        return !study.scenarios().isEmpty();
    }

    @Override
    public List<String> findings() {
        if (!hasSweep()) {
            return List.of("With one budget there is no rate: it is fitted to separate runs at two or more budgets.");
        }
        if (trends.isEmpty()) {
            return List.of("No rate could be fitted. The table of rates gives the reasons.");
        }
        List<String> sentences = new ArrayList<>(List.of("The fitted rate" + where() + " is " + rates() + "."));
        sentences.add("At −1, ten times the budget leaves a tenth of the gap; at −0.5, a third.");
        if (trends.get(0).rate().value() < -1) {
            sentences.add(
                    "A rate steeper than −1 may be the early approach or chance: do not extend it past these budgets.");
        }
        return sentences;
    }

    @Override
    public List<String> headlines() {
        return findings();
    }

    @Override
    public Section section() {
        if (!hasSweep()) {
            return new Section(
                    "rates",
                    "Rates",
                    "To measure rates, run the campaign again with several budgets, such as 1,000, 10,000 and 100,000.",
                    List.of(),
                    List.of(),
                    List.of());
        }
        List<String> others = study.finals().stream()
                .map(scenario -> scenario.problem().problem())
                .filter(problem -> !averaged.contains(problem))
                .toList();
        return new Section(
                "rates",
                "Rates",
                "The rate is the least-squares slope of log median final gap against log budget."
                        + (others.isEmpty() || trends.isEmpty()
                                ? ""
                                : " The charts and the mean leave out " + Words.list(others)
                                        + ", where the solvers that have a rate, or their budgets, differ."),
                Trend.chart(
                        "How fast does the gap close" + (averaged.size() == 1 ? " on " + averaged.get(0) : "") + "?",
                        trends,
                        palette),
                List.of(),
                List.of(new Section("rates-each", "Table of rates", "", List.of(), tables(), List.of())));
    }

    private boolean hasSweep() {
        return study.sweeps().stream().anyMatch(sweep -> sweep.entries().size() > 1);
    }

    private Stream<BudgetSweep> rated(String problem) {
        return study.sweeps(problem).stream().filter(sweep -> sweep.rate().isKnown());
    }

    private List<Coverage> coverage(String problem) {
        return rated(problem)
                .map(sweep -> new Coverage(
                        sweep.solver(),
                        sweep.entries().stream().map(Entry::budget).toList()))
                .toList();
    }

    private String where() {
        int all = study.finals().size();
        return averaged.size() == 1
                ? " on " + averaged.get(0)
                : ", as a mean over " + (averaged.size() < all ? averaged.size() + " of " : "")
                        + Words.count(all, "problem") + ",";
    }

    /** Each solver's rate or, if they are many, the default's and the range in each family. */
    private String rates() {
        List<Palette.Facet> facets =
                palette.families(trends.stream().map(Trend::solver).toList());
        List<String> clauses = new ArrayList<>();
        for (Palette.Facet facet : facets) {
            List<Trend> members = trends.stream()
                    .filter(trend -> facet.solvers().contains(trend.solver()))
                    .toList();
            if (members.size() == 1 || trends.size() <= 4) {
                members.forEach(trend -> clauses.add(trend.printedRate() + " for " + trend.solver()));
            } else {
                clauses.add("between " + Words.decimals(members.get(0).rate().value()) + " and "
                        + Words.decimals(members.get(members.size() - 1).rate().value()) + " for " + facet.title());
            }
        }
        return String.join("; ", clauses);
    }

    private List<Grid> tables() {
        List<Cell> header = new ArrayList<>(Grid.headings("Solver"));
        if (averaged.size() > 1) {
            header.add(Cell.of("Mean", "of " + Words.count(averaged.size(), "problem")));
        }
        study.finals()
                .forEach(scenario ->
                        header.add(Cell.of(scenario.problem().problem()).linkedTo(scenario.anchor())));
        return NarrowTables.of(
                header,
                new Ranking(study).solvers().stream().map(this::row).toList(),
                "Fitted rates, with nominal 95% bootstrap intervals over the seeds. More negative is faster, but a solver that starts far behind can have a steep rate and still end last.",
                "rates.csv");
    }

    private List<Cell> row(String solver) {
        List<Cell> row = new ArrayList<>(List.of(Cell.of(solver)));
        if (averaged.size() > 1) {
            row.add(trends.stream()
                    .filter(trend -> trend.solver().equals(solver))
                    .findFirst()
                    .map(trend -> Cells.interval(trend.rate(), Words::decimals))
                    .orElse(Cell.of(Words.NONE)));
        }
        for (Scenario scenario : study.finals()) {
            row.add(study.sweeps(scenario.problem().problem()).stream()
                    .filter(sweep -> sweep.solver().equals(solver))
                    .findFirst()
                    .map(sweep -> Cells.rate(sweep.rate()))
                    .orElse(Cell.of(Words.NONE)));
        }
        return row;
    }
}
