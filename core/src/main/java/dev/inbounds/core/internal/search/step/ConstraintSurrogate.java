package dev.inbounds.core.internal.search.step;

import dev.inbounds.core.internal.minimise.Excess;
import dev.inbounds.core.internal.search.surrogate.Posterior;

/**
 * One noisy constraint as it is fitted: m(x) ≤ limit.
 *
 * @param output its posterior
 * @param cut that inequality, on the link's scale
 */
public record ConstraintSurrogate(OutputPosterior output, Excess cut) {
    /** With the limit in the user's units. */
    static ConstraintSurrogate of(OutputPosterior output, double limit) {
        Posterior posterior = output.posterior();
        double level = posterior.link().fromLoss(limit / output.table().unit());
        return new ConstraintSurrogate(output, Excess.over(posterior.mean(), level, posterior.centre()));
    }

    public Posterior posterior() {
        return output.posterior();
    }

    /** Whether the limit is met at one of the table's sites, near or far, with this many standard errors to spare. */
    boolean isMetAtSite(int site, double errors) {
        return posterior().atSite(site) + errors * posterior().errorAtSite(site) <= cut.level();
    }
}
