package dev.inbounds.reports.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Unless a test says otherwise, the p-values are SciPy 1.17's, from mannwhitneyu and fisher_exact. */
class RankTestsTest {
    private static final double FAILED = Double.POSITIVE_INFINITY;

    @Test
    void smallSamplesAreExact() {
        check(ranks(of(1, 2, 4, 7, 9), of(3, 5, 8, 10, 11, 12)), 0.06277056277056277, 0.9588744588744589);
        double[] thirty = IntStream.range(0, 30).asDoubleStream().toArray();
        double[] later = IntStream.range(0, 30).mapToDouble(i -> i + 7.5).toArray();
        check(ranks(thirty, later), 0.0015967704092969726, 0.9984826580769469);
    }

    @Test
    void tiesAndFailuresMatchAFullPermutationTest() {
        check(
                ranks(of(1, 1, 2, 3, 3, FAILED), of(1, 3, 3, 4, FAILED, FAILED, FAILED)),
                0.10722610722610723,
                0.9417249417249417);
    }

    @Test
    void largeSamplesAreCorrectedForTiesAndContinuity() {
        double[] first = IntStream.range(0, 40).mapToDouble(i -> i % 17).toArray();
        double[] second = IntStream.range(0, 50).mapToDouble(i -> i % 13 + 4).toArray();
        check(ranks(first, second), 0.004667900528827527, 0.9954415916167418);
    }

    @Test
    void equalValuesShowNothing() {
        check(ranks(new double[5], new double[5]), 1, 1);
        check(ranks(new double[50], new double[50]), 1, 1);
    }

    /** By listing all 20 × 10 splits. */
    @Test
    void strataAreRankedApart() {
        List<Samples> strata =
                List.of(new Samples(of(1, 2, 5), of(3, 4, 6)), new Samples(of(100, 200), of(200, 300, 400)));
        check(Tails.ofRanks(strata), 10 / 200.0, 194 / 200.0);
        assertThat(Samples.leastP(strata)).isCloseTo(1 / 200.0, within(1e-12));
    }

    /** In the second, each of three lone events falls to the first sample with chance 1/2. */
    @Test
    void eventsGetFishersTest() {
        check(Tails.ofEvents(List.of(new Tails.Events(7, 20, 1, 25))), 0.9994155966929649, 0.009575223415268796);
        Tails.Events lone = new Tails.Events(1, 5, 0, 5);
        check(Tails.ofEvents(List.of(lone, lone, new Tails.Events(0, 5, 0, 5), lone)), 1, 0.125);
    }

    /** By hand: 5 × 0.005, 4 × 0.01, 3 × 0.03, then 2 × 0.04 raised to the one before it, and 0.7. */
    @Test
    void holmStepsDownAndNeverFalls() {
        assertThat(Holm.adjust(of(0.01, 0.04, 0.7, 0.03, 0.005)))
                .containsExactly(of(0.04, 0.09, 0.7, 0.09, 0.025), within(1e-12));
    }

    /** Five, six and seven runs a side have 252, 924 and 3,432 orders, of which 5% is 12.6, 46.2 and 171.6. */
    @Test
    void moreTestsNeedMoreRuns() {
        assertThat(IntStream.of(12, 13, 46, 47, 171, 172).map(Holm::runsNeeded)).containsExactly(5, 6, 6, 7, 7, 8);
    }

    private static Tails ranks(double[] first, double[] second) {
        return Tails.ofRanks(List.of(new Samples(first, second)));
    }

    private static void check(Tails tails, double smaller, double larger) {
        assertThat(of(tails.smaller(), tails.larger())).containsExactly(of(smaller, larger), within(1e-12));
    }

    private static double[] of(double... values) {
        return values;
    }
}
