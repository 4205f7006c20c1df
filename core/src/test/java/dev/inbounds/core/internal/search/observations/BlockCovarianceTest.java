package dev.inbounds.core.internal.search.observations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.internal.geometry.Vectors;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Seeds with known variograms. With 2,000 seeds, each check is many standard errors from failing by chance. */
class BlockCovarianceTest {
    private static final int BLOCKS = 40;
    private static final int SEEDS = 50;
    private static final double[][] POINTS = {{0}, {0.1}, {0.4}, {1}};

    private static Table observe(Function<Random, DoubleUnaryOperator> seeds) {
        Random random = new Random(1);
        Table table = new Table();
        for (int block = 0; block < BLOCKS; block++) {
            double[][] losses = new double[POINTS.length][SEEDS];
            for (int r = 0; r < SEEDS; r++) {
                DoubleUnaryOperator seed = seeds.apply(random);
                for (int k = 0; k < POINTS.length; k++) {
                    losses[k][r] = seed.applyAsDouble(POINTS[k][0]);
                }
            }
            table.addBlock(POINTS, losses);
        }
        return table;
    }

    private static DoubleUnaryOperator line(Random random) {
        double level = random.nextGaussian();
        double slope = random.nextGaussian();
        return x -> level + slope * x;
    }

    /** The exponent of the distance in the noise, far from the nugget. */
    private static double growth(Table table) {
        BlockCovariance covariance = new BlockCovariance(table);
        return Math.log10(covariance.shareAt(1e4) / covariance.shareAt(1e3));
    }

    @Test
    void aRandomSlopeGrowsWithTheSquareOfTheDistance() {
        Table table = observe(BlockCovarianceTest::line);

        assertThat(growth(table)).isCloseTo(2, within(0.1));
        assertThat(table.blocks().areInDoubt()).isFalse();
    }

    @Test
    void aJumpAtARandomThresholdGrowsWithTheDistance() {
        Table table = observe(random -> {
            double level = random.nextGaussian();
            double threshold = random.nextDouble();
            double jump = random.nextBoolean() ? 1 : -1;
            return x -> level + (x > threshold ? jump : 0);
        });

        assertThat(growth(table)).isCloseTo(1, within(0.6));
    }

    @Test
    void closePairsAreNotTrustedWhenEachPointHasNoiseOfItsOwn() {
        Table table = observe(random -> {
            double level = random.nextGaussian();
            return x -> level + random.nextGaussian();
        });

        assertThat(new BlockCovariance(table).shareAt(0)).isGreaterThanOrEqualTo(0.5);
        assertThat(table.sharesNoise()).isTrue();
    }

    @Test
    void seedsThatShareNothingAreFoundOut() {
        Table table = observe(random -> x -> random.nextGaussian());

        assertThat(table.blocks().areUncoupled()).isTrue();
        assertThat(table.sharesNoise()).isFalse();
    }

    /** The slope's variance is 1, so each seed gives a precision of 1, however many points share it. */
    @Test
    void aBlockMeasuresItsSeedsSlopeOnlyOnce() {
        Table table = observe(BlockCovarianceTest::line);
        BlockCovariance covariance = new BlockCovariance(table);
        int sites = table.sites().size();
        double noise =
                IntStream.range(0, sites).mapToDouble(covariance::squares).sum() / covariance.freedom();
        double[] errors = new double[sites];
        Arrays.setAll(errors, i -> noise * covariance.share(i) / SEEDS);
        double[] weights = Arrays.stream(errors).map(error -> 1 / error).toArray();
        double[][] centred = table.sites().stream()
                .map(site -> Vectors.minus(site.x(), new double[] {0.375}))
                .toArray(double[][]::new);

        double[][] rows = covariance.decorrelation(weights, errors).apply(centred);

        double precision = IntStream.range(0, sites)
                .mapToDouble(i -> weights[i] * rows[i][0] * rows[i][0])
                .sum();
        assertThat(precision / (table.unit() * table.unit()) / (BLOCKS * SEEDS)).isBetween(0.7, 1.6);
    }
}
