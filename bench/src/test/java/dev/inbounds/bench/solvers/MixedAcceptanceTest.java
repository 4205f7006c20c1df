package dev.inbounds.bench.solvers;

import dev.inbounds.acceptance.Figures;
import dev.inbounds.acceptance.Figures.Margin;
import dev.inbounds.core.Optimizer;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Values;
import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.NamedProblem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default solver's figures on whole numbers, steps, labels and log scales. */
@Tag("acceptance")
class MixedAcceptanceTest {
    private static final List<NamedProblem> SIX = Stream.of(
                    "additives", "coupling", "crews", "roster", "servo", "vessel")
            .map(Catalogue.load()::resolve)
            .toList();

    /** The median gaps of Optuna 4.8's multivariate TPE, which were measured separately with 11 seeds. */
    private static final double[] TPE_AT_60 = {0.025, 0.070, 0.074, 0.067, 0.14, 0.55};

    private static final double[] TPE_AT_1000 = {0.013, 0.061, 0.017, 0.0041, 0.038, 0.37};

    @RegisterExtension
    final Figures figures = new Figures();

    @ParameterizedTest
    @CsvSource({"60, 0.045", "1000, 0.006"})
    void leadsTpe(long budget, double target) {
        double logarithms = 0;
        for (int k = 0; k < SIX.size(); k++) {
            double gap = Math.max(0.001, Trials.gap(SIX.get(k), budget));
            double rival = (budget == 60 ? TPE_AT_60 : TPE_AT_1000)[k];
            figures.atMost(SIX.get(k).name() + " at " + budget, gap, 1.5 * rival, Figures.NONE, Margin.SINGLE);
            logarithms += Math.log(gap);
        }
        figures.atMost("mean gap at " + budget, Math.exp(logarithms / SIX.size()), target, Figures.NONE, Margin.POOLED);
    }

    /** Exact 95% intervals would fall below 88% of 200 runs less than once in 10,000 times. */
    @ParameterizedTest
    @CsvSource({"60", "1000"})
    void intervalsHoldTheMean(long budget) {
        int seeds = Integer.getInteger("mixed.seeds", 200);
        for (NamedProblem named : SIX) {
            double held = (double) Trials.of(named, budget, seeds).stream()
                    .filter(Trial::covered)
                    .count();
            figures.atLeast(named.name() + " coverage at " + budget, held / seeds, 0.88, Figures.NONE, Margin.SHARE);
        }
    }

    @Test
    void takesLittleTime() {
        List<Trial> trials = Trials.pooled(SIX, 1000);
        figures.atMost("median seconds", Trials.median(trials, Trial::seconds), 2, Figures.NONE, Margin.TIME);
        figures.atMost(
                "worst seconds",
                trials.stream().mapToDouble(Trial::seconds).max().orElseThrow(),
                10,
                Figures.NONE,
                Margin.TIME);
    }

    @Test
    void takesTwentyWholeNumbersWithATotal() {
        Problem.Builder builder = Problem.builder();
        IntStream.range(0, 20).forEach(j -> builder.variable("n" + j, Values.integers(1, 100), 50));
        Problem problem = builder.equality("total", x -> Arrays.stream(x).sum() - 1000)
                .optimize(
                        Sense.MINIMIZE,
                        (x, random) -> 500 * random.nextGaussian()
                                + IntStream.range(0, 20)
                                        .mapToDouble(j -> Math.pow(x[j] - 12 - 4 * j, 2))
                                        .sum());
        long began = System.nanoTime();
        Optimizer.withBudget(1000).seed(1).solve(problem);
        figures.atMost("seconds for twenty", (System.nanoTime() - began) / 1e9, 30, Figures.NONE, Margin.TIME);
    }
}
