package dev.inbounds.bench.solvers;

import dev.inbounds.acceptance.Figures;
import dev.inbounds.acceptance.Figures.Margin;
import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.problems.NamedProblem;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prints the baselines' figures, and checks that they are not straw men. The seeds and the bar are fixed. */
@Tag("acceptance")
class BaselinesAcceptanceTest {
    private static final List<NamedProblem> SUITE = Trials.standardSuite();
    private static final int SEEDS = 21;
    private static final Map<String, String> PEER_NAMES = Map.of("spsa", "spsa", "cobyla", "cobyla", "cma-es", "cma");

    @RegisterExtension
    final Figures figures = new Figures();

    @ParameterizedTest
    @CsvSource({
        "spsa, 0.032, 0.0065",
        "kiefer-wolfowitz, 0.049, 0.014",
        "random-search, 0.14, 0.085",
        "cobyla, 0.070, 0.023",
        "cma-es, 0.032, 0.0095",
        "nelder-mead, 0.048, 0.010"
    })
    void comesWithinThreeTimesItsTunedPeer(String solver, double early, double late) throws IOException {
        Peers peers = new Peers("/peers.csv");
        for (long budget : new long[] {1000, 10_000}) {
            double target = 0.5;
            if (PEER_NAMES.containsKey(solver)) {
                double theirs = Gaps.geometricMean(SUITE.stream()
                        .mapToDouble(named -> peers.gap(PEER_NAMES.get(solver), named.name(), budget))
                        .toArray());
                target = 3 * theirs;
            }
            figures.atMost(
                    solver + " at " + budget,
                    measure(solver, budget),
                    target,
                    budget == 1000 ? early : late,
                    Margin.POOLED);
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
