package dev.inbounds.core.internal.search.surrogate;

/**
 * The posterior of the discrepancy δ at one point of a finite set, given the smooth part g there:
 * δ = mean − share (g − m) + N(0, variance). Such a point can be observed again, so its own δ is learnt.
 *
 * @param mean the posterior mean of δ
 * @param share the weight of the point's own observations in the estimate of f, from 0 to 1
 * @param variance that of δ given g
 */
public record PointEffect(double mean, double share, double variance) {

    /** For a δ with this prior variance, and observations that lie {@code residual} above m with the variance {@code error}. */
    public static PointEffect of(double prior, double residual, double error) {
        double share = error == 0 ? 1 : prior / (prior + error);
        return new PointEffect(share * residual, share, share * error);
    }
}
