package dev.inbounds.bench.solvers;

import dev.inbounds.acceptance.Figures;
import dev.inbounds.acceptance.Figures.Margin;
import dev.inbounds.bench.internal.scoring.Gap;
import dev.inbounds.bench.internal.scoring.Probe;
import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.solver.Status;
import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.NamedProblem;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prints how often the default solver's answers truly meet noisy constraints, and what that costs. */
@Tag("acceptance")
class NoisyConstraintsAcceptanceTest {
    private static final int SEEDS = 200;
    private static final long BUDGET = 10_000;

    @RegisterExtension
    final Figures figures = new Figures();

    /** If the true share is the stated 95%, fewer than 180 of 200 happens about once in 900. */
    @ParameterizedTest
    @CsvSource({
        "drug-toxicity, 196, 0.046",
        "fuel-terminal, 199, 0.0077",
        "queue-staffing, 200, 0.0069",
        "hs43-noisy, 200, 0.0013"
    })
    void answersMeetTheirConstraints(String name, int recordedMet, double recordedGap) {
        NamedProblem named = Catalogue.load().resolve(name);
        ToDoubleFunction<double[]> mean = named.mean().orElseThrow();
        Gap gap = Gap.from(named, Probe.start(named.problem()));
        List<Result> results = IntStream.rangeClosed(1, SEEDS)
                .parallel()
                .mapToObj(seed -> Optimizer.withBudget(BUDGET).seed(seed).solve(named.problem()))
                .toList();

        long met = results.stream().filter(result -> meets(named, result)).count();
        List<Result> shown = results.stream()
                .filter(result -> result.status() == Status.BUDGET_SPENT)
                .toList();
        double median = results.stream()
                .mapToDouble(result -> meets(named, result) ? gap.of(mean.applyAsDouble(result.x())) : Double.MAX_VALUE)
                .sorted()
                .toArray()[SEEDS / 2];
        System.out.printf(
                Locale.ROOT,
                "%-15s truly met %d, shown met %d, shown but not met %d, median gap %.2g%n",
                name,
                met,
                shown.size(),
                shown.stream().filter(result -> !meets(named, result)).count(),
                median);

        figures.atLeast(name + ", truly met", met, 0.9 * SEEDS, recordedMet, Margin.SHARE);
        figures.atMost(name + ", median gap", median, 0.05, recordedGap, Margin.POOLED);
    }

    static boolean meets(NamedProblem named, Result result) {
        return IntStream.range(0, named.noisyMeans().size())
                .allMatch(i -> named.noisyMeans().get(i).applyAsDouble(result.x())
                        <= named.problem().noisyConstraints().get(i).limit());
    }
}
