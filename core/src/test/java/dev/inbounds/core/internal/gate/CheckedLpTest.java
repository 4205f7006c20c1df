package dev.inbounds.core.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.internal.lp.BuiltinBackend;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.lp.LpSolver;
import dev.inbounds.core.problem.Problem;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckedLpTest {
    private record Faulty(LpSolver newSolver, String name, String description) implements LpBackend {}

    @ParameterizedTest
    @ValueSource(strings = {"throws", "is silent", "is not a number", "leaves the box", "goes uphill"})
    void aBackendThatGoesWrongIsCountedAndTheRunGoesOn(String fault) {
        AtomicInteger calls = new AtomicInteger();
        LpSolver sound = new BuiltinBackend().newSolver();
        LpSolver everyThirdWrong = (lp, h) -> {
            switch (calls.incrementAndGet() % 3 == 0 ? fault : "") {
                case "throws" -> throw new ArithmeticException();
                case "is silent" -> {}
                case "is not a number" -> Arrays.fill(h, Double.NaN);
                case "leaves the box" -> Arrays.fill(h, 28.7);
                case "goes uphill" -> Arrays.setAll(h, j -> Math.signum(lp.gradient(0, j)));
                default -> sound.solve(lp, h);
            }
        };
        Problem problem = Problem.builder()
                .variable("x", 0, 1, 0.1)
                .variable("y", 0, 1, 0.2)
                .constraint("disk", x -> x[0] * x[0] + x[1] * x[1] - 0.5)
                .maximize((x, random) -> {
                    assertThat(x[0] * x[0] + x[1] * x[1]).isLessThanOrEqualTo(0.5);
                    return x[0] + x[1] + 0.01 * random.nextGaussian();
                });

        Result result = Optimizer.withBudget(5000)
                .solver("topkis-veinott")
                .backend(new Faulty(everyThirdWrong, "faulty", ""))
                .solve(problem);

        assertThat(result.lpSolves()).isEqualTo(calls.get());
        assertThat(result.lpFailures()).isPositive().isEqualTo(calls.get() / 3);
        assertThat(result.observations()).isEqualTo(5000);
        assertThat(result.x()[0] + result.x()[1]).isGreaterThan(0.97);
    }
}
