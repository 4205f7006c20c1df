package dev.inbounds.bench.internal.baselines;

import dev.inbounds.core.internal.geometry.Vectors;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/**
 * The loss for a method that knows no constraints: the mean at the nearest feasible point, plus a penalty on the squared
 * distance to it, without which the search would drift away over a plateau.
 */
final class RepairedLoss implements MultivariateFunction {
    /** The spread of this many first means is the penalty at a distance of one radius. */
    private static final int CALIBRATION = 20;

    private final Sampler sampler;
    private final double radius;
    private final StandardDeviation spread = new StandardDeviation();

    RepairedLoss(Sampler sampler, double radius) {
        this.sampler = sampler;
        this.radius = radius;
    }

    @Override
    public double value(double[] x) {
        double[] feasible = sampler.project(x);
        double mean = sampler.mean(feasible);
        if (Double.isNaN(mean)) {
            // These methods only rank their points, and one that failed comes last. It enters no mean.
            return Double.MAX_VALUE;
        }
        if (spread.getN() < CALIBRATION || spread.getResult() == 0) {
            spread.increment(mean);
        }
        double radii = Vectors.distance(x, feasible) / radius;
        return mean + spread.getResult() * radii * radii;
    }
}
