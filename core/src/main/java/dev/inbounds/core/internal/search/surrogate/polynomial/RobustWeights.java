package dev.inbounds.core.internal.search.surrogate.polynomial;

import static dev.inbounds.core.internal.search.parameters.Parameter.GLOBAL_SCALE_SPREAD;
import static dev.inbounds.core.internal.search.parameters.Parameter.LOCAL_SCALE_SPREAD;
import static dev.inbounds.core.internal.search.parameters.Parameter.ROBUST_SHARE;
import static dev.inbounds.core.internal.search.parameters.Parameter.ROBUST_THRESHOLD;

import dev.inbounds.core.internal.search.parameters.Parameters;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A further discrepancy at each site that lies a height h above the centre, with standard deviation about s h² / (h + k σ). One
 * point on a steep rise would otherwise bend the fit where it matters. The share s is learnt, for all sites and for each, so a
 * rise that the polynomial does describe counts in full.
 */
final class RobustWeights {

    private final Parameters parameters;
    private final VarianceFactor shared;
    private final List<VarianceFactor> factors = new ArrayList<>();

    RobustWeights(Parameters parameters) {
        this.parameters = parameters;
        shared = new VarianceFactor(parameters.get(GLOBAL_SCALE_SPREAD));
        factors.add(shared);
    }

    /** The variance at each site, given its height above the centre and the noise's standard deviation. */
    double[] variances(double[] heights, double noise) {
        for (int site = factors.size() - 1; site < heights.length; site++) {
            shared.join(site, 1);
            factors.add(VarianceFactor.of(site, parameters.get(LOCAL_SCALE_SPREAD)));
        }
        double[] variances = new double[heights.length];
        for (int site = 0; site < heights.length; site++) {
            variances[site] = unlearnt(heights[site], noise);
        }
        factors.forEach(factor -> factor.applyTo(variances));
        return variances;
    }

    void learn(double[] variances, Evidence[] evidence) {
        VarianceFactor.learnAll(factors, variances, evidence);
    }

    /** The variance to expect at a new point, as a function of its height. */
    DoubleUnaryOperator typical(double noise) {
        double factor = StrictMath.exp(shared.logarithm());
        return height -> factor * unlearnt(height, noise);
    }

    private double unlearnt(double height, double noise) {
        double deviation = height > 0
                ? parameters.get(ROBUST_SHARE) * height * height / (height + parameters.get(ROBUST_THRESHOLD) * noise)
                : 0;
        return deviation * deviation;
    }
}
