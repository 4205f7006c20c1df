package dev.inbounds.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.problem.Objective;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.RandomStream;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Simulator;
import dev.inbounds.core.solver.Status;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The default solver with simulators. The bars are fixed and loose, for medians of fixed seeds. */
class SimulatorTest {
    private static final Objective NOISY = (x, random) -> bowl(x) + 0.1 * random.nextGaussian();

    private static double bowl(double[] x) {
        return Math.pow(x[0] - 0.8, 2) + Math.pow(x[1] - 0.6, 2);
    }

    private static Problem.Builder square() {
        return Problem.builder().variable("x", 0, 1, 0.1).variable("y", 0, 1, 0.1);
    }

    private static Result solve(Simulator simulator, long seed) {
        return Optimizer.withBudget(1000).seed(seed).solve(square().simulate(Sense.MINIMIZE, simulator));
    }

    private static List<Result> solve(Simulator simulator) {
        return LongStream.rangeClosed(1, 7)
                .mapToObj(seed -> solve(simulator, seed))
                .toList();
    }

    private static double median(List<Result> results, ToDoubleFunction<Result> figure) {
        return results.stream().mapToDouble(figure).sorted().toArray()[3];
    }

    @Test
    void aSimulatorThatNeverFailsGivesTheRunOfAnObjective() {
        assertThat(solve((x, random) -> Outcome.of(NOISY.observe(x, random)), 1).x())
                .containsExactly(Optimizer.withBudget(1000)
                        .solve(square().minimize(NOISY))
                        .x());
    }

    @Test
    void strayFailuresSpendBudgetAndDoNoOtherHarm() {
        AtomicInteger calls = new AtomicInteger();

        Result result = solve(
                (x, random) -> calls.incrementAndGet() % 5 == 0
                        ? Outcome.failed("crashed")
                        : Outcome.of(NOISY.observe(x, random)),
                1);

        assertThat(calls).hasValue(1000);
        assertThat(result.failedObservations()).isEqualTo(200);
        assertThat(bowl(result.x())).isLessThan(0.01);
    }

    /** The bowl's centre lies in the failing half. The best that works is 0.08, at (0.6, 0.4). */
    @Test
    void itKeepsAwayFromARegionThatFails() {
        List<Result> results = solve(
                (x, random) -> x[0] + x[1] > 1 ? Outcome.failed("diverged") : Outcome.of(NOISY.observe(x, random)));

        assertThat(results).allMatch(result -> result.x()[0] + result.x()[1] <= 1);
        assertThat(median(results, result -> bowl(result.x()))).isLessThan(0.1);
        assertThat(median(results, Result::failedObservations)).isLessThan(400);
    }

    /** The best that works is 0.68, at (0.8, 1.2), where a constraint meets the failing region. */
    @Test
    void aPromisingPointThatFailsDoesNotTakeTheBudget() {
        ToDoubleFunction<double[]> mean = x -> Math.pow(x[0] - 1, 2) + Math.pow(x[1] - 2, 2);
        Problem problem = Problem.builder()
                .variable("a", -3, 3, 0)
                .variable("b", -3, 3, 0)
                .constraint("sum", x -> x[0] + x[1] - 2)
                .simulate(
                        Sense.MINIMIZE,
                        (x, random) -> x[1] > 1.2
                                ? Outcome.failed("diverged")
                                : Outcome.of(mean.applyAsDouble(x) + 0.1 * random.nextGaussian()));
        List<Result> results = LongStream.rangeClosed(1, 7)
                .mapToObj(seed -> Optimizer.withBudget(600).seed(seed).solve(problem))
                .toList();

        assertThat(results).allMatch(result -> result.x()[1] <= 1.2);
        assertThat(median(results, result -> mean.applyAsDouble(result.x()))).isLessThan(0.75);
        assertThat(median(results, Result::failedObservations)).isLessThan(200);
    }

    @Test
    void withNothingButFailuresThereIsNoEstimate() {
        Result result = solve((x, random) -> Outcome.of(Double.NaN), 1);

        assertThat(result.status()).isEqualTo(Status.NOT_ENOUGH_DATA);
        assertThat(result.estimate()).isEmpty();
    }

    /** Differences are exact when the noise is added on, but the level still has the error of the seeds. */
    @Test
    void commonRandomNumbersCancelAddedNoise() {
        List<Result> results = solve(new Simulator() {
            @Override
            public Outcome observe(double[] x, RandomStream random) {
                return Outcome.of(NOISY.observe(x, random));
            }

            @Override
            public boolean allowsCommonRandomNumbers() {
                return true;
            }
        });

        assertThat(results).allMatch(result -> bowl(result.x()) < 1e-10);
        // Honest 95% intervals miss more than twice in 7 runs with probability 0.004.
        assertThat(results)
                .map(result -> result.estimate().orElseThrow())
                .filteredOn(estimate -> estimate.lower() < 0 && estimate.upper() > 0)
                .hasSizeGreaterThanOrEqualTo(5);
    }

    @Test
    void aCancelledRunKeepsItsAnswerSoFar() {
        AtomicInteger calls = new AtomicInteger();

        Result result = solve(
                (x, random) -> {
                    if (calls.incrementAndGet() > 300) {
                        throw new CancellationException();
                    }
                    return Outcome.of(NOISY.observe(x, random));
                },
                1);

        assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(bowl(result.x())).isLessThan(0.05);
    }
}
