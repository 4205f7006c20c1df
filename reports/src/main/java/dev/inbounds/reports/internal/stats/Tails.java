package dev.inbounds.reports.internal.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.MathArrays;

/**
 * The two one-sided p-values of a test between two samples. Given several strata, such as problems, a test adds up their
 * statistics, and so never sets a value of one stratum against a value of another.
 *
 * <p>Commons Math's MannWhitneyUTest will not do: it is never exact, ignores ties and has no sides or strata.
 *
 * @param smaller small if the first sample tends to be the smaller
 * @param larger small if it tends to be the larger
 */
public record Tails(double smaller, double larger) {
    /** The chance of any false claim that a family of tests is allowed. */
    public static final double LEVEL = 0.05;

    /** Up to 30 runs against 30. The exact distribution costs the square of this. */
    private static final int MOST_EXACT_PAIRS = 900;

    /** How many of each sample's runs met with some event. */
    public record Events(int first, int firstRuns, int second, int secondRuns) {}

    /** The Wilcoxon-Mann-Whitney test: exact, ties included, or for large samples normal with a continuity correction. */
    public static Tails ofRanks(List<Samples> strata) {
        long score = strata.stream().mapToLong(Samples::score).sum();
        long pairs = strata.stream().mapToLong(Samples::pairs).sum();
        if (pairs <= MOST_EXACT_PAIRS) {
            return exact(strata.stream().map(Samples::chances).toList(), (int) score);
        }
        double spread = Math.sqrt(strata.stream().mapToDouble(Samples::variance).sum());
        return spread > 0
                ? new Tails(normalAbove((pairs - score - 1) / spread), normalAbove((score - pairs - 1) / spread))
                : new Tails(1, 1);
    }

    /** Fisher's exact test; with several strata, the exact form of Cochran, Mantel and Haenszel's. */
    public static Tails ofEvents(List<Events> strata) {
        return exact(
                strata.stream().map(Tails::chances).toList(),
                strata.stream().mapToInt(Events::first).sum());
    }

    public double twoSided() {
        return Math.min(1, 2 * Math.min(smaller, larger));
    }

    private static double[] chances(Events events) {
        int all = events.first() + events.second();
        HypergeometricDistribution law =
                new HypergeometricDistribution(events.firstRuns() + events.secondRuns(), all, events.firstRuns());
        return all == 0
                ? new double[] {1}
                : IntStream.rangeClosed(0, all).mapToDouble(law::probability).toArray();
    }

    private static Tails exact(List<double[]> strata, int observed) {
        double[] chances = strata.stream().reduce(new double[] {1}, MathArrays::convolve);
        return new Tails(
                Math.min(1, Arrays.stream(chances, 0, observed + 1).sum()),
                Math.min(1, Arrays.stream(chances, observed, chances.length).sum()));
    }

    private static double normalAbove(double z) {
        return Erf.erfc(z / Math.sqrt(2)) / 2;
    }
}
