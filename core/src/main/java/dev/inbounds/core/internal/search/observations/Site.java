package dev.inbounds.core.internal.search.observations;

import dev.inbounds.core.internal.algebra.Matrices;
import dev.inbounds.core.internal.statistics.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** One distinct point, or a pool of nearby ones, and what was observed there. */
public final class Site {
    private final double[] x;
    private final List<double[]> pooled;
    private final int block;
    private final Moments values;

    Site(double[] x) {
        this(x, List.of(), -1);
    }

    Site(double[] x, List<double[]> pooled, int block) {
        this(x, pooled, block, new Moments());
    }

    private Site(double[] x, List<double[]> pooled, int block, Moments values) {
        this.values = values;
        this.x = x.clone();
        this.pooled = pooled;
        this.block = block;
    }

    /** This site in other coordinates, with the very same observations. */
    Site mapped(UnaryOperator<double[]> change) {
        return new Site(change.apply(x), pooled.stream().map(change).toList(), block, values);
    }

    /** The point; not a copy. */
    public double[] x() {
        return x;
    }

    /** The observations of its table's output. */
    public Moments values() {
        return values;
    }

    public double count() {
        return (double) values.count();
    }

    /** The batch whose seeds it shares, or -1. */
    int block() {
        return block;
    }

    /** The mean of a vector function over its points. That at a pool's centroid would leave out the curvature across it. */
    public double[] average(UnaryOperator<double[]> function) {
        double[] mean = function.apply(x);
        if (!pooled.isEmpty()) {
            Arrays.fill(mean, 0);
            pooled.forEach(point -> Matrices.addRow(mean, 1.0 / pooled.size(), function.apply(point), 0, mean.length));
        }
        return mean;
    }
}
