package dev.inbounds.core.internal.search.surrogate.polynomial;

import static dev.inbounds.core.internal.search.parameters.Parameter.GLOBAL_SCALE_SPREAD;
import static dev.inbounds.core.internal.search.parameters.Parameter.NUGGET_SHARE;

import dev.inbounds.core.internal.search.parameters.Parameters;
import java.util.Arrays;
import java.util.List;

/**
 * The discrepancy that each point of a finite set has of its own, however near the centre it is. Nothing makes a function of
 * whole numbers smooth, so this variance is learnt. Where a variable is continuous it is 0.
 */
final class Nugget {
    private final boolean exists;
    private final double share;
    private final VarianceFactor factor;
    private int sites;

    Nugget(boolean exists, Parameters parameters) {
        this.exists = exists;
        share = exists ? parameters.get(NUGGET_SHARE) : 0;
        factor = new VarianceFactor(parameters.get(GLOBAL_SCALE_SPREAD));
    }

    boolean exists() {
        return exists;
    }

    /** Its variance, given that of one observation's noise. */
    double variance(double noise) {
        return share * noise * StrictMath.exp(factor.logarithm());
    }

    /** Takes in each site's residual, with all its other variances as the error. */
    void learn(double noise, Evidence[] evidence) {
        for (; sites < evidence.length; sites++) {
            factor.join(sites, 1);
        }
        double[] variances = new double[sites];
        Arrays.fill(variances, variance(noise));
        VarianceFactor.learnAll(List.of(factor), variances, evidence);
    }
}
