package dev.inbounds.core.internal.search.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.internal.search.observations.Table;
import dev.inbounds.core.internal.search.parameters.Parameters;
import dev.inbounds.core.internal.search.step.OutputPosterior;
import dev.inbounds.core.internal.search.surrogate.Tables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VarianceReductionTest {
    /** The classical design for one slope of a low-order polynomial: far out on both sides along it. */
    @Test
    void measuresTheSlopeThatIsInDoubtFromBothSides() {
        Table table = Tables.onSquare(100, 2, (x, random) -> x[0] * x[0] + x[1] * x[1] + 0.05 * random.nextGaussian());
        List<double[]> candidates = List.of(
                new double[] {0.2, 0.5},
                new double[] {0.8, 0.5},
                new double[] {0.49, 0.5},
                new double[] {0.51, 0.5},
                new double[] {0.5, 0.2},
                new double[] {0.5, 0.8});
        VarianceReduction design = new VarianceReduction(
                new OutputPosterior(0, table, Tables.fit(table)),
                new double[] {0.47, 0.5},
                List.of(new double[] {0.53, 0.5}),
                candidates,
                20,
                false,
                Parameters.DEFAULTS);

        List<Integer> picks = new ArrayList<>();
        while (picks.size() < 4) {
            double[] gains = design.reductions(candidates.size());
            picks.add(IntStream.range(0, gains.length)
                    .boxed()
                    .max(Comparator.comparingDouble(c -> gains[c]))
                    .orElseThrow());
            design.take(picks.get(picks.size() - 1));
        }

        assertThat(picks).containsOnly(0, 1);
    }
}
