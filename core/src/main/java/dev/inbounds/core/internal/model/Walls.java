package dev.inbounds.core.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The polynomial's miss on high ground, in proportion to the height. One point on a steep wall would otherwise bend the
 * fit where it matters. The proportion is learnt, so a wall that the polynomial does describe counts in full.
 */
final class Walls {
    /** The miss as a share of the height, before anything is learnt. */
    private static final double FIRST_SHARE = 0.2;

    /** A rise of fewer noise deviations than this is ordinary ground, and the share fades out. */
    private static final double FOOT = 10;

    private final Factor shared = new Factor(Factor.WIDE);
    private final List<Factor> factors = new ArrayList<>(List.of(shared));

    /** The variance at each site, given its height above the centre and the noise's standard deviation. */
    double[] variances(double[] heights, double noise) {
        for (int site = factors.size() - 1; site < heights.length; site++) {
            shared.join(site, 1);
            factors.add(Factor.of(site, Factor.SINGLE));
        }
        double[] variances = new double[heights.length];
        for (int site = 0; site < heights.length; site++) {
            variances[site] = untaught(heights[site], noise);
        }
        factors.forEach(factor -> factor.applyTo(variances));
        return variances;
    }

    void learn(double[] variances, Evidence[] evidence) {
        Factor.learnAll(factors, variances, evidence);
    }

    /** The variance to expect at a new point, as a function of its height. */
    DoubleUnaryOperator typical(double noise) {
        double factor = StrictMath.exp(shared.logarithm());
        return height -> factor * untaught(height, noise);
    }

    private static double untaught(double height, double noise) {
        double miss = height > 0 ? FIRST_SHARE * height * height / (height + FOOT * noise) : 0;
        return miss * miss;
    }
}
