package dev.inbounds.reports.internal.study;

import dev.inbounds.reports.internal.stats.Curves;
import dev.inbounds.reports.internal.stats.Ecdf;
import dev.inbounds.reports.internal.stats.Quantiles;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** What it costs each solver to reach targets, over problems that all of these solvers ran. */
public record Profiles(List<Contest> contests, List<String> solvers) {
    /** Five to a decade, from just under the start's gap down to the floor. */
    private static final double[] TARGETS = IntStream.rangeClosed(1, 40)
            .mapToDouble(k -> Math.pow(10, -k / 5.0))
            .toArray();

    public static Profiles of(Study study) {
        List<Contest> traced = study.contests().stream()
                .filter(contest -> contest.isScored()
                        && variables(contest) > 0
                        && contest.leading().stream()
                                .flatMap(entry -> entry.replicates().stream())
                                .allMatch(Replicate::isTraced))
                .toList();
        // A specialist that ran half of the problems or fewer must not narrow the comparison of all the others.
        List<String> regulars = study.solvers().stream()
                .filter(solver -> 2
                                * traced.stream()
                                        .filter(contest -> contest.entry(solver).isPresent())
                                        .count()
                        > traced.size())
                .toList();
        List<Contest> contests = traced.stream()
                .filter(contest -> regulars.stream()
                        .allMatch(solver -> contest.entry(solver).isPresent()))
                .toList();
        return new Profiles(
                contests,
                study.solvers().stream()
                        .filter(solver -> !contests.isEmpty()
                                && contests.stream()
                                        .allMatch(
                                                contest -> contest.entry(solver).isPresent()))
                        .toList());
    }

    /** COCO's ECDF: pairs of a run and a target, by observations per variable. */
    public Ecdf targets(String solver) {
        return ecdf(
                solver,
                (contest, entry) -> entry.replicates().stream()
                        .map(Replicate::trace)
                        .flatMapToDouble(trace -> Arrays.stream(TARGETS).map(trace::cost))
                        .map(cost -> cost / variables(contest))
                        .toArray());
    }

    /** Moré and Wild's (2009) data profile: runs, by their cost in simplex gradients of n + 1 observations. */
    public Ecdf data(String solver, double target) {
        return ecdf(
                solver,
                (contest, entry) -> Arrays.stream(costs(entry, target))
                        .map(cost -> cost / (variables(contest) + 1))
                        .toArray());
    }

    /**
     * Dolan and Moré's (2002) performance profile: problems, by the ratio of the median cost to the best solver's. Seeds
     * are not paired between solvers, so single runs have no ratio.
     */
    public Ecdf performance(String solver, double target) {
        return ecdf(solver, (contest, entry) -> {
            double least = solvers.stream()
                    .mapToDouble(rival -> Quantiles.median(costs(entry(contest, rival), target)))
                    .min()
                    .orElseThrow();
            return new double[] {Quantiles.median(costs(entry, target)) / least};
        });
    }

    /** The geometric mean of the median areas under the progress curve. */
    public double area(String solver) {
        return StatUtils.geometricMean(entries(solver).stream()
                .mapToDouble(entry -> Math.max(Curves.FLOOR, entry.area().value()))
                .toArray());
    }

    public List<Entry> entries(String solver) {
        return contests.stream().map(contest -> entry(contest, solver)).toList();
    }

    private Ecdf ecdf(String solver, BiFunction<Contest, Entry, double[]> costs) {
        return new Ecdf(contests.stream()
                .map(contest -> costs.apply(contest, entry(contest, solver)))
                .toList());
    }

    private static Entry entry(Contest contest, String solver) {
        return contest.entry(solver).orElseThrow();
    }

    private static double[] costs(Entry entry, double target) {
        return entry.replicates().stream()
                .map(Replicate::trace)
                .mapToDouble(trace -> trace.cost(target))
                .toArray();
    }

    private static int variables(Contest contest) {
        return contest.problem().variables().size();
    }
}
