package dev.inbounds.core.internal.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeedsTest {
    @Test
    void observationsNeverShareASeed() {
        int[] seeds = IntStream.range(0, 500_000)
                .map(index -> Seeds.ofObservation(Seeds.derive(1, "noise"), index))
                .sorted()
                .toArray();

        assertThat(seeds[0]).isNotNegative();
        assertThat(IntStream.range(1, seeds.length).filter(k -> seeds[k] == seeds[k - 1]))
                .isEmpty();
    }

    @Test
    void namesAreNotRunTogether() {
        assertThat(Seeds.derive(1, "ab", "c")).isNotEqualTo(Seeds.derive(1, "a", "bc"));
    }

    /** Three checks at 4.5 standard errors: a false alarm for about 2 seeds in 100,000. */
    @Test
    void firstDrawsOfSuccessiveObservationsAreUncorrelatedStandardNormals() {
        int n = 200_000;
        SeededStream stream = new SeededStream(0);
        double sum = 0;
        double squares = 0;
        double products = 0;
        double previous = 0;
        for (int index = 0; index < n; index++) {
            stream.restart(Seeds.ofObservation(42, index));
            double draw = stream.nextGaussian();
            sum += draw;
            squares += draw * draw - 1;
            products += draw * previous;
            previous = draw;
        }

        assertThat(new double[] {sum / Math.sqrt(n), squares / Math.sqrt(2 * n), products / Math.sqrt(n)})
                .containsExactly(new double[3], within(4.5));
    }
}
