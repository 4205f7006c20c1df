package dev.inbounds.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.acceptance.Figures;
import dev.inbounds.acceptance.Figures.Margin;
import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.RandomStream;
import dev.inbounds.core.problem.Simulator;
import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.NamedProblem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the default solver gains from common random numbers. */
class CommonRandomNumbersTest {
    private static final long BUDGET = 1000;

    @RegisterExtension
    final Figures figures = new Figures();

    /** The logarithm of the ratio is about 1.7 ± 0.3, so this fails by chance less than once in 1,000 times. */
    @Test
    void coupledSeedsHelpAGreatDeal() {
        NamedProblem named = Catalogue.load().resolve("newsvendor");

        double independent = Gaps.geometricMean(gaps(named, solve(named.problem(), 9)));
        double common = Gaps.geometricMean(gaps(named, solve(sharingSeeds(named.problem()), 9)));

        assertThat(independent / common).isGreaterThan(2);
    }

    @Test
    @Tag("acceptance")
    void activityNetwork() {
        NamedProblem named = Catalogue.load().resolve("activity-network");

        double[] gaps = gaps(named, solve(sharingSeeds(named.problem()), 21));

        Arrays.sort(gaps);
        figures.atMost("activity-network with common random numbers", gaps[10], 0.01, 0.0098, Margin.SINGLE);
    }

    private static List<Result> solve(Problem problem, int seeds) {
        return LongStream.rangeClosed(1, seeds)
                .mapToObj(seed -> Optimizer.withBudget(BUDGET).seed(seed).solve(problem))
                .toList();
    }

    private static double[] gaps(NamedProblem named, List<Result> results) {
        return results.stream()
                .mapToDouble(result -> Gaps.of(named, result.x()))
                .toArray();
    }

    static Problem sharingSeeds(Problem problem) {
        return problem.toBuilder().simulate(problem.sense(), new Simulator() {
            @Override
            public Outcome observe(double[] x, RandomStream random) {
                return Outcome.of(problem.objective().observe(x, random));
            }

            @Override
            public boolean allowsCommonRandomNumbers() {
                return true;
            }
        });
    }
}
