package dev.inbounds.core.internal.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.solver.Status;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CancellationTest {
    @AfterEach
    void resume() {
        Task.current().resume();
        Thread.interrupted();
    }

    @Test
    void aCancelledTaskEndsTheFitWithNoInterrupt() {
        assertStops(Task.current()::cancel);
        assertThat(Thread.currentThread().isInterrupted()).isFalse();
    }

    @Test
    void anInterruptEndsTheFitAndStands() {
        assertStops(Thread.currentThread()::interrupt);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static void assertStops(Runnable stop) {
        int[] calls = {0};
        Problem problem = Problem.builder().variable("x", 0, 1, 0.9).minimize((x, random) -> {
            if (++calls[0] == 100) {
                stop.run();
            }
            return Math.pow(x[0] - 0.3, 2) + 0.001 * random.nextGaussian();
        });
        Result result = Optimizer.withBudget(1000).solve(problem);
        assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(result.observations()).isBetween(100L, 150L);
        assertThat(result.x()[0]).isBetween(0.2, 0.4);
        assertThat(result.estimate()).isPresent();
    }
}
