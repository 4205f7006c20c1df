package dev.inbounds.core.internal.model;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.statistics.Moments;
import java.util.List;

/** One distinct point, or a pool of nearby ones, and what was observed there. */
public final class Site {
    private final double[] x;
    private final List<double[]> pooled;
    private final int block;
    private final Moments losses = new Moments();

    Site(double[] x) {
        this(x, List.of(), -1);
    }

    Site(double[] x, List<double[]> pooled, int block) {
        this.x = x.clone();
        this.pooled = pooled;
        this.block = block;
    }

    /** The point; not a copy. */
    public double[] x() {
        return x;
    }

    /** The observations. */
    public Moments losses() {
        return losses;
    }

    double count() {
        return (double) losses.count();
    }

    /** The batch whose seeds it shares, or -1. */
    int block() {
        return block;
    }

    /** The terms that its mean is a sum of. Those at a pool's centroid would leave out the curvature across the pool. */
    double[] row(Terms terms, double[] centre) {
        if (pooled.isEmpty()) {
            return terms.at(x, centre);
        }
        double[] mean = new double[terms.count()];
        for (double[] point : pooled) {
            Matrices.addRow(mean, 1.0 / pooled.size(), terms.at(point, centre), 0, mean.length);
        }
        return mean;
    }
}
