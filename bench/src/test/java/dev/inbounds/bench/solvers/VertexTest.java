package dev.inbounds.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.Optimizer;
import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.NamedProblem;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The paper's methods keep closing in on an optimal vertex. Medians of fixed seeds, held to fixed bars: no test of chance. */
class VertexTest {
    static Stream<Arguments> cases() {
        return Stream.of("wedge", "narrow-wedge", "kink", "lens", "pyramid")
                .flatMap(problem -> Stream.of("topkis-veinott", "zoutendijk", "random-direction")
                        .map(solver -> Arguments.of(problem, solver)));
    }

    /** A method that skips short segments stops about 0.01 short on the straight-sided ones, whatever its budget. */
    @ParameterizedTest
    @MethodSource("cases")
    void comesCloserThanCaseBCouldAfford(String problem, String solver) {
        assertThat(medianGap(problem, solver, 30_000, 5)).isLessThan(0.003);
    }

    /** The median over the seeds 1 to {@code seeds}, which is odd. Fails if a run leaves the set. */
    static double medianGap(String problem, String solver, long budget, int seeds) {
        NamedProblem named = Catalogue.load().resolve("src/test/resources/vertices/" + problem + ".toml");
        List<Double> gaps = LongStream.rangeClosed(1, seeds)
                .mapToObj(seed -> {
                    Witness witness = new Witness(named.problem());
                    double[] x = Optimizer.withBudget(budget)
                            .solver(solver)
                            .seed(seed)
                            .solve(witness.watched())
                            .x();
                    assertThat(witness.outside()).isZero();
                    assertThat(witness.allows(x)).isTrue();
                    return Gaps.of(named, x);
                })
                .sorted()
                .toList();
        return gaps.get(seeds / 2);
    }
}
