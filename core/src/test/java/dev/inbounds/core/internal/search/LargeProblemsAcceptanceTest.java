package dev.inbounds.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The default solver's time on many constraints, at 1,000 observations that cost next to nothing. */
@Tag("acceptance")
class LargeProblemsAcceptanceTest {
    @Test
    void denseConstraints() {
        measure("2,000 dense constraints", LargeProblem.withKnownConstraints(200));
    }

    @Test
    void sparseConstraints() {
        measure("2,000 sparse constraints", LargeProblem.withKnownConstraints(5));
    }

    @Test
    void noisyConstraints() {
        measure("20 noisy constraints", LargeProblem.withNoisyConstraints());
    }

    private static void measure(String name, LargeProblem large) {
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Result result = Optimizer.withBudget(1000).solve(large.problem());
        double seconds = (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e9;
        double gap = large.gap(result.x());
        System.out.printf("%s: %.1f s, gap %.3g, %s%n", name, seconds, gap, result.status());
        assertThat(seconds).isLessThan(60);
        assertThat(gap).isLessThan(0.05);
    }
}
