package dev.inbounds.core.internal.search.observations;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.statistics.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The noise that sites share under common random numbers, as in a randomised block design: y = f(x) + a + ε, with one a for
 * each seed. A seed's effect within its block is taken out of the observations. The mean effect of the block's seeds stays in,
 * as an error that all its sites have in common. A seed's own slope is part of ε: a block has too few points to share one.
 */
public final class Blocks {
    /** Few seeds may agree by chance. An offset that is then taken for a slope does harm, so the variance errs high. */
    private static final double CAUTION = 4;
    /** The variance of a changes as the search moves, so a block's is the mean over this many degrees of freedom about it. */
    private static final int NEARBY_FREEDOM = 12;

    private final List<Block> blocks = new ArrayList<>();
    private long freedom;
    private boolean matter;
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
        blocks.add(new Block(effects.length, squares - own, ownFreedom));
        freedom += ownFreedom;
        matter |= squares > 0;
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
        return matter;
    }

    /** The variance of the mean a of this site's observations. One in no block has a seed for each. */
    public double variance(Site site) {
        if (!matter) {
            return 0;
        }
        return site.block() < 0
                ? variances[variances.length - 1] / site.count()
                : variances[site.block()] / blocks.get(site.block()).seeds();
    }

    /**
     * Makes the errors of weighted rows independent again, by taking a share of its block's mean from each: generalised
     * least squares for a random intercept. The rows given are left as they are.
     */
    public double[][] decorrelate(List<Site> sites, double[][] rows, double[] weights) {
        if (!matter()) {
            return rows;
        }
        double[][] sums = new double[count()][rows[0].length];
        double[] totals = new double[count()];
        for (int i = 0; i < rows.length; i++) {
            int block = sites.get(i).block();
            if (block >= 0) {
                totals[block] += weights[i];
                Matrices.addRow(sums[block], weights[i], rows[i], 0, rows[i].length);
            }
        }
        double[][] result = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            int block = sites.get(i).block();
            double total = block < 0 ? weights[i] : totals[block];
            double share = 1 - 1 / Math.sqrt(1 + variance(sites.get(i)) * total);
            result[i] = rows[i].clone();
            Matrices.addRow(
                    result[i],
                    block < 0 ? -share : -share / total,
                    block < 0 ? rows[i] : sums[block],
                    0,
                    rows[i].length);
        }
        return result;
    }

    private record Block(int seeds, double squares, int freedom) {}
}
