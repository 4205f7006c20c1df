package dev.inbounds.core.internal.search.step;

import dev.inbounds.core.internal.search.observations.Table;
import dev.inbounds.core.internal.search.surrogate.Link;
import dev.inbounds.core.internal.search.surrogate.Posterior;
import dev.inbounds.core.solver.Estimate;

/**
 * The posterior of one thing that is observed, with its data.
 *
 * @param output 0 for the loss, and then 1, 2, ... for the noisy constraints
 * @param table its observations
 * @param posterior its fit
 */
public record OutputPosterior(int output, Table table, Posterior posterior) {
    public boolean isLoss() {
        return output == 0;
    }

    /** Takes an estimate from the link's scale to the table's unit. */
    public Estimate inverseLink(Estimate value) {
        Link link = posterior.link();
        return new Estimate(link.toLoss(value.value()), link.toLoss(value.lower()), link.toLoss(value.upper()));
    }

    /** The change in what is observed, in the user's units, per unit of m at {@code x}. */
    public double unitsPerValue(double[] x) {
        return table.unit() * posterior.link().slope(posterior.mean().value(x));
    }
}
