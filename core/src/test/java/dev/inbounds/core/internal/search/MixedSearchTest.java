package dev.inbounds.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.Lab;
import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.problem.Observation;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Values;
import dev.inbounds.core.solver.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each median of five runs misses its bar by chance less than once in 100 times, if one run does so once in 10. */
class MixedSearchTest {

    private static double medianGap(MixedProblem mixed, long budget) {
        return LongStream.rangeClosed(1, 5)
                .mapToDouble(seed -> mixed.gap(mixed.solve(budget, seed).x()))
                .sorted()
                .toArray()[2];
    }

    private static Problem.Builder oneOf(int labels) {
        return Problem.builder().variable("choice", MixedProblem.labels(labels), "L0");
    }

    /** At the start's setting, the best label looks the worst. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2})
    void findsALabelWhoseBestSettingLiesElsewhere(double noise) {
        double[] depths = {5, 4, 4.5, 7};
        double[] places = {0.2, 0.3, 0.1, 0.85};
        ToDoubleFunction<double[]> mean = x -> -depths[(int) x[0]] / (1 + 20 * Math.pow(x[1] - places[(int) x[0]], 2));
        Problem problem = MixedProblem.noisy(oneOf(4).variable("dose", 0, 1, 0.05), mean, noise);

        assertThat(medianGap(new MixedProblem("dips", problem, mean, -7), 500)).isLessThan(0.05);
    }

    /** The best point is a neighbour of the bowl's minimum, and no polynomial of the model shows it. */
    @Test
    void aPointsOwnEffectDecidesOnAGrid() {
        double[] effects = new SplittableRandom(3).doubles(100, -0.6, 0.6).toArray();
        effects[65] = -1.5;
        ToDoubleFunction<double[]> mean =
                x -> 0.2 * (Math.pow(x[0] - 5, 2) + Math.pow(x[1] - 5, 2)) + effects[(int) (10 * x[0] + x[1])];
        Problem.Builder builder =
                Problem.builder().variable("a", Values.integers(0, 9), 1).variable("b", Values.integers(0, 9), 1);

        assertThat(medianGap(MixedProblem.enumerated("pit", MixedProblem.noisy(builder, mean, 0.5), mean), 600))
                .isZero();
    }

    /** Equal shares would give the two close labels 80 observations in all. */
    @Test
    void spendsMostOnTheLastFewCandidates() {
        int[] counts = new int[25];
        Problem problem = oneOf(25).optimize(Sense.MINIMIZE, (x, random) -> {
            counts[(int) x[0]]++;
            return (x[0] == 7 ? 0 : x[0] == 19 ? 0.1 : 3) + random.nextGaussian();
        });

        Optimizer.withBudget(1000).seed(1).solve(problem);

        assertThat(Arrays.stream(counts).min().orElseThrow()).isPositive();
        assertThat(counts[7] + counts[19]).isGreaterThan(500);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 60})
    void withNoNoiseTriesEveryLabelAndStops(int labels) {
        Set<Double> seen = new HashSet<>();
        Problem problem = oneOf(labels).optimize(Sense.MINIMIZE, (x, random) -> {
            seen.add(x[0]);
            return 3 + (7 * x[0] + labels - 7 % labels) % labels;
        });

        Result result = Optimizer.withBudget(5000).seed(1).solve(problem);

        assertThat(seen).hasSize(labels);
        assertThat(result.x()).containsExactly(1);
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
    }

    @Test
    void anIngredientThatIsSwitchedOffIsExactlyZero() {
        Problem.Builder builder = Problem.builder();
        for (int j = 0; j < 5; j++) {
            int at = 2 * j;
            builder.variable("use" + j, Values.integers(0, 1), j < 2 ? 1 : 0)
                    .variable("share" + j, 0, 1, j < 2 ? 0.5 : 0)
                    .constraint("only" + j, x -> x[at + 1] - x[at]);
        }
        builder.equality("blend", x -> x[1] + x[3] + x[5] + x[7] + x[9] - 1)
                .constraint("few", x -> x[0] + x[2] + x[4] + x[6] + x[8] - 3);
        List<double[]> seen = new ArrayList<>();

        Optimizer.withBudget(100)
                .seed(1)
                .solve(MixedProblem.noisy(
                        builder,
                        x -> {
                            seen.add(x.clone());
                            return -x[3] * x[7] - x[5] * x[9];
                        },
                        0.05));

        assertThat(seen).hasSize(100).allMatch(x -> IntStream.range(0, 5).allMatch(j -> x[2 * j + 1] <= x[2 * j]));
    }

    /** The signal tests pass pure noise about twice in 1,000 times. */
    @Test
    void labelsThatMakeNoDifferenceGiveNoSignal() {
        assertThat(Optimizer.withBudget(200)
                        .seed(1)
                        .solve(MixedProblem.noisy(oneOf(4), x -> 0, 1))
                        .status())
                .isEqualTo(Status.NO_SIGNAL);
    }

    @Test
    void aSheetWithEveryLabelTwiceIsEnough() {
        Lab lab = Lab.of(MixedProblem.noisy(oneOf(3), x -> 0, 1));
        List<Observation> rows = new ArrayList<>();
        for (double[] row : new double[][] {{0, 5}, {0, 5.1}, {2, 9}, {2, 9.1}, {0, 4.9}, {2, 8.9}}) {
            rows.add(new Observation(new double[] {row[0]}, row[1]));
        }
        assertThat(lab.estimate(rows).status()).isEqualTo(Status.NOT_ENOUGH_DATA);
        assertThat(lab.suggest(rows, List.of(), 3, 1)).anyMatch(x -> x[0] == 1);

        rows.addAll(List.of(new Observation(new double[] {1}, 1), new Observation(new double[] {1}, 1.1)));
        Result result = lab.estimate(rows);

        assertThat(result.status()).isEqualTo(Status.ESTIMATED);
        assertThat(result.x()).containsExactly(1);
    }

    /** Far from the optimum the mean is thousands of times as large, and so is the noise. */
    @Test
    void proportionalNoiseOnLogScalesDoesNotMislead() {
        ToDoubleFunction<double[]> mean = x -> 1 + Math.pow(x[0] / x[1], 2) + x[1] / 10 + 1 / x[0];
        Values range = Values.between(0.01, 1000).on(Values.Scale.LOG);
        Problem problem = Problem.builder()
                .variable("a", range, 0.1)
                .variable("b", range, 0.3)
                .optimize(Sense.MINIMIZE, (x, random) -> mean.applyAsDouble(x) * (1 + 0.1 * random.nextGaussian()));

        // The start has a mean of 11.1, and the optimum one of 2.2.
        for (long seed = 1; seed <= 5; seed++) {
            assertThat(mean.applyAsDouble(
                            Optimizer.withBudget(300).seed(seed).solve(problem).x()))
                    .isLessThan(2.5);
        }
    }
}
