package dev.inbounds.bench.solvers;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.problem.Variable;
import dev.inbounds.problems.NamedProblem;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Scores answers on catalogue problems, apart from the campaign's own scoring. */
final class Gaps {
    private Gaps() {}

    static double of(NamedProblem named, double[] x) {
        double[] start = named.problem().variables().stream()
                .map(Variable::start)
                .mapToDouble(value -> value.orElseThrow())
                .toArray();
        double optimum = named.optimum().orElseThrow();
        var mean = named.mean().orElseThrow();
        return (mean.applyAsDouble(x) - optimum) / (mean.applyAsDouble(start) - optimum);
    }

    /** The median over the seeds 1 to {@code seeds}, which is odd. */
    static double median(NamedProblem named, String solver, long budget, int seeds) {
        return LongStream.rangeClosed(1, seeds)
                .parallel()
                .mapToDouble(seed -> of(
                        named,
                        Optimizer.withBudget(budget)
                                .solver(solver)
                                .allowInfeasible()
                                .seed(seed)
                                .solve(named.problem())
                                .x()))
                .sorted()
                .toArray()[seeds / 2];
    }

    static double geometricMean(double[] gaps) {
        return Math.exp(Arrays.stream(gaps)
                .map(gap -> Math.log(Math.max(1e-5, gap)))
                .average()
                .orElseThrow());
    }
}
