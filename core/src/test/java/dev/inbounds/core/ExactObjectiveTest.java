package dev.inbounds.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.RandomStream;
import dev.inbounds.core.problem.Relation;
import dev.inbounds.core.problem.Request;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.solver.Estimate;
import dev.inbounds.core.solver.NoisyEstimate;
import dev.inbounds.core.solver.Status;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An exact objective, and "at least". */
class ExactObjectiveTest {
    /** min a + 4b subject to E ab ≥ 4 has the answer (4, 1), at a cost of 4√limit, whose slope there is 1. */
    private static Problem.Builder area() {
        return Problem.builder()
                .variable("a", 0.5, 8, 6)
                .variable("b", 0.5, 8, 3)
                .exact(x -> x[0] + 4 * x[1])
                .noisyConstraint("area", Relation.AT_LEAST, 4);
    }

    private static Outcome observeArea(double[] x, RandomStream random) {
        return Outcome.ofConstraints(x[0] * x[1] + 0.3 * random.nextGaussian());
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "saddle-point"})
    void theAnswerIsInTheUsersSignAndItsCostIsExact(String solver) {
        Result result = Optimizer.withBudget(5000)
                .solver(solver)
                .solve(area().simulate(Sense.MINIMIZE, ExactObjectiveTest::observeArea));

        double[] x = result.x();
        double cost = x[0] + 4 * x[1];
        assertThat(result.estimate()).contains(new Estimate(cost, cost, cost));
        assertThat(cost).isBetween(7.9, 8.6);
        NoisyEstimate area = result.noisyConstraints().values().iterator().next();
        assertThat(area.mean().value()).isCloseTo(x[0] * x[1], within(0.2));
        assertThat(area.mean().lower()).isLessThan(area.mean().upper());
        assertThat(area.multiplier().orElseThrow().value()).isCloseTo(-1, within(0.3));
    }

    @Test
    void aSessionIsToldOnlyTheConstraints() {
        Session session = Session.withBudget(200).open(area().build(Sense.MINIMIZE));
        for (List<Request> batch = session.ask(); !batch.isEmpty(); batch = session.ask()) {
            batch.forEach(request -> session.tell(request, observeArea(request.x(), request.random())));
        }

        Result direct =
                Optimizer.withBudget(200).solve(area().simulate(Sense.MINIMIZE, ExactObjectiveTest::observeArea));
        assertThat(session.result().x()).containsExactly(direct.x());
        assertThat(session.result().status()).isEqualTo(Status.BUDGET_SPENT);
    }

    /** Only the dearest ingredient is of no use, so the answer, (0.5, 0.5, 0), lies on a bound that the equality hides. */
    @Test
    void theCheapestBlendLiesOnABound() {
        Problem blend = Problem.builder()
                .variable("c", 0, 1)
                .variable("a", 0, 1)
                .variable("b", 0, 1)
                .equality("whole", x -> x[0] + x[1] + x[2] - 1)
                .exact(x -> -(3 * x[0] + x[1] + 2 * x[2]))
                .noisyConstraint("strength", Relation.AT_LEAST, 0.5)
                .simulate(Sense.MAXIMIZE, (x, random) -> Outcome.ofConstraints(x[2] + 0.05 * random.nextGaussian()));

        assertThat(Optimizer.withBudget(1000).solve(blend).x())
                .containsExactly(new double[] {0, 0.5, 0.5}, within(0.02));
    }

    /** Exponential noise calls for the log link, here mirrored. The mean, x², is 4 at x = 2. */
    @Test
    void aPositiveQuantityWithLargeNoiseIsHeldAboveItsLimit() {
        Problem problem = Problem.builder()
                .variable("x", 0.1, 10, 8)
                .exact(x -> x[0])
                .noisyConstraint("life", Relation.AT_LEAST, 4)
                .simulate(Sense.MINIMIZE, (x, random) -> Outcome.ofConstraints(x[0] * x[0] * random.nextExponential()));

        assertThat(Optimizer.withBudget(4000).solve(problem).x()[0]).isBetween(1.95, 2.25);
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() ->
                        Problem.builder().variable("x", 0, 1).exact(x -> x[0]).build(Sense.MINIMIZE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("nothing to observe");
        Problem notExact = Problem.builder()
                .variable("x", 0, 1)
                .noisyConstraint("wait", 1)
                .simulate(Sense.MINIMIZE, (x, random) -> Outcome.ofConstraints(1));
        assertThatThrownBy(() -> Optimizer.withBudget(9).solve(notExact))
                .hasMessageContaining("objective is not exact");
        Problem undefined =
                area().exact(x -> Math.log(-x[0])).simulate(Sense.MINIMIZE, ExactObjectiveTest::observeArea);
        assertThatThrownBy(() -> Optimizer.withBudget(9).solve(undefined))
                .hasMessageContaining("The exact objective is NaN at a = 6");
    }
}
