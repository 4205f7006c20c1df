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
 * @param sweeps by problem
 * @param scenarios each problem at its largest budget
 */
public record Profiles(Map<String, List<BudgetSweep>> sweeps, List<Scenario> scenarios, List<String> solvers) {
    /** Five to a decade, from just under the start's gap down to the floor. */
    private static final double[] TARGETS = IntStream.rangeClosed(1, 40)
            .mapToDouble(k -> Math.pow(10, -k / 5.0))
            .toArray();

    public static Profiles of(Study study) {
        List<Scenario> scored = study.finals().stream()
                .filter(scenario -> scenario.isScored() && variables(scenario) > 0)
                .toList();
        // A specialist that ran half of the problems or fewer must not narrow the comparison of all the others.
        List<String> regulars = study.solvers().stream()
                .filter(solver -> 2
                                * scored.stream()
                                        .filter(scenario ->
                                                scenario.entry(solver).isPresent())
                                        .count()
                        > scored.size())
                .toList();
        List<Scenario> scenarios = scored.stream()
                .filter(scenario -> regulars.stream()
                        .allMatch(solver -> scenario.entry(solver).isPresent()))
                .toList();
        return new Profiles(
                scenarios.stream()
                        .map(scenario -> scenario.problem().problem())
                        .collect(Collectors.toMap(name -> name, study::sweeps)),
                scenarios,
                study.solvers().stream()
                        .filter(solver -> !scenarios.isEmpty()
                                && scenarios.stream()
                                        .allMatch(scenario ->
                                                scenario.entry(solver).isPresent()))
                        .toList());
    }

    /** COCO's ECDF, by budget per variable: pairs of a problem and a target that some solver reaches on it. */
    public Ecdf targets(String solver) {
        return ecdf(scenario -> Arrays.stream(TARGETS)
                .filter(target -> Double.isFinite(leastCost(scenario, target)))
                .map(target -> cost(scenario, solver, target) / variables(scenario))
                .toArray());
    }

    /** Moré and Wild's (2009) data profile: problems, by their cost in simplex gradients of n + 1 observations. */
    public Ecdf data(String solver, double target) {
        return ecdf(scenario -> new double[] {cost(scenario, solver, target) / (variables(scenario) + 1)});
    }

    /** Dolan and Moré's (2002) performance profile: problems, by the ratio of the cost to the best solver's. */
    public Ecdf performance(String solver, double target) {
        return ecdf(scenario -> new double[] {cost(scenario, solver, target) / leastCost(scenario, target)});
    }

    /**
     * A target that neither all nor none reach: the smallest power of ten that half of the pairs of a solver and a problem
     * reach, or else 0.1 or 0.63, the first that any pair does. Empty if no solver reaches any.
     */
    public OptionalDouble target() {
        OptionalDouble common = IntStream.rangeClosed(1, 8)
                .mapToDouble(k -> Math.pow(10, -k))
                .filter(target ->
                        reaching(target) > 0 && 2 * reaching(target) >= (long) scenarios.size() * solvers.size())
                .min();
        return common.isPresent()
                ? common
                : DoubleStream.of(0.1, TARGETS[0])
                        .filter(target -> reaching(target) > 0)
                        .findFirst();
    }

    private long reaching(double target) {
        return scenarios.stream()
                .flatMapToDouble(scenario -> solvers.stream().mapToDouble(solver -> cost(scenario, solver, target)))
                .filter(Double::isFinite)
                .count();
    }

    private Ecdf ecdf(Function<Scenario, double[]> costs) {
        return new Ecdf(scenarios.stream().map(costs).toList());
    }

    private double leastCost(Scenario scenario, double target) {
        return solvers.stream()
                .mapToDouble(solver -> cost(scenario, solver, target))
                .min()
                .orElseThrow();
    }

    private double cost(Scenario scenario, String solver, double target) {
        return sweeps.getOrDefault(scenario.problem().problem(), List.of()).stream()
                .filter(sweep -> sweep.solver().equals(solver))
                .flatMap(sweep -> sweep.entries().stream())
                .filter(entry -> entry.gap().value() <= target)
                .mapToDouble(Entry::budget)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static int variables(Scenario scenario) {
        return scenario.problem().variables().size();
    }
}
