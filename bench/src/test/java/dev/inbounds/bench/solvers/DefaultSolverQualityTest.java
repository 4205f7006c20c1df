package dev.inbounds.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.NamedProblem;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Fails if the default solver gets much worse. A problem's score is the geometric mean of its gaps, floored at 1e-5; an
 * answer that breaks a noisy constraint has a gap of 1. The recorded scores come from 64 other seeds.
 *
 * <p>The logarithm of score over recorded score has a measured standard error of 0.081 overall, and of 0.09 to 0.41 on
 * one problem. By the normal approximation, an equally good solver on other random paths fails about once in 10,000
 * times, and one with twice the gap passes less often than that.
 */
class DefaultSolverQualityTest {
    private static final long BUDGET = 1000;
    private static final int SEEDS = 32;
    private static final double LIMIT_OVERALL = 1.4;
    private static final double LIMIT_ON_ONE = 5;
    private static final double LEAST_GAP = 1e-5;

    private static final List<Case> CASES = List.of(
            new Case("smooth", "hs43", UnaryOperator.identity(), 0.000129),
            new Case("smooth", "hs100", UnaryOperator.identity(), 0.000380),
            new Case("0/1", "drug-2", UnaryOperator.identity(), 0.000307),
            new Case("0/1", "drug-5", UnaryOperator.identity(), 0.00328),
            new Case("noisy constraints", "hs43-noisy", UnaryOperator.identity(), 0.00471),
            new Case("noisy constraints", "queue-staffing", UnaryOperator.identity(), 0.0307),
            new Case("common random numbers", "newsvendor", CommonRandomNumbersTest::sharingSeeds, 0.0367),
            new Case("common random numbers", "routing", CommonRandomNumbersTest::sharingSeeds, 0.00241),
            new Case("failures", "hs65", DefaultSolverQualityTest::failingOneInFive, 0.000327),
            new Case("failures", "hs64", DefaultSolverQualityTest::failingOneInFive, 0.000875));

    @Test
    void isAboutAsGoodAsRecorded() {
        double[] ratios = ratios(BUDGET);

        assertThat(Gaps.geometricMean(ratios)).as("gap over the recorded one").isLessThan(LIMIT_OVERALL);
        for (int c = 0; c < ratios.length; c++) {
            assertThat(ratios[c])
                    .as("%s: gap over the recorded one", CASES.get(c).name())
                    .isLessThan(LIMIT_ON_ONE);
        }
    }

    @Test
    @Tag("acceptance")
    void wouldFailASolverThatWastesHalfItsBudget() {
        assertThat(Gaps.geometricMean(ratios(BUDGET / 2))).isGreaterThan(LIMIT_OVERALL);
    }

    /** Prints the gaps to record, from other seeds than the guard's, and the spread behind its false-alarm rate. */
    @Test
    @Tag("acceptance")
    void theLimitsAreFarBeyondChance() {
        int seeds = 2 * SEEDS;
        double meanVariance = 0;
        double largest = 0;
        for (Case one : CASES) {
            double[] logs = one.logGaps(BUDGET, SEEDS + 1, seeds);
            double mean = Arrays.stream(logs).average().orElseThrow();
            double variance =
                    Arrays.stream(logs).map(log -> (log - mean) * (log - mean)).sum() / (seeds - 1);
            // The recorded gap is itself a sample mean, so its variance counts too.
            double error = Math.sqrt(variance / SEEDS + variance / seeds);
            meanVariance += Math.pow(error / CASES.size(), 2);
            System.out.printf(
                    Locale.ROOT,
                    "%-15s gap %.3g, standard error of the log ratio %.3f%n",
                    one.name(),
                    Math.exp(mean),
                    error);
            largest = Math.max(largest, error);
        }
        System.out.printf(Locale.ROOT, "overall standard error %.3f%n", Math.sqrt(meanVariance));
        assertThat(Math.log(LIMIT_ON_ONE) / largest).isGreaterThan(3);
        assertThat(Math.log(LIMIT_OVERALL) / Math.sqrt(meanVariance)).isGreaterThan(3);
    }

    private static double[] ratios(long budget) {
        double[] ratios = new double[CASES.size()];
        for (int c = 0; c < ratios.length; c++) {
            Case one = CASES.get(c);
            ratios[c] = Math.exp(Arrays.stream(one.logGaps(budget, 1, SEEDS))
                            .average()
                            .orElseThrow())
                    / one.recorded();
            System.out.printf(
                    Locale.ROOT, "%-22s %-15s %.2f times the recorded gap%n", one.kind(), one.name(), ratios[c]);
        }
        System.out.printf(Locale.ROOT, "%-38s %.2f%n", "geometric mean", Gaps.geometricMean(ratios));
        return ratios;
    }

    /** A catalogue problem, a change to how it is observed, and the recorded geometric mean of its gaps. */
    private record Case(String kind, String name, UnaryOperator<Problem> change, double recorded) {
        double[] logGaps(long budget, long firstSeed, int seeds) {
            NamedProblem named = Catalogue.load().resolve(name);
            Problem problem = change.apply(named.problem());
            return LongStream.range(firstSeed, firstSeed + seeds)
                    .parallel()
                    .mapToObj(seed -> Optimizer.withBudget(budget)
                            .seed(seed)
                            .solve(problem)
                            .x())
                    .mapToDouble(x -> meetsNoisyConstraints(named, x) ? Math.abs(Gaps.of(named, x)) : 1)
                    .map(gap -> Math.log(Math.max(LEAST_GAP, gap)))
                    .toArray();
        }
    }

    private static boolean meetsNoisyConstraints(NamedProblem named, double[] x) {
        return IntStream.range(0, named.noisyMeans().size())
                .allMatch(i -> named.noisyMeans().get(i).applyAsDouble(x)
                        <= named.problem().noisyConstraints().get(i).limit());
    }

    private static Problem failingOneInFive(Problem problem) {
        return problem.toBuilder()
                .simulate(
                        problem.sense(),
                        (x, random) -> random.nextDouble() < 0.2
                                ? Outcome.failed("lost")
                                : Outcome.of(problem.objective().observe(x, random)));
    }
}
