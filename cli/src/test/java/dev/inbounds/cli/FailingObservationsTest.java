package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Simulator;
import dev.inbounds.io.internal.simulator.Workers;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The paper's methods and the baselines, on a bowl that is 0.52 at the start and 0 at its lowest. */
class FailingObservationsTest {
    static Stream<String> solvers() {
        return Registry.solvers().all().stream().map(solver -> solver.name()).filter(name -> !name.equals("default"));
    }

    static Stream<String> differencing() {
        return solvers().filter(name -> !name.matches("cobyla|cma-es|nelder-mead"));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void progressesThoughOneObservationInFiveFails(String solver) {
        Result result = solve(
                solver,
                1,
                (x, random) -> random.nextInt(5) == 0
                        ? Outcome.failed("crashed")
                        : Outcome.of(bowl(x) + 0.02 * random.nextGaussian()));
        assertThat(result.failedObservations()).isPositive();
        assertThat(bowl(result.x())).isLessThan(0.05);
        result.estimate().ifPresent(estimate -> assertThat(estimate.value()).isBetween(-0.05, 0.1));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void progressesBesideARegionThatAlwaysFails(String solver) {
        Result result = solve(
                solver,
                1,
                (x, random) ->
                        x[0] > 0.8 ? Outcome.failed("crashed") : Outcome.of(bowl(x) + 0.02 * random.nextGaussian()));
        assertThat(bowl(result.x())).isLessThan(0.05);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void makesUpNoEstimateWhenAllFail(String solver) {
        Result result = solve(solver, 1, (x, random) -> Outcome.failed("crashed"));
        assertThat(result.estimate()).isEmpty();
        assertThat(result.failedObservations()).isEqualTo(result.observations());
    }

    /** Seeded. If sharing did nothing, it would win by this margin on all of five seeds less than once in 32. */
    @ParameterizedTest
    @MethodSource("differencing")
    void sharedSeedsCancelAdditiveNoise(String solver) {
        assertThat(worstLoss(solver, true)).isLessThan(worstLoss(solver, false) / 2);
    }

    private static double worstLoss(String solver, boolean shared) {
        Simulator noisy = new Workers(
                request -> Outcome.of(bowl(request.x()) + 3 * request.random().nextGaussian()), 1, shared);
        return IntStream.rangeClosed(1, 5)
                .mapToDouble(seed -> bowl(solve(solver, seed, noisy).x()))
                .max()
                .orElseThrow();
    }

    private static double bowl(double[] x) {
        return Math.pow(x[0] - 0.7, 2) + Math.pow(x[1] - 0.5, 2);
    }

    private static Result solve(String solver, long seed, Simulator simulator) {
        Problem problem = Problem.builder()
                .variable("a", 0, 1, 0.1)
                .variable("b", 0, 1, 0.1)
                .constraint("total", x -> x[0] + x[1] - 1.5)
                .simulate(Sense.MINIMIZE, simulator);
        return Optimizer.withBudget(4000)
                .seed(seed)
                .solver(solver)
                .allowInfeasible()
                .solve(problem);
    }
}
