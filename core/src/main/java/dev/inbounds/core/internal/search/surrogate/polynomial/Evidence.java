package dev.inbounds.core.internal.search.surrogate.polynomial;

/**
 * What the data say of one quantity with a normal prior about zero, that prior aside: a measurement, and the variance of
 * its error. Such a quantity is a coefficient, or the discrepancy at one site.
 *
 * @param measurement the estimate with no prior on this quantity
 * @param error its variance; infinite if the data say nothing
 */
record Evidence(double measurement, double error) {
    /** From the posterior mean and variance that the quantity got under a prior of this variance. */
    static Evidence withoutPrior(double mean, double variance, double prior) {
        double learnt = 1 - variance / prior;
        return learnt > 1e-9
                ? new Evidence(mean / learnt, variance / learnt)
                : new Evidence(0, Double.POSITIVE_INFINITY);
    }

    Evidence withError(double variance) {
        return new Evidence(measurement, error + variance);
    }

    double squared() {
        return measurement * measurement;
    }
}
