package dev.inbounds.reports.internal.sections.solvers;

import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.sections.parts.Cells;
import dev.inbounds.reports.internal.stats.Curves;
import dev.inbounds.reports.internal.study.Entry;
import dev.inbounds.reports.internal.study.Scenario;
import dev.inbounds.reports.internal.study.Study;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** The order of the solvers, by their final answers at each problem's largest budget. */
public record Ranking(Study study) {
    /** The most solvers or problems that a clause names. */
    static final int NAMED = 3;

    static final String BEST = "best";
    static final String LEADS = "leads";
    static final String TIED = "tied";

    /** The smallest mean gap first and, among those that are infinite, the most feasible answers. */
    public List<String> solvers() {
        List<Scenario> scenarios = basis();
        return study.solvers().stream()
                .sorted(Comparator.comparingDouble((String solver) -> meanGap(solver, scenarios))
                        .thenComparingLong(solver -> -entries(solver, scenarios).stream()
                                .mapToLong(Entry::feasibleAnswers)
                                .sum()))
                .toList();
    }

    /** Solvers are compared where all of them ran, or skipping a hard problem would pay. */
    List<Scenario> basis() {
        List<Scenario> shared = scored().stream()
                .filter(scenario -> scenario.leading().size() == study.solvers().size())
                .toList();
        return shared.isEmpty() ? scored() : shared;
    }

    List<Scenario> scored() {
        return study.finals().stream().filter(Scenario::isScored).toList();
    }

    static List<Entry> entries(String solver, List<Scenario> scenarios) {
        return scenarios.stream()
                .flatMap(scenario -> scenario.entry(solver).stream())
                .toList();
    }

    /** The geometric mean of a solver's median gaps, or NaN if it missed one of the scenarios. */
    static double meanGap(String solver, List<Scenario> scenarios) {
        return mean(
                solver, scenarios, entry -> Math.max(Curves.FLOOR, entry.gap().value()));
    }

    /** The geometric mean of the median times of its runs, over the problems of the mean gap if there are any. */
    double meanSeconds(String solver) {
        return mean(solver, timed(), Entry::seconds);
    }

    List<Scenario> timed() {
        return basis().isEmpty() ? study.finals() : basis();
    }

    private static double mean(String solver, List<Scenario> scenarios, ToDoubleFunction<Entry> measure) {
        return StatUtils.geometricMean(scenarios.stream()
                .mapToDouble(scenario ->
                        scenario.entry(solver).map(measure::applyAsDouble).orElse(Double.NaN))
                .toArray());
    }

    /** Counts every backend and budget, so that no stray observation goes unmentioned. */
    double shareOutside(String solver) {
        return Cells.outside(study.scenarios().stream()
                .flatMap(scenario -> scenario.entries().stream())
                .filter(entry -> entry.solver().equals(solver))
                .toList());
    }

    /** One lucky seed saves a poor solver from losing a test, so a tie is shown only where the intervals agree. */
    static List<Entry> leaders(Scenario scenario) {
        List<Entry> best = scenario.best();
        return best.stream()
                .filter(one -> best.stream().noneMatch(rival -> Scenario.clearlyBeats(rival, one)))
                .toList();
    }

    /** The word for the leaders of a scenario. */
    static String mark(Scenario scenario) {
        return scenario.best().size() == 1 ? BEST : leaders(scenario).size() == 1 ? LEADS : TIED;
    }

    /** A few problems by name, or many by their number. */
    String places(List<Scenario> scenarios) {
        if (scenarios.size() <= NAMED) {
            return "on "
                    + Words.list(scenarios.stream()
                            .map(scenario -> scenario.problem().problem())
                            .toList());
        }
        return "on " + scenarios.size() + " of " + Words.count(scored().size(), "problem");
    }

    /** Such as "a budget of 1,000". Problems differ in their largest budget only in a campaign that was cut short. */
    static String budget(List<Scenario> scenarios) {
        List<Long> budgets = scenarios.stream().map(Scenario::budget).distinct().toList();
        return budgets.size() == 1 ? "a budget of " + Words.count(budgets.get(0)) : "each problem's largest budget";
    }
}
