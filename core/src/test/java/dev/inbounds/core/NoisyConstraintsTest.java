package dev.inbounds.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Observation;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.RandomStream;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.solver.Binding;
import dev.inbounds.core.solver.NoisyEstimate;
import dev.inbounds.core.solver.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NoisyConstraintsTest {
    /** The most of x + y in the unit disk is √2, and the multiplier of x² + y² is 1/√2. */
    private static Problem disk(double start, double limit, double unit) {
        return plane(start)
                .noisyConstraint("square", limit * unit)
                .simulate(
                        Sense.MAXIMIZE,
                        (x, random) -> Outcome.of(
                                x[0] + x[1] + 0.2 * random.nextGaussian(),
                                unit * (square(x) + 0.3 * random.nextGaussian())));
    }

    private static Problem.Builder plane(double start) {
        return Problem.builder().variable("x", -2, 2, start).variable("y", -2, 2, start);
    }

    private static double square(double[] x) {
        return x[0] * x[0] + x[1] * x[1];
    }

    private static long countMeeting(Problem problem, double confidence, Predicate<double[]> meets) {
        return IntStream.rangeClosed(1, 40)
                .mapToObj(seed -> Optimizer.withBudget(600)
                        .seed(seed)
                        .set("confidence", confidence)
                        .solve(problem))
                .filter(result -> meets.test(result.x()))
                .count();
    }

    /** The tolerances are over five standard deviations, so a false alarm is rarer than 1 in 10,000. */
    @ParameterizedTest
    @CsvSource({"0, 1", "-1.9, 1", "1.9, 1e-30", "0, 1e9"})
    void findsTheOptimumAndItsMultiplierFromAnyStartInAnyUnit(double start, double unit) {
        Result result = Optimizer.withBudget(10_000).solve(disk(start, 1, unit));

        NoisyEstimate square = result.noisyConstraints().get("square");
        assertThat(result.status()).isEqualTo(Status.BUDGET_SPENT);
        assertThat(result.x()[0] + result.x()[1]).isCloseTo(Math.sqrt(2), within(0.04));
        assertThat(square.isShownMet()).isTrue();
        assertThat(square.mean().upper() / unit).isLessThanOrEqualTo(1 + 1e-9);
        assertThat(square.mean().value() / unit).isCloseTo(square(result.x()), within(0.04));
        assertThat(square.multiplier().orElseThrow().value() * unit).isCloseTo(Math.sqrt(0.5), within(0.15));
    }

    /** With a true chance of 0.95, fewer than 33 of 40 happens once in 1,400. A fitted boundary alone would give 20. */
    @Test
    void answersMeetTheConstraintAtTheStatedConfidence() {
        assertThat(countMeeting(disk(0, 1, 1), 0.95, x -> square(x) <= 1)).isGreaterThanOrEqualTo(33);
    }

    /** As above. A fit that resists outliers would aim at the median, which is 0.69 of the mean. */
    @Test
    void skewedNoiseDoesNotFlatterAConstraint() {
        Problem queue = Problem.builder()
                .variable("rate", 1.05, 5, 4)
                .noisyConstraint("time", 2)
                .simulate(Sense.MINIMIZE, (x, random) -> Outcome.of(x[0], random.nextExponential() / (x[0] - 1)));

        assertThat(countMeeting(queue, 0.95, x -> x[0] >= 1.5 && x[0] < 1.8)).isGreaterThanOrEqualTo(33);
    }

    @Test
    void aSlopeCountsAsASignalAndPureNoiseDoesNot() {
        Problem.Builder dose = Problem.builder().variable("dose", 0, 10, 1).noisyConstraint("nausea", 0.2);
        Problem sloped = dose.simulate(Sense.MAXIMIZE, (x, r) -> Outcome.of(event(x[0] - 4, r), event(x[0] - 7, r)));
        Problem flat = dose.simulate(Sense.MAXIMIZE, (x, r) -> Outcome.of(event(0, r), event(-3, r)));

        assertThat(Optimizer.withBudget(2000).solve(sloped).status()).isEqualTo(Status.BUDGET_SPENT);
        // Pure noise passes for a signal about once in 100.
        assertThat(Optimizer.withBudget(2000).solve(flat).status()).isEqualTo(Status.NO_SIGNAL);
    }

    private static double event(double logOdds, RandomStream random) {
        return random.nextDouble() < 1 / (1 + Math.exp(-logOdds)) ? 1 : 0;
    }

    @Test
    void moreConfidenceStandsFurtherBack() {
        Problem problem = disk(0, 1, 1);
        double[] bold =
                Optimizer.withBudget(1000).set("confidence", 0.5).solve(problem).x();
        double[] wary = Optimizer.withBudget(1000)
                .set("confidence", 0.9999)
                .solve(problem)
                .x();

        assertThat(square(wary)).isLessThan(square(bold));
    }

    @Test
    void aLimitBelowTheLeastMeanIsInfeasible() {
        Result result = Optimizer.withBudget(2000).solve(disk(1, -0.5, 1));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.noisyConstraints().get("square").isShownMet()).isFalse();
        assertThat(square(result.x())).isLessThan(0.05);
    }

    @Test
    void aLimitAtTheLeastMeanIsNeitherShownNorRefuted() {
        assertThat(Optimizer.withBudget(2000)
                        .set("confidence", 0.999)
                        .solve(disk(1, 0, 1))
                        .status())
                .isEqualTo(Status.NOT_SHOWN_FEASIBLE);
    }

    @Test
    void constraintsThatConflictOrNeverChangeAreInfeasible() {
        Problem conflict = plane(1).noisyConstraint("left", -0.5)
                .noisyConstraint("right", -0.5)
                .simulate(Sense.MINIMIZE, (x, r) -> Outcome.of(x[1], x[0] + r.nextGaussian(), r.nextGaussian() - x[0]));
        Problem always = plane(1).noisyConstraint("toxic", 0.2).simulate(Sense.MINIMIZE, (x, r) -> Outcome.of(x[1], 1));

        assertThat(Optimizer.withBudget(3000).solve(conflict).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(Optimizer.withBudget(300).solve(always).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void knownConstraintsHoldAndFailuresAreSurvived() {
        List<double[]> observed = new ArrayList<>();
        Problem problem = disk(0, 1, 1).toBuilder()
                .constraint("cap", x -> x[0] - 0.6)
                .simulate(Sense.MAXIMIZE, (x, random) -> {
                    observed.add(x.clone());
                    double noise = random.nextDouble() < 0.1 ? Double.NaN : 0.1 * random.nextGaussian();
                    return Outcome.of(x[0] + x[1] + 0.1 * random.nextGaussian(), square(x) + noise);
                });

        Result result = Optimizer.withBudget(3000).solve(problem);

        assertThat(observed).hasSize(3000).allMatch(x -> x[0] <= 0.6).anyMatch(x -> square(x) > 1);
        assertThat(result.failedObservations()).isBetween(200L, 400L);
        assertThat(result.x()).containsExactly(new double[] {0.6, 0.8}, within(0.03));
        assertThat(result.binding()).extracting(Binding::name).containsExactly("cap");
    }

    @Test
    void aLabReachesTheOptimumInRounds() {
        Problem problem = disk(0, 1, 1);
        Lab lab = Lab.of(problem);
        SeededStream noise = new SeededStream(1);
        List<Observation> done = new ArrayList<>();
        for (int round = 0; round < 6; round++) {
            for (double[] x : lab.suggest(done, List.of(), 200, 1)) {
                done.add(new Observation(x, problem.simulator().orElseThrow().observe(x, noise)));
            }
        }

        Result result = lab.estimate(done);

        assertThat(result.status()).isEqualTo(Status.ESTIMATED);
        assertThat(result.x()[0] + result.x()[1]).isCloseTo(Math.sqrt(2), within(0.1));
        assertThat(square(lab.withConfidence(0.9999).estimate(done).x())).isLessThan(square(result.x()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 9})
    void aTinyBudgetClaimsNothingFalse(int budget) {
        Result result = Optimizer.withBudget(budget).solve(disk(1.9, -1, 1));

        assertThat(result.status()).isIn(Status.NOT_ENOUGH_DATA, Status.NOT_SHOWN_FEASIBLE);
    }

    @Test
    void aChanceIsAlwaysWithinALimitOfOne() {
        Problem problem = plane(0).noisyConstraint("event", 1)
                .simulate(Sense.MINIMIZE, (x, r) -> Outcome.of(x[0] + r.nextGaussian(), event(x[0], r)));

        assertThat(Optimizer.withBudget(300).solve(problem).status()).isEqualTo(Status.BUDGET_SPENT);
    }

    @Test
    void mistakesAreNamed() {
        Problem.Builder capped = plane(0).noisyConstraint("wait", 1);

        assertThatThrownBy(() -> capped.minimize((x, random) -> 0)).hasMessageContaining("simulate(");
        assertThatThrownBy(
                        () -> Optimizer.withBudget(9).solve(capped.simulate(Sense.MINIMIZE, (x, r) -> Outcome.of(1))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("noisy constraints is 1");
        assertThatThrownBy(() -> Optimizer.withBudget(9).solver("zoutendijk").solve(disk(0, 1, 1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'default'");
        assertThatThrownBy(() -> Optimizer.withBudget(9).set("confidence", 95).build())
                .hasMessageContaining("such as 0.95");
    }
}
