package dev.inbounds.core.internal.kushner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.solver.Status;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RandomDirectionTest {
    /** Chi-square over the square's eight half-edges, at a false-alarm rate of 1 in 10,000. */
    @Test
    void isUniformOnTheSurfaceOfTheBox() {
        RandomDirection rule = new RandomDirection(new SeededStream(1));
        int[] counts = new int[8];
        double[] h = new double[2];
        for (int k = 0; k < 8000; k++) {
            rule.choose(new double[2], h);
            int face = Math.abs(h[0]) == 1 ? 0 : 1;
            assertThat(Math.abs(h[face])).isEqualTo(1);
            counts[4 * face + (h[face] > 0 ? 2 : 0) + (Math.abs(h[1 - face]) > 0.5 ? 1 : 0)]++;
        }

        assertThat(Arrays.stream(counts)
                        .mapToDouble(n -> (n - 1000) * (n - 1000) / 1000.0)
                        .sum())
                .isLessThan(29.88);
    }

    @Test
    void saysThatItStalledInACornerOfManyVariables() {
        Problem.Builder corner = Problem.builder();
        for (int j = 0; j < 40; j++) {
            corner.variable("x" + j, 0, 1, 0);
        }

        Result result = Optimizer.withBudget(100_000)
                .solver("random-direction")
                .solve(corner.minimize((x, random) -> -x[0] + random.nextGaussian()));

        assertThat(result.status()).isEqualTo(Status.STALLED);
        assertThat(result.observations()).isLessThan(10_000);
    }
}
