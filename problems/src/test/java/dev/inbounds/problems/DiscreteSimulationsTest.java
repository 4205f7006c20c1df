package dev.inbounds.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link CatalogueTest} holds these simulations to their exact means. Here the means are held to the stated optima. */
class DiscreteSimulationsTest {
    private static final Catalogue CATALOGUE = Catalogue.load();

    @ParameterizedTest
    @ValueSource(strings = {"inventory", "buffer-allocation", "call-centre"})
    void noFeasiblePointOfTheGridBeatsTheOptimalOne(String name) {
        NamedProblem named = CATALOGUE.resolve(name);
        Problem problem = named.problem();
        double[] best = grid(problem.values())
                .filter(x -> problem.constraints().stream()
                        .allMatch(q -> q.isEquality() ? q.value(x) == 0 : q.value(x) <= 0))
                .filter(x -> IntStream.range(0, named.noisyMeans().size())
                        .allMatch(i -> named.noisyMeans().get(i).applyAsDouble(x)
                                >= problem.noisyConstraints().get(i).limit()))
                .map(x -> Map.entry(
                        x, problem.sense().sign() * named.mean().orElseThrow().applyAsDouble(x)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();

        assertThat(best).isEqualTo(named.optimalPoint().orElseThrow());
    }

    /** The test case of Zheng and Federgruen (1991) with a mean demand of 10, as public codes of their algorithm give it. */
    @Test
    void theInventoryHasItsPublishedCost() {
        assertThat(CATALOGUE.resolve("inventory").mean().orElseThrow().applyAsDouble(new double[] {6, 40}))
                .isCloseTo(35.0215552, within(1e-7));
    }

    private static Stream<double[]> grid(List<Values> values) {
        if (values.isEmpty()) {
            return Stream.of(new double[0]);
        }
        int last = values.size() - 1;
        return grid(values.subList(0, last))
                .flatMap(head -> IntStream.range(0, values.get(last).count()).mapToObj(level -> {
                    double[] x = Arrays.copyOf(head, last + 1);
                    x[last] = values.get(last).level(level);
                    return x;
                }));
    }
}
