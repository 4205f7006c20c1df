package dev.inbounds.core.internal.search.observations;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.statistics.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The noise that the sites of a batch share under common random numbers, as in a randomised block design: y = f(x) + a + ε,
 * with one a for each seed. A seed's effect within its block is taken out of the observations. The mean effect of the block's
 * seeds stays in, as an error that all its sites have in common.
 */
public final class Blocks {
    /** Few seeds may agree by chance. An offset that is then taken for a slope does harm, so the variance errs high. */
    private static final double CAUTION = 4;

    private final List<Integer> seeds = new ArrayList<>();
    private double squares;
    private long freedom;

    /** Opens a block for losses by point and seed, and returns each seed's effect. Points with a failure have no say. */
    double[] add(double[][] losses) {
        double[] effects = new double[losses[0].length];
        List<double[]> complete = Arrays.stream(losses)
                .filter(row -> Arrays.stream(row).noneMatch(Double::isNaN))
                .toList();
        for (double[] row : complete) {
            Moments atPoint = new Moments();
            Arrays.stream(row).forEach(atPoint::add);
            for (int r = 0; r < row.length; r++) {
                effects[r] += (row[r] - atPoint.mean()) / complete.size();
            }
        }
        seeds.add(effects.length);
        squares += Arrays.stream(effects).map(effect -> effect * effect).sum();
        freedom += complete.isEmpty() ? 0 : effects.length - 1;
        return effects;
    }

    int count() {
        return seeds.size();
    }

    /** The degrees of freedom that the seeds' effects have taken. */
    long freedom() {
        return freedom;
    }

    /** Whether the seed makes any difference. */
    boolean matter() {
        return squares > 0;
    }

    /** The variance of the error that this site shares with its block. */
    public double variance(Site site) {
        return site.block() < 0 || freedom == 0
                ? 0
                : squares / (double) freedom * (1 + CAUTION / (double) freedom) / seeds.get(site.block());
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
        double[][] result = rows.clone();
        for (int i = 0; i < rows.length; i++) {
            int block = sites.get(i).block();
            if (block >= 0) {
                double share = 1 - 1 / Math.sqrt(1 + variance(sites.get(i)) * totals[block]);
                result[i] = rows[i].clone();
                Matrices.addRow(result[i], -share / totals[block], sums[block], 0, rows[i].length);
            }
        }
        return result;
    }
}
