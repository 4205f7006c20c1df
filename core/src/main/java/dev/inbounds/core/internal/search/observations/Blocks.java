package dev.inbounds.core.internal.search.observations;

import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.statistics.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The noise that sites share under common random numbers, as in a randomised block design: y = f(x) + a + ε, with one a for
 * each seed. A seed's effect within its block is taken out of the observations. The mean effect of the block's seeds stays in,
 * as an error that all its sites have in common. A seed's own slope is part of ε: see {@link BlockCovariance}.
 */
public final class Blocks {
    /** Few seeds may agree by chance. An offset that is then taken for a slope does harm, so the variance errs high. */
    private static final double CAUTION = 4;
    /** The variance of a changes as the search moves, so a block's is the mean over this many degrees of freedom about it. */
    private static final int NEARBY_FREEDOM = 12;

    /** Noise is seldom normal, nor alike in all directions, so a pair counts for fewer degrees of freedom than this. */
    private static final double MOST_PAIR_FREEDOM = 8;

    /** Seeds of their own do better than shared ones whose observations correlate by less than this. */
    private static final double LEAST_CORRELATION = 0.2;
    /** The standard errors by which the correlation must be below that. */
    private static final double UNCOUPLED_ERRORS = 1.5;
    /** Those by which it must be above 0 for the question to be closed. */
    private static final double COUPLED_ERRORS = 3;

    private final List<Block> blocks = new ArrayList<>();
    private long freedom;
    private boolean matter;
    /** The mean over the blocks of the intraclass correlation, and the inverse of its variance if that is truly 0. */
    private double correlation;

    private double precision;
    private double[] variances = {};

    /** Opens a block for losses by point and seed, and returns each seed's effect. Points with a failure have no say. */
    double[] add(double[][] losses) {
        double[] effects = new double[losses[0].length];
        List<double[]> complete = Arrays.stream(losses)
                .filter(row -> Arrays.stream(row).noneMatch(Double::isNaN))
                .toList();
        double total = 0;
        for (double[] row : complete) {
            Moments atPoint = new Moments();
            Arrays.stream(row).forEach(atPoint::add);
            total += atPoint.squaredDeviations();
            for (int r = 0; r < row.length; r++) {
                effects[r] += (row[r] - atPoint.mean()) / complete.size();
            }
        }
        double squares = Arrays.stream(effects).map(effect -> effect * effect).sum();
        int points = complete.size();
        // The effects also hold the mean of the points' own errors, by the usual analysis of variance.
        double own = points > 1 ? (total - points * squares) / (points - 1) / points : 0;
        int ownFreedom = complete.isEmpty() ? 0 : effects.length - 1;
        blocks.add(new Block(effects.length, squares - own, ownFreedom, differences(losses)));
        freedom += ownFreedom;
        matter |= squares > 0;
        if (points > 1 && total > 0) {
            // With no coupling, the seeds' share of the total is Beta(ν / 2, ν (points − 1) / 2).
            double weight = (points - 1) * (ownFreedom * points / 2.0 + 1);
            precision += weight;
            correlation +=
                    weight / precision * ((points * (points * squares / total) - 1) / (points - 1) - correlation);
        }
        variances = IntStream.range(0, blocks.size())
                .mapToDouble(this::varianceAbout)
                .toArray();
        return effects;
    }

    private double varianceAbout(int index) {
        double squares = 0;
        double nearby = 0;
        for (int reach = 0; reach < blocks.size() && nearby < NEARBY_FREEDOM; reach++) {
            for (int k : reach == 0 ? new int[] {index} : new int[] {index - reach, index + reach}) {
                if (k >= 0 && k < blocks.size()) {
                    squares += blocks.get(k).squares();
                    nearby += blocks.get(k).freedom();
                }
            }
        }
        return nearby == 0 ? 0 : Math.max(0, squares) / nearby * (1 + CAUTION / nearby);
    }

    int count() {
        return blocks.size();
    }

    /** The degrees of freedom that the seeds' effects have taken. */
    public long freedom() {
        return freedom;
    }

    /** Whether the seed makes any difference. */
    boolean matter() {
        return matter && !areUncoupled();
    }

    /** Whether points that share a seed have been shown to share little noise. */
    public boolean areUncoupled() {
        return correlation + UNCOUPLED_ERRORS / Math.sqrt(precision) < LEAST_CORRELATION;
    }

    /** Whether noise has been seen, and it may yet be chance that points with one seed share some. */
    public boolean areInDoubt() {
        return precision > 0 && correlation * Math.sqrt(precision) < COUPLED_ERRORS;
    }

    /** The variance of the mean a of this site's observations. One in no block has a seed for each. */
    public double variance(Site site) {
        if (!matter()) {
            return 0;
        }
        return site.block() < 0
                ? variances[variances.length - 1] / site.count()
                : variances[site.block()] / blocks.get(site.block()).seeds();
    }

    /** For each two points that have a value, their differences over the seeds. */
    private static List<Moments[]> differences(double[][] losses) {
        double[][] rows = Arrays.stream(losses)
                .filter(row -> !Arrays.stream(row).allMatch(Double::isNaN))
                .toArray(double[][]::new);
        Moments[][] differences = new Moments[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            differences[i] = new Moments[i];
            for (int j = 0; j < i; j++) {
                differences[i][j] = new Moments();
                Arrays.stream(Vectors.minus(rows[i], rows[j]))
                        .filter(Double::isFinite)
                        .forEach(differences[i][j]::add);
            }
        }
        return List.of(differences);
    }

    /** The pairs among the m sites of one block. They share the freedom of m − 1 independent differences. */
    List<Variogram.Pair> pairs(List<Site> sites) {
        List<Variogram.Pair> pairs = new ArrayList<>();
        for (int i = 1; i < sites.size(); i++) {
            for (int j = 0; j < i; j++) {
                Moments difference =
                        blocks.get(sites.get(i).block()).differences().get(i)[j];
                double own = (double) difference.count() - 1;
                if (own > 0) {
                    pairs.add(new Variogram.Pair(
                            Vectors.distance(sites.get(i).x(), sites.get(j).x()),
                            difference.squaredDeviations() / own / 2,
                            own / (1 + own / MOST_PAIR_FREEDOM) * 2 / sites.size()));
                }
            }
        }
        return pairs;
    }

    private record Block(int seeds, double squares, int freedom, List<Moments[]> differences) {}
}
