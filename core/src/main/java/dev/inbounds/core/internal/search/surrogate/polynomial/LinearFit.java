package dev.inbounds.core.internal.search.surrogate.polynomial;

/** What a regression with given variances concludes. */
interface LinearFit {
    /** The posterior mean. */
    double[] coefficients();

    /** The posterior mean of one row's response. */
    double fitted(int row);

    /** The evidence on each coefficient, then each response's residual when it is left out, with the fit's variance there. */
    Evidence[] evidence();

    /** One way to compute a posterior. */
    @FunctionalInterface
    interface Method<P extends LinearFit> {
        /** The first elements of {@code priors} are the coefficients' variances; a weight is 1 over a response's. */
        P regress(double[][] rows, double[] responses, double[] weights, double[] priors);
    }
}
