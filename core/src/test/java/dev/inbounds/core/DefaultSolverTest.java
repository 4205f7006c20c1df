package dev.inbounds.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.problem.Observation;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.solver.Estimate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DefaultSolverTest {
    /** The optimum is (4, 2) with the value 8. The cap's multiplier is 4. */
    private static final Problem CAPPED = Problem.builder()
            .variable("a", 0, 10, 1)
            .variable("b", 0, 10, 1)
            .constraint("cap", x -> x[0] + x[1] - 6)
            .minimize((x, random) -> mean(x) + 0.5 * random.nextGaussian());

    private static double mean(double[] x) {
        return Math.pow(x[0] - 6, 2) + Math.pow(x[1] - 4, 2);
    }

    @Test
    void saysWhatRelaxingAConstraintWouldGain() {
        Result result = Optimizer.withBudget(2000).solve(CAPPED);

        assertThat(result.binding()).singleElement().satisfies(binding -> {
            assertThat(binding.name()).isEqualTo("cap");
            assertThat(binding.gain().orElseThrow().value()).isCloseTo(4, within(0.4));
        });
    }

    @Test
    void answersFromEarlierObservationsWhereverTheyWereTaken() {
        SplittableRandom random = new SplittableRandom(1);
        List<Observation> earlier = Stream.generate(
                        () -> random.doubles(2, -1, 11).toArray())
                .limit(300)
                .map(x -> new Observation(x, mean(x) + 0.5 * random.nextGaussian()))
                .toList();

        Result result = Optimizer.withBudget(1).build().solve(CAPPED, earlier);

        assertThat(result.observations()).isEqualTo(1);
        assertThat(result.x()).containsExactly(new double[] {4, 2}, within(0.1));
    }

    /**
     * On pure noise the best-looking point is all luck. At a true coverage of 90%, fewer than 46 of 60 intervals hold the
     * mean for under 1 set of seeds in 1,000.
     */
    @Test
    void theIntervalIsNotFlatteredByTheChoiceOfPoint() {
        Problem noise = CAPPED.toBuilder().minimize((x, random) -> random.nextGaussian());

        long covering = IntStream.rangeClosed(1, 60)
                .mapToObj(seed -> Optimizer.withBudget(300)
                        .seed(seed)
                        .solve(noise)
                        .estimate()
                        .orElseThrow())
                .filter((Estimate interval) -> interval.lower() <= 0 && 0 <= interval.upper())
                .count();

        assertThat(covering).isGreaterThanOrEqualTo(46);
    }
}
