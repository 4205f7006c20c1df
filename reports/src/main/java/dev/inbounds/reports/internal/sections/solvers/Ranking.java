package dev.inbounds.reports.internal.sections.solvers;

import dev.inbounds.reports.internal.folder.RunRow;
import dev.inbounds.reports.internal.sections.parts.Cells;
import dev.inbounds.reports.internal.stats.Curves;
import dev.inbounds.reports.internal.study.Contest;
import dev.inbounds.reports.internal.study.Entry;
import dev.inbounds.reports.internal.study.Study;
import dev.inbounds.reports.internal.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The order of the solvers, and the sentences that open the verdict. They stay short however many solvers ran. */
public record Ranking(Study study) {
    /** The most solvers or problems that a clause names. */
    private static final int NAMED = 3;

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
    private List<Contest> basis() {
        return shared().isEmpty() ? scored() : shared();
    }

    List<Contest> scored() {
        return study.contests().stream().filter(Contest::isScored).toList();
    }

    /** The scored contests in which every solver ran. */
    List<Contest> shared() {
        int solvers = study.solvers().size();
        return scored().stream()
                .filter(contest -> contest.leading().size() == solvers)
                .toList();
    }

    List<Entry> entries(String solver) {
        return entries(solver, study.contests());
    }

    static List<Entry> entries(String solver, List<Contest> contests) {
        return contests.stream()
                .flatMap(contest -> contest.entry(solver).stream())
                .toList();
    }

    /** The geometric mean of a solver's median gaps, or NaN if it missed one of the contests. */
    static double meanGap(String solver, List<Contest> contests) {
        return StatUtils.geometricMean(contests.stream()
                .mapToDouble(contest -> contest.entry(solver)
                        .map(entry -> Math.max(Curves.FLOOR, entry.gap().value()))
                        .orElse(Double.NaN))
                .toArray());
    }

    List<String> sentences() {
        return Stream.of(gaps(), winners(), feasibility())
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }

    private String gaps() {
        List<Contest> contests = basis();
        List<String> order = solvers().stream()
                .filter(solver -> Double.isFinite(meanGap(solver, contests)))
                .toList();
        if (order.isEmpty()) {
            return "";
        }
        List<String> gaps = order.stream()
                .map(solver -> Cells.gap(meanGap(solver, contests)) + " for " + solver)
                .toList();
        boolean leads = order.size() > 1 && meanGap(order.get(0), contests) < meanGap(order.get(1), contests);
        String figures = gaps.size() <= NAMED + 1
                ? Words.list(gaps)
                : Words.list(gaps.subList(0, NAMED)) + ", and up to "
                        + Cells.gap(meanGap(order.get(order.size() - 1), contests)) + " for the next "
                        + (gaps.size() - NAMED);
        return (leads ? order.get(0) + " gets closest to the optimum. " : "")
                + "The median share of the starting gap that is left" + where(contests) + " is " + figures + ".";
    }

    private String where(List<Contest> contests) {
        if (contests.size() == 1) {
            return " on " + contests.get(0).title();
        }
        long problems = contests.stream()
                .map(contest -> contest.problem().problem())
                .distinct()
                .count();
        long budgets = contests.stream().map(Contest::budget).distinct().count();
        return ", as a geometric mean over " + Words.count(problems, "problem")
                + (contests.size() > problems ? " at " + Words.count(budgets, "budget") : "")
                + (contests.size() < scored().size() ? " on which every solver ran," : ",");
    }

    private String winners() {
        Map<String, List<Contest>> wins = new LinkedHashMap<>();
        List<Contest> ties = new ArrayList<>();
        for (Contest contest : scored()) {
            List<Entry> best = contest.best();
            if (best.size() == 1) {
                wins.computeIfAbsent(best.get(0).solver(), solver -> new ArrayList<>())
                        .add(contest);
            } else if (best.size() > 1) {
                ties.add(contest);
            }
        }
        List<String> clauses = wins.entrySet().stream()
                .sorted(Comparator.comparingInt(won -> -won.getValue().size()))
                .limit(NAMED)
                .map(won -> won.getKey() + " is clearly best " + places(won.getValue()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (wins.size() > NAMED) {
            clauses.add(Words.count(wins.size() - NAMED, "other solver") + " won at least once");
        }
        if (!ties.isEmpty()) {
            clauses.add("the leaders are tied " + places(ties));
        }
        return clauses.isEmpty() ? "" : "Allowing for the spread between seeds, " + String.join("; ", clauses) + ".";
    }

    /** A few contests by name, or many by their number. */
    String places(List<Contest> contests) {
        return contests.size() <= NAMED
                ? "on " + Words.list(contests.stream().map(Contest::title).toList())
                : "in " + contests.size() + " of " + scored().size() + " cases";
    }

    /** Counts every backend, so that no stray observation goes unmentioned. */
    private String feasibility() {
        Map<String, Double> shares = new LinkedHashMap<>();
        for (String solver : study.solvers()) {
            double share = Cells.outside(study.contests().stream()
                    .flatMap(contest -> contest.entries().stream())
                    .filter(entry -> entry.solver().equals(solver))
                    .toList());
            shares.put(solver, share);
        }
        List<String> outside = shares.entrySet().stream()
                .filter(share -> share.getValue() > 0)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(share -> Words.percent(share.getValue()) + " for " + share.getKey())
                .toList();
        List<String> inside = solvers().stream()
                .filter(solver -> shares.getOrDefault(solver, Double.NaN) == 0)
                .toList();
        if (outside.isEmpty()) {
            long observations = study.runs().stream()
                    .map(RunRow::counts)
                    .mapToLong(RunRow.Counts::observations)
                    .sum();
            return observations == 0
                    ? ""
                    : "None of the " + Words.count(observations, "observation") + " fell outside " + knownSet() + ".";
        }
        return "The share of observations that fell outside " + knownSet() + " is " + Words.list(outside) + "."
                + (inside.isEmpty() ? "" : " None did for " + Words.list(inside) + ".");
    }

    private String knownSet() {
        return study.contests().stream().anyMatch(Contest::hasNoisyConstraints)
                ? "the bounds and known constraints"
                : "the feasible set";
    }
}
