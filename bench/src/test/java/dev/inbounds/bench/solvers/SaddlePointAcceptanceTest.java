package dev.inbounds.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.acceptance.Figures;
import dev.inbounds.acceptance.Figures.Margin;
import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.solver.Estimate;
import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.NamedProblem;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The saddle-point method against Hock and Schittkowski's solution of problem 43. */
@Tag("acceptance")
class SaddlePointAcceptanceTest {
    private static final int SEEDS = 101;
    private static final double[] SOLUTION = {0, 1, 2, -1};

    private final NamedProblem named = Catalogue.load().resolve("hs43-noisy");

    @RegisterExtension
    final Figures figures = new Figures();

    /**
     * Seeded. Errors that do not fall would pass less than once in 1,000: the logarithm of each ratio has a standard
     * error of about 0.17, and three figures must each fall by a third, twice.
     */
    @Test
    void approachesThePublishedSolutionAndMultipliers() {
        double[] before = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        double[] multipliers = {};
        for (long budget : new long[] {1000, 10_000, 100_000}) {
            List<Result> results = IntStream.rangeClosed(1, SEEDS)
                    .mapToObj(seed -> Optimizer.withBudget(budget)
                            .solver("saddle-point")
                            .seed(seed)
                            .solve(named.problem()))
                    .toList();
            double[] errors = {
                median(results, result -> Math.abs(Gaps.of(named, result.x()))),
                results.stream().mapToDouble(this::violation).average().orElseThrow(),
                median(results, result -> Vectors.distance(result.x(), SOLUTION))
            };
            multipliers = named.problem().noisyConstraints().stream()
                    .mapToDouble(limit -> median(results, result -> multiplier(result, limit.name())))
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %.2g | %.2g | %.2g | %.2f, %.2f, %.2f |%n",
                    budget,
                    errors[0],
                    errors[1],
                    errors[2],
                    multipliers[0],
                    multipliers[1],
                    multipliers[2]);
            for (int k = 0; k < errors.length; k++) {
                assertThat(errors[k]).isLessThan(before[k] * 2 / 3);
            }
            before = errors;
        }
        figures.atMost("distance to the solution", before[2], 0.05, 0.020, Margin.POOLED);
        assertThat(multipliers).containsExactly(new double[] {1, 0, 2}, within(0.05));
    }

    private double violation(Result result) {
        return IntStream.range(0, named.noisyMeans().size())
                .mapToDouble(i -> named.noisyMeans().get(i).applyAsDouble(result.x())
                        - named.problem().noisyConstraints().get(i).limit())
                .reduce(0, Math::max);
    }

    private static double multiplier(Result result, String name) {
        return result.noisyConstraints()
                .get(name)
                .multiplier()
                .map(Estimate::value)
                .orElse(Double.NaN);
    }

    private static double median(List<Result> results, ToDoubleFunction<Result> figure) {
        return results.stream().mapToDouble(figure).sorted().toArray()[SEEDS / 2];
    }
}
