package dev.inbounds.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.problem.Objective;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.problems.Catalogue;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The flat-fitness rule of {@code cma-es} on 0/1 outcomes. Medians of fixed seeds, held to fixed bars: no test of chance. */
class CmaEsTiesTest {
    /** Neither objective depends on x, so only the ties can tell them apart. */
    @Test
    void tiesWidenTheStep() {
        double tied = medianSpread((x, random) -> random.nextBoolean() ? 1 : 0);
        double untied = medianSpread((x, random) -> random.nextDouble());

        assertThat(tied).isGreaterThan(10 * untied);
    }

    /** The peer is Hansen's own implementation, which never widens its step on ties. */
    @ParameterizedTest
    @ValueSource(strings = {"drug-2", "drug-5"})
    void keepsUpWithItsPeerWhenEveryValueIsZeroOrOne(String problem) throws IOException {
        double peer = new Peers("/peers.csv").gap("cma", problem, 1000);

        assertThat(Gaps.median(Catalogue.load().resolve(problem), "cma-es", 1000, 21))
                .isLessThan(1.5 * peer);
    }

    private static double medianSpread(Objective objective) {
        return LongStream.rangeClosed(1, 5)
                .mapToDouble(seed -> spread(objective, seed))
                .sorted()
                .toArray()[2];
    }

    private static double spread(Objective objective, long seed) {
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        Problem problem = Problem.builder()
                .variable("x", 0, 1, 0.5)
                .variable("y", 0, 1, 0.5)
                .minimize((x, random) -> {
                    seen.accept(x[0]);
                    return objective.observe(x, random);
                });
        Optimizer.withBudget(200)
                .solver("cma-es")
                .set("radius", 1e-4)
                .allowInfeasible()
                .seed(seed)
                .solve(problem);
        return seen.getMax() - seen.getMin();
    }
}
