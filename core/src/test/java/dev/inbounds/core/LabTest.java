package dev.inbounds.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.problem.Observation;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.solver.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabTest {
    private final RandomGenerator random = new SeededStream(1);
    private final Lab lab = Lab.of(Problem.builder()
            .variable("x", 0, 1, 0.1)
            .variable("y", 0, 1, 0.1)
            .constraint("sum", x -> x[0] + x[1] - 1.2)
            .maximize((x, stream) -> {
                throw new AssertionError("A lab observes nothing.");
            }));

    /** The best feasible value is 0.98, at (0.7, 0.5). */
    private static double mean(double[] x) {
        return 1 - Math.pow(x[0] - 0.8, 2) - Math.pow(x[1] - 0.6, 2);
    }

    private Observation observe(double... x) {
        return new Observation(x, mean(x) + 0.02 * random.nextGaussian());
    }

    private List<Observation> scattered(int count) {
        List<Observation> done = new ArrayList<>();
        while (done.size() < count) {
            done.add(observe(random.nextDouble(), random.nextDouble()));
        }
        return done;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 20})
    void roundsOfAnySizeAreFeasibleAndFindTheOptimum(int batch) {
        List<Observation> done = new ArrayList<>();
        while (done.size() < 60) {
            List<double[]> points = lab.suggest(done, List.of(), batch, 1);
            assertThat(points).hasSize(batch).allMatch(x -> x[0] + x[1] - 1.2 <= 0);
            points.forEach(x -> done.add(observe(x)));
        }

        assertThat(mean(lab.estimate(done).x())).isGreaterThan(0.96);
    }

    /** The larger table is pooled. */
    @ParameterizedTest
    @ValueSource(ints = {200, 5000})
    void theOrderOfRowsMakesNoDifference(int rows) {
        List<Observation> done = scattered(rows);
        Result first = lab.estimate(done);
        Collections.reverse(done);

        assertThat(lab.estimate(done).x()).containsExactly(first.x());
        assertThat(first.status()).isEqualTo(Status.ESTIMATED);
        assertThat(first.x()).containsExactly(new double[] {0.7, 0.5}, within(0.03));
        assertThat(first.fitted(new double[] {0.5, 0.5}).orElseThrow().value()).isCloseTo(0.9, within(0.01));
    }

    /** A third of the set lies beyond this distance, and a spread of six points that misses it is all but impossible. */
    @Test
    void theFirstBatchFillsTheSetUnlessItIsToStayLocal() {
        Predicate<double[]> isFar = x -> Math.hypot(x[0] - 0.1, x[1] - 0.1) > 0.6;

        assertThat(lab.suggest(List.of(), List.of(), 20, 1)).filteredOn(isFar).hasSizeBetween(1, 6);
        assertThat(lab.withExploration(0).withConfidence(0.9).suggest(List.of(), List.of(), 20, 1))
                .hasSize(20)
                .noneMatch(isFar);
        assertThat(lab.withExploration(1).suggest(List.of(), List.of(), 3, 1)).hasSize(3);
    }

    @Test
    void aFewRowsAreNotEnough() {
        Result result = lab.estimate(scattered(4));

        assertThat(result.status()).isEqualTo(Status.NOT_ENOUGH_DATA);
        assertThat(result.estimate()).isEmpty();
    }
}
