package dev.inbounds.bench.internal.jmh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.core.solver.Status;
import dev.inbounds.problems.NamedProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunToTargetTest {
    private int observed;
    private int scored;
    private int observationsPerStep = 10;

    /** Maximises 5 + 2x from x = 0, so the gap is 1 - x. */
    private final NamedProblem ramp = NamedProblem.builder(
                    "ramp", Problem.builder().variable("x", 0, 1, 0).maximize((x, random) -> observed++))
            .mean(x -> {
                scored++;
                return 5 + 2 * x[0];
            })
            .optimum(7)
            .build();

    /** Its gaps are 0.5, 0.25, 0.75 and 0.125, and then it spends what is left. */
    private final Solver scripted = new Solver() {
        @Override
        public String name() {
            return "scripted";
        }

        @Override
        public String description() {
            return "Recommends fixed points";
        }

        @Override
        public Status solve(Run run) {
            for (double x : new double[] {0.5, 0.75, 0.25, 0.875}) {
                run.observeMean(new double[] {x}, observationsPerStep);
                run.recommend(new double[] {x});
            }
            run.observeMean(new double[] {0.5}, run.remaining());
            return Status.BUDGET_SPENT;
        }
    };

    @ParameterizedTest
    @CsvSource({"1, 0, false", "0.6, 10, false", "0.25, 20, false", "0.2, 40, false", "0.1, 100, true"})
    void theReplayStopsAtTheFirstGapWithinTheTargetAndScoresNothing(double target, int expected, boolean missed) {
        RunToTarget run = rehearse(target);
        observed = 0;
        scored = 0;
        RunToTarget.End end = run.replay();
        assertThat(end.missed()).isEqualTo(missed);
        assertThat(end.observations()).isEqualTo(expected).isEqualTo(observed);
        assertThat(scored).isZero();
    }

    @Test
    void aSolverThatDoesNotRepeatItselfIsRefused() {
        RunToTarget run = rehearse(0.3);
        observationsPerStep++;
        assertThatIllegalStateException().isThrownBy(run::replay).withMessageContaining("'scripted' gave two");
    }

    private RunToTarget rehearse(double target) {
        return new RunToTarget(Optimizer.withBudget(100).solver(scripted).build(), ramp, target);
    }
}
