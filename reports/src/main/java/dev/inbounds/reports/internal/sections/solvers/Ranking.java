package dev.inbounds.reports.internal.sections.solvers;

import dev.inbounds.reports.internal.sections.parts.Cells;
import dev.inbounds.reports.internal.stats.Curves;
import dev.inbounds.reports.internal.study.Contest;
import dev.inbounds.reports.internal.study.Entry;
import dev.inbounds.reports.internal.study.Study;
import dev.inbounds.reports.internal.text.Words;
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
        List<Contest> contests = basis();
        return study.solvers().stream()
                .sorted(Comparator.comparingDouble((String solver) -> meanGap(solver, contests))
                        .thenComparingLong(solver -> -entries(solver, contests).stream()
                                .mapToLong(Entry::feasibleAnswers)
                                .sum()))
                .toList();
    }

    /** Solvers are compared where all of them ran, or skipping a hard problem would pay. */
    List<Contest> basis() {
        List<Contest> shared = scored().stream()
                .filter(contest -> contest.leading().size() == study.solvers().size())
                .toList();
        return shared.isEmpty() ? scored() : shared;
    }

    List<Contest> scored() {
        return study.finals().stream().filter(Contest::isScored).toList();
    }

    static List<Entry> entries(String solver, List<Contest> contests) {
        return contests.stream()
                .flatMap(contest -> contest.entry(solver).stream())
                .toList();
    }

    /** The geometric mean of a solver's median gaps, or NaN if it missed one of the contests. */
    static double meanGap(String solver, List<Contest> contests) {
        return mean(
                solver, contests, entry -> Math.max(Curves.FLOOR, entry.gap().value()));
    }

    /** The geometric mean of the median times of its runs, over the problems of the mean gap if there are any. */
    double meanSeconds(String solver) {
        return mean(solver, timed(), Entry::seconds);
    }

    List<Contest> timed() {
        return basis().isEmpty() ? study.finals() : basis();
    }

    private static double mean(String solver, List<Contest> contests, ToDoubleFunction<Entry> measure) {
        return StatUtils.geometricMean(contests.stream()
                .mapToDouble(contest ->
                        contest.entry(solver).map(measure::applyAsDouble).orElse(Double.NaN))
                .toArray());
    }

    /** Counts every backend and budget, so that no stray observation goes unmentioned. */
    double shareOutside(String solver) {
        return Cells.outside(study.contests().stream()
                .flatMap(contest -> contest.entries().stream())
                .filter(entry -> entry.solver().equals(solver))
                .toList());
    }

    /** One lucky seed saves a poor solver from losing a test, so a tie is shown only where the intervals agree. */
    static List<Entry> leaders(Contest contest) {
        List<Entry> best = contest.best();
        return best.stream()
                .filter(one -> best.stream().noneMatch(rival -> Contest.clearlyBeats(rival, one)))
                .toList();
    }

    /** The word for the leaders of a contest. */
    static String mark(Contest contest) {
        return contest.best().size() == 1 ? BEST : leaders(contest).size() == 1 ? LEADS : TIED;
    }

    /** A few problems by name, or many by their number. */
    String places(List<Contest> contests) {
        if (contests.size() <= NAMED) {
            return "on "
                    + Words.list(contests.stream()
                            .map(contest -> contest.problem().problem())
                            .toList());
        }
        return "on " + contests.size() + " of " + Words.count(scored().size(), "problem");
    }

    /** Such as "a budget of 1,000". Problems differ in their largest budget only in a campaign that was cut short. */
    static String budget(List<Contest> contests) {
        List<Long> budgets = contests.stream().map(Contest::budget).distinct().toList();
        return budgets.size() == 1 ? "a budget of " + Words.count(budgets.get(0)) : "each problem's largest budget";
    }
}
