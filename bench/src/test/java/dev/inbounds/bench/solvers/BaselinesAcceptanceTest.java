package dev.inbounds.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.problems.NamedProblem;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Prints the baselines' figures, and checks that they are not straw men. The seeds and the bar are fixed. */
@Tag("acceptance")
class BaselinesAcceptanceTest {
    private static final List<NamedProblem> SUITE = Trials.standardSuite();
    private static final int SEEDS = 21;
    private static final Map<String, String> PEER_NAMES = Map.of("spsa", "spsa", "cobyla", "cobyla", "cma-es", "cma");

    @ParameterizedTest
    @MethodSource("dev.inbounds.bench.solvers.BaselineContractTest#baselines")
    void comesWithinThreeTimesItsTunedPeer(String solver) throws IOException {
        Peers peers = new Peers("/peers.csv");
        for (long budget : new long[] {1000, 10_000}) {
            double ours = measure(solver, budget);
            if (PEER_NAMES.containsKey(solver)) {
                double theirs = Gaps.geometricMean(SUITE.stream()
                        .mapToDouble(named -> peers.gap(PEER_NAMES.get(solver), named.name(), budget))
                        .toArray());
                System.out.printf(Locale.ROOT, "%23s peer %.2g, ratio %.2f%n", "", theirs, ours / theirs);
                assertThat(ours).as("%s at %d", solver, budget).isLessThan(3 * theirs);
            } else {
                assertThat(ours).as("%s at %d, with no peer", solver, budget).isLessThan(0.5);
            }
        }
    }

    private static double measure(String solver, long budget) {
        double[] medians = new double[SUITE.size()];
        long outside = 0;
        for (int k = 0; k < medians.length; k++) {
            NamedProblem named = SUITE.get(k);
            List<Result> results = LongStream.rangeClosed(1, SEEDS)
                    .parallel()
                    .mapToObj(seed -> Optimizer.withBudget(budget)
                            .solver(solver)
                            .allowInfeasible()
                            .seed(seed)
                            .solve(named.problem()))
                    .toList();
            medians[k] = results.stream()
                    .mapToDouble(result -> Gaps.of(named, result.x()))
                    .sorted()
                    .toArray()[SEEDS / 2];
            outside +=
                    results.stream().mapToLong(Result::infeasibleObservations).sum();
        }
        double gap = Gaps.geometricMean(medians);
        double percent = 100.0 * (double) outside / (double) (budget * SEEDS * medians.length);
        System.out.printf(Locale.ROOT, "%-16s %6d gap %.2g, %.0f%% outside%n", solver, budget, gap, percent);
        return gap;
    }
}
