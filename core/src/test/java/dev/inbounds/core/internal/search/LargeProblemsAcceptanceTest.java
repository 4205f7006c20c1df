package dev.inbounds.core.internal.search;

import dev.inbounds.acceptance.Figures;
import dev.inbounds.acceptance.Figures.Margin;
import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The default solver's time on many constraints, at 1,000 observations that cost next to nothing. */
@Tag("acceptance")
class LargeProblemsAcceptanceTest {
    @RegisterExtension
    final Figures figures = new Figures();

    @Test
    void denseConstraints() {
        measure("2,000 dense constraints", LargeProblem.withKnownConstraints(200), 34, 0.0020);
    }

    @Test
    void sparseConstraints() {
        measure("2,000 sparse constraints", LargeProblem.withKnownConstraints(5), 37, 0.00093);
    }

    @Test
    void noisyConstraints() {
        measure("20 noisy constraints", LargeProblem.withNoisyConstraints(), 28, 0.012);
    }

    private void measure(String name, LargeProblem large, double recordedSeconds, double recordedGap) {
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Result result = Optimizer.withBudget(1000).solve(large.problem());
        double seconds = (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e9;
        figures.atMost(name + ", seconds", seconds, 60, recordedSeconds, Margin.TIME);
        figures.atMost(name + ", gap", large.gap(result.x()), 0.05, recordedGap, Margin.SINGLE);
    }
}
