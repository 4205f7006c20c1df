package dev.inbounds.reports.internal.study;

import dev.inbounds.reports.internal.stats.Ecdf;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What it costs each solver to reach targets, over problems that all of these solvers ran. The cost of a target is the least
 * budget whose runs end with a median gap at or under it.
 *
 * @param ladders by problem
 * @param contests each problem at its largest budget
 */
public record Profiles(Map<String, List<Ladder>> ladders, List<Contest> contests, List<String> solvers) {
    /** Five to a decade, from just under the start's gap down to the floor. */
    private static final double[] TARGETS = IntStream.rangeClosed(1, 40)
            .mapToDouble(k -> Math.pow(10, -k / 5.0))
            .toArray();

    public static Profiles of(Study study) {
        List<Contest> scored = study.finals().stream()
                .filter(contest -> contest.isScored() && variables(contest) > 0)
                .toList();
        // A specialist that ran half of the problems or fewer must not narrow the comparison of all the others.
        List<String> regulars = study.solvers().stream()
                .filter(solver -> 2
                                * scored.stream()
                                        .filter(contest -> contest.entry(solver).isPresent())
                                        .count()
                        > scored.size())
                .toList();
        List<Contest> contests = scored.stream()
                .filter(contest -> regulars.stream()
                        .allMatch(solver -> contest.entry(solver).isPresent()))
                .toList();
        return new Profiles(
                contests.stream()
                        .map(contest -> contest.problem().problem())
                        .collect(Collectors.toMap(name -> name, study::ladders)),
                contests,
                study.solvers().stream()
                        .filter(solver -> !contests.isEmpty()
                                && contests.stream()
                                        .allMatch(
                                                contest -> contest.entry(solver).isPresent()))
                        .toList());
    }

    /** COCO's ECDF, by budget per variable: pairs of a problem and a target that some solver reaches on it. */
    public Ecdf targets(String solver) {
        return ecdf(contest -> Arrays.stream(TARGETS)
                .filter(target -> Double.isFinite(leastCost(contest, target)))
                .map(target -> cost(contest, solver, target) / variables(contest))
                .toArray());
    }

    /** Moré and Wild's (2009) data profile: problems, by their cost in simplex gradients of n + 1 observations. */
    public Ecdf data(String solver, double target) {
        return ecdf(contest -> new double[] {cost(contest, solver, target) / (variables(contest) + 1)});
    }

    /** Dolan and Moré's (2002) performance profile: problems, by the ratio of the cost to the best solver's. */
    public Ecdf performance(String solver, double target) {
        return ecdf(contest -> new double[] {cost(contest, solver, target) / leastCost(contest, target)});
    }

    /**
     * A target that neither all nor none reach: the smallest power of ten that half of the pairs of a solver and a problem
     * reach, or else 0.1 or 0.63, the first that any pair does. Empty if no solver reaches any.
     */
    public OptionalDouble target() {
        OptionalDouble common = IntStream.rangeClosed(1, 8)
                .mapToDouble(k -> Math.pow(10, -k))
                .filter(target ->
                        reaching(target) > 0 && 2 * reaching(target) >= (long) contests.size() * solvers.size())
                .min();
        return common.isPresent()
                ? common
                : DoubleStream.of(0.1, TARGETS[0])
                        .filter(target -> reaching(target) > 0)
                        .findFirst();
    }

    private long reaching(double target) {
        return contests.stream()
                .flatMapToDouble(contest -> solvers.stream().mapToDouble(solver -> cost(contest, solver, target)))
                .filter(Double::isFinite)
                .count();
    }

    private Ecdf ecdf(Function<Contest, double[]> costs) {
        return new Ecdf(contests.stream().map(costs).toList());
    }

    private double leastCost(Contest contest, double target) {
        return solvers.stream()
                .mapToDouble(solver -> cost(contest, solver, target))
                .min()
                .orElseThrow();
    }

    private double cost(Contest contest, String solver, double target) {
        return ladders.getOrDefault(contest.problem().problem(), List.of()).stream()
                .filter(ladder -> ladder.solver().equals(solver))
                .flatMap(ladder -> ladder.rungs().stream())
                .filter(rung -> rung.gap().value() <= target)
                .mapToDouble(Entry::budget)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static int variables(Contest contest) {
        return contest.problem().variables().size();
    }
}
