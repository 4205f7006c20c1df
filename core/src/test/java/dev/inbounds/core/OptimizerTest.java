package dev.inbounds.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Objective;
import dev.inbounds.core.problem.Observation;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.solver.Binding;
import dev.inbounds.core.solver.Estimate;
import dev.inbounds.core.solver.InfeasiblePointException;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.RunListener;
import dev.inbounds.core.solver.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimizerTest {
    private final List<Double> observedAt = new ArrayList<>();

    private Problem doseUpToThirty(Objective objective) {
        return Problem.builder()
                .variable("dose", 10, 50, 20)
                .constraint("cap", x -> x[0] - 30)
                .maximize((x, random) -> {
                    observedAt.add(x[0]);
                    return objective.observe(x, random);
                });
    }

    private Result run(long budget, Objective objective, Consumer<Run> script, RunListener... listeners) {
        return Optimizer.withBudget(budget)
                .solver(new ScriptedSolver(script))
                .solve(doseUpToThirty(objective), listeners);
    }

    @Test
    void endsASolverThatOverspendsAndKeepsItsAnswer() {
        Result result = run(7, (x, random) -> 1, run -> {
            run.recommend(new double[] {0.5});
            run.observeMean(new double[] {0}, 100);
        });

        assertThat(observedAt).hasSize(7).containsOnly(10.0);
        assertThat(result.observations()).isEqualTo(7);
        assertThat(result.status()).isEqualTo(Status.BUDGET_SPENT);
        assertThat(result.x()).containsExactly(30);
    }

    @Test
    void refusesInfeasiblePointsByEveryRouteWithoutSpending() {
        Result result = run(5, (x, random) -> 1, run -> {
            for (double outside : new double[] {0.5 + 1e-15, -1e-300, Double.NaN}) {
                double[] x = {outside};
                List<Runnable> routes = List.of(
                        () -> run.observe(x),
                        () -> run.observeMean(x, 2),
                        () -> run.observeBatch(new double[][] {{0.1}, x}, new int[] {1, 1}),
                        () -> run.recommend(x));
                routes.forEach(route -> assertThatThrownBy(route::run).isInstanceOf(InfeasiblePointException.class));
            }
        });

        assertThat(observedAt).isEmpty();
        assertThat(result.observations()).isZero();
        assertThat(result.x()).containsExactly(20);
    }

    @Test
    void solversSeeALossAndUsersSeeTheirOwnSign() {
        List<Double> heard = new ArrayList<>();
        RunListener listener = new RunListener() {
            @Override
            public void observed(long count, double[] x, double value) {
                heard.add(value);
            }
        };

        Result result = run(
                1,
                (x, random) -> x[0],
                run -> {
                    assertThat(run.observe(new double[] {0.25})).isEqualTo(-20);
                    run.recommend(new double[] {0.25}, new Estimate(-20, -23, -19));
                },
                listener);

        assertThat(heard).containsExactly(20.0);
        assertThat(result.estimate()).contains(new Estimate(20, 19, 23));
    }

    @Test
    void anObjectiveThatWritesToItsPointCannotMoveTheNextReplicate() {
        run(3, (x, random) -> x[0] = 99, run -> run.observeMean(new double[] {0.25}, 3));

        assertThat(observedAt).containsExactly(20.0, 20.0, 20.0);
    }

    @Test
    void namesThePointWhereTheObjectiveIsNotANumber() {
        assertThatThrownBy(() -> run(3, (x, random) -> Double.NaN, run -> run.observe(new double[] {0})))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("NaN at dose = 10.0");
    }

    @Test
    void theSeedFixesTheRun() {
        Problem problem = doseUpToThirty((x, random) -> -Math.abs(x[0] - 25) + random.nextGaussian());
        Optimizer.Builder optimizer = Optimizer.withBudget(2000).solver("random-direction");

        Result first = optimizer.seed(5).solve(problem);

        assertThat(optimizer.seed(5).solve(problem)).hasToString(first.toString());
        assertThat(optimizer.seed(6).solve(problem).x()).isNotEqualTo(first.x());
    }

    @ParameterizedTest
    @CsvSource({
        "alpha, 1.1, alpha <= 1",
        "gamma, 0.01, alpha + gamma > 1",
        "gamma, 0.45, 2(alpha - gamma) > 1",
        "a, 0, positive",
        "B1, -1, positive",
        "A, -2, zero or more",
        "beta, 1, at most",
        "c, NaN, finite",
        "alhpa, 0.8, 'It takes: a, A, alpha'"
    })
    void refusesSettingsBeforeAnyRun(String name, double value, String remedy) {
        assertThatThrownBy(() -> Optimizer.withBudget(10)
                        .solver("zoutendijk")
                        .set(name, value)
                        .build())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(remedy);
    }

    @Test
    void refusesBadProblemsAndBudgets() {
        assertThatThrownBy(() -> Optimizer.withBudget(0)).hasMessageContaining("at least 1");
        assertThatThrownBy(() -> Optimizer.withBudget(1).solver("best")).hasMessageContaining("zoutendijk");
        assertThatThrownBy(() -> Problem.builder().variable("x", 2, 1)).hasMessageContaining("'x' has crossed bounds");
        assertThatThrownBy(() -> Problem.builder().variable("x", 0, Double.NaN)).hasMessageContaining("finite");
        assertThatThrownBy(() -> Problem.builder().minimize((x, random) -> 0)).hasMessageContaining("no variables");
    }

    @Test
    void earlierObservationsAreFreeAndThoseOffAnEqualityAreSetAside() {
        Problem problem = Problem.builder()
                .variable("a", 0, 2, 1)
                .variable("b", 0, 2, 1)
                .constraint(Constraint.equalToZero("sum", x -> x[0] + x[1] - 2))
                .maximize((x, random) -> 0);
        List<Observation> earlier =
                List.of(new Observation(new double[] {3, -1}, 7), new Observation(new double[] {1, 1.1}, 8));

        Result result = Optimizer.withBudget(5)
                .solver(new ScriptedSolver(run -> {
                    assertThat(run.remaining()).isEqualTo(5);
                    assertThat(run.earlier()).hasSize(1);
                    assertThat(run.earlier().get(0).x()).containsExactly(1.5);
                    assertThat(run.earlier().get(0).value()).isEqualTo(-7);
                }))
                .solve(problem, earlier);

        assertThat(result.notes()).singleElement().asString().contains("1 of the 2");
        assertThat(result.binding()).extracting(Binding::kind).containsExactly(Binding.Kind.EQUALITY);
    }

    @Test
    void gainsAreInTheUsersUnits() {
        // The loss falls by 120 across the box of 40 doses, so by 3 a dose.
        Estimate none = new Estimate(0, 0, 0);
        Result capped = run(
                1,
                (x, random) -> 0,
                run -> run.recommend(new double[] {0.5}, none, List.of(new Estimate(120, 80, 160), none)));
        Result floored = run(
                1,
                (x, random) -> 0,
                run -> run.recommend(new double[] {0}, none, List.of(none, new Estimate(-120, -160, -80))));

        assertThat(capped.binding()).extracting(Binding::describe).containsExactly("cap");
        assertThat(floored.binding()).extracting(Binding::describe).containsExactly("lower bound of dose");
        for (Result result : List.of(capped, floored)) {
            Estimate gain = result.binding().get(0).gain().orElseThrow();
            assertThat(new double[] {gain.lower(), gain.value(), gain.upper()})
                    .containsExactly(new double[] {2, 3, 4}, within(1e-6));
        }
    }
}
