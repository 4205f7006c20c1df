package dev.inbounds.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.problem.Problem;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The default solver's search for other basins. Each margin is at least ten times the noise, unless a test says otherwise. */
class SeveralOptimaTest {
    private static final Problem TWO_HILLS = from(x -> 6 * hill(x, 0.2, 0.2) + 10 * hill(x, 0.8, 0.75), 0.1);

    private static double hill(double[] x, double a, double b) {
        return Math.exp(-(Math.pow(x[0] - a, 2) + Math.pow(x[1] - b, 2)) / 0.03);
    }

    private static Problem from(ToDoubleFunction<double[]> mean, double noise) {
        return Problem.builder()
                .variable("a", 0, 1, 0.15)
                .variable("b", 0, 1, 0.15)
                .maximize((x, random) -> mean.applyAsDouble(x) + noise * random.nextGaussian());
    }

    @Test
    void findsTheHigherHillAndListsTheOther() {
        Result result = Optimizer.withBudget(400).seed(1).solve(TWO_HILLS);
        assertThat(result.x()).containsExactly(new double[] {0.8, 0.75}, within(0.03));
        assertThat(result.otherOptima()).singleElement().satisfies(other -> {
            assertThat(other.x()).containsExactly(new double[] {0.2, 0.2}, within(0.08));
            assertThat(other.estimate().value()).isCloseTo(6, within(1.0));
        });
    }

    /** At a coverage of 95%, over 4 of 20 intervals miss for under 1 set of seeds in 300. */
    @Test
    void anotherOptimumsIntervalHoldsItsTrueMean() {
        ToDoubleFunction<double[]> mean =
                x -> 7 * Math.exp(-Math.pow(x[0] - 0.2, 2) / 0.01) + 10 * Math.exp(-Math.pow(x[0] - 0.8, 2) / 0.01);
        Problem peaks = Problem.builder()
                .variable("x", 0, 1, 0.15)
                .maximize((x, random) -> mean.applyAsDouble(x) + 0.1 * random.nextGaussian());
        int held = 0;
        for (int seed = 1; seed <= 20; seed++) {
            for (var other : Optimizer.withBudget(200).seed(seed).solve(peaks).otherOptima()) {
                double truth = mean.applyAsDouble(other.x());
                held += other.estimate().lower() <= truth
                                && truth <= other.estimate().upper()
                        ? 1
                        : 0;
                assertThat(other.estimate().upper() - other.estimate().lower()).isLessThan(1);
            }
        }
        assertThat(held).isGreaterThanOrEqualTo(16);
    }

    @Test
    void staysOnTheFirstHillWhenToldNotToExplore() {
        Result result = Optimizer.withBudget(400).seed(1).set("explore", 0).solve(TWO_HILLS);
        assertThat(result.x()).containsExactly(new double[] {0.2, 0.2}, within(0.03));
        assertThat(result.otherOptima()).isEmpty();
    }

    @Test
    void listsNoOtherOptimumOfABowl() {
        Problem bowl = from(x -> -10 * (Math.pow(x[0] - 0.6, 2) + Math.pow(x[1] - 0.4, 2)), 0.1);
        Result result = Optimizer.withBudget(400).seed(1).solve(bowl);
        assertThat(result.otherOptima()).isEmpty();
        assertThat(result.notes()).isEmpty();
    }

    @Test
    void leavesALevelStretchWithOrWithoutNoise() {
        for (double noise : new double[] {0, 0.1}) {
            Problem level = from(x -> Math.max(0, 10 * hill(x, 0.8, 0.75) - 2), noise);
            assertThat(Optimizer.withBudget(400).seed(1).solve(level).x())
                    .containsExactly(new double[] {0.8, 0.75}, within(0.03));
        }
    }

    /** Pure noise moves the answer in at most a quarter of runs, so over 12 of 20 do for under 1 set of seeds in 5,000. */
    @Test
    void keepsTheStartWhenNothingIsShownToBeBetterAndSaysSo() {
        int kept = 0;
        for (int seed = 1; seed <= 20; seed++) {
            Result result = Optimizer.withBudget(60).seed(seed).solve(from(x -> 0, 1));
            if (result.notes().stream().anyMatch(note -> note.startsWith("The answer is the start"))) {
                assertThat(result.x()).containsExactly(0.15, 0.15);
                kept++;
            }
        }
        assertThat(kept).isGreaterThanOrEqualTo(8);
    }
}
